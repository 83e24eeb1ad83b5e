import {
  type AsyncContext,
  contextWith,
  currentContext,
  currentStore,
  isSwappable,
  storage,
  swapTo,
} from './async-context.js'
import type { Scope } from './scope.js'

/** Who is running in a scope: its own code, a handler or termination step, or a logger or reporter. */
export type Role = 'work' | 'recovery' | 'report'

/** A connection that a context was inherited through. */
export interface Link {
  /** Whether all that comes from it is known to be this scope's. */
  belongsTo(scope: Scope): boolean
}

/** What was current before a frame was entered: the whole context, where Node.js lets us have that. */
type Outer = AsyncContext | Frame | undefined

/** What the async context carries. Entering and leaving are two calls, so that neither is on the program's stack. */
export class Frame {
  readonly scope: Scope
  readonly role: Role
  readonly via: Link | undefined
  #entries = 0
  /** The context that holds this frame alone. */
  #context: AsyncContext | undefined

  constructor(scope: Scope, role: Role = 'work', via?: Link) {
    this.scope = scope
    this.role = role
    this.via = via
  }

  static get current(): Frame | undefined {
    return currentStore() as Frame | undefined
  }

  /** False if the present call stack entered this frame itself, and so cannot have got it by accident. */
  get isInherited(): boolean {
    return this.#entries === 0
  }

  /** Whether the present call stack entered this frame, and is still in it. */
  get isEntered(): boolean {
    return !this.isInherited && currentStore() === this
  }

  /** Returns what `leave` needs. */
  enter(): Outer {
    const context = currentContext()
    let outer: Outer = context
    if (isSwappable(context)) {
      this.#context ??= contextWith(this)
      swapTo(this.#context)
    } else {
      const frame = storage.getStore() as Frame | undefined
      if (frame !== this) storage.enterWith(this)
      outer ??= frame
    }
    this.#entries++
    return outer
  }

  leave(outer: Outer): void {
    this.#entries--
    // If the context has changed, the program has set a store of its own, which must last as it would without us.
    if (this.#context !== undefined && currentContext() === this.#context) {
      swapTo(outer as AsyncContext | undefined)
      return
    }
    const frame = outer instanceof Frame ? outer : outer?.get(storage)
    if (frame !== this) storage.enterWith(frame)
  }
}
