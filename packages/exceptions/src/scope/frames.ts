import { AsyncLocalStorage } from 'node:async_hooks'
import type { Scope } from '../contracts/scope.js'

/** Who is running in a scope: its own code, a handler or termination step, or a logger or reporter. */
export type Role = 'work' | 'recovery' | 'report'

/** A connection that a context was inherited through. */
export interface Link {
  /** Whether all that comes from it is known to be this scope's. */
  belongsTo(scope: Scope): boolean
}

const storage = new AsyncLocalStorage<Frame | undefined>()

/** What the async context carries. Entering and leaving are two calls, so that neither is on the program's stack. */
export class Frame {
  readonly scope: Scope
  readonly role: Role
  readonly via: Link | undefined
  #entries = 0

  constructor(scope: Scope, role: Role = 'work', via?: Link) {
    this.scope = scope
    this.role = role
    this.via = via
  }

  static get current(): Frame | undefined {
    return storage.getStore()
  }

  /** False if the present call stack entered this frame itself, and so cannot have got it by accident. */
  get isInherited(): boolean {
    return this.#entries === 0
  }

  /** Whether the present call stack entered this frame, and is still in it. */
  get isEntered(): boolean {
    return !this.isInherited && Frame.current === this
  }

  /** Returns the frame to go back to. */
  enter(): Frame | undefined {
    const outer = Frame.current
    if (outer !== this) storage.enterWith(this)
    this.#entries++
    return outer
  }

  leave(outer: Frame | undefined): void {
    this.#entries--
    if (outer !== this) storage.enterWith(outer)
  }
}
