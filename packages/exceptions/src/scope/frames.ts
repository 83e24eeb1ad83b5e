import { AsyncLocalStorage } from 'node:async_hooks'
import type { Scope } from './scope.js'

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

  /** The frame that a timer will run in. Node.js keeps it under a symbol: by itself, or from 24 on in a map. */
  static of(timer: object): Frame | undefined {
    const { isMap } = process.getBuiltinModule('node:util').types
    return Object.getOwnPropertySymbols(timer)
      .map((key): unknown => Reflect.get(timer, key))
      .map((value): unknown => (isMap(value) ? Map.prototype.get.call(value, storage) : value))
      .find((value) => value instanceof Frame)
  }

  /** False if the present call stack entered this frame itself, and so cannot have got it by accident. */
  get isInherited(): boolean {
    return this.#entries === 0
  }

  /** Returns what `leave` needs. */
  enter(): Frame | undefined {
    const outer = storage.getStore()
    if (outer !== this) storage.enterWith(this)
    this.#entries++
    return outer
  }

  leave(outer: Frame | undefined): void {
    this.#entries--
    if (outer !== this) storage.enterWith(outer)
  }
}
