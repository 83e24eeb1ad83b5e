import { AsyncLocalStorage, executionAsyncId } from 'node:async_hooks'
import type { Scope } from './scope.js'

/** Who is running in a scope: its own code, a handler or termination step, or a logger or reporter. */
export type Role = 'work' | 'recovery' | 'report'

/** A connection that a context was inherited through. */
export interface Link {
  /** Whether all that comes from it is known to be this scope's. */
  belongsTo(scope: Scope): boolean
}

const storage = new AsyncLocalStorage<Frame | undefined>()

/** Counts each entering and leaving. */
let changes = 0

type Slots = Record<symbol, unknown>
/** The symbol under which Node.js keeps a frame on a timer: by itself, or from 24 on in a map. */
let contextKey: symbol | undefined
let isMap: ((value: unknown) => boolean) | undefined

function frameIn(context: unknown): Frame | undefined {
  isMap ??= process.getBuiltinModule('node:util').types.isMap
  const value: unknown = isMap(context) ? Map.prototype.get.call(context, storage) : context
  return value instanceof Frame ? value : undefined
}

function contextOf(timer: object): unknown {
  contextKey ??= Object.getOwnPropertySymbols(timer).find((key) => frameIn((timer as Slots)[key]))
  return contextKey && (timer as Slots)[contextKey]
}

/** What the async context carries. Entering and leaving are two calls, so that neither is on the program's stack. */
export class Frame {
  /**
   * From 24 on, Node.js copies a map to change the context, and itself restores it after each of its callbacks.
   * The older storage, which has this property, changes it cheaply and for good.
   */
  static readonly isCopied: boolean = !Object.hasOwn(storage, 'enabled')

  readonly scope: Scope
  readonly role: Role
  readonly via: Link | undefined
  #entries = 0
  /** The values of `changes` and of the async id at the last entry. */
  #lastChange = -1
  #lastAsyncId = -1

  constructor(scope: Scope, role: Role = 'work', via?: Link) {
    this.scope = scope
    this.role = role
    this.via = via
  }

  static get current(): Frame | undefined {
    return storage.getStore()
  }

  /** The frame that a timer will run in. */
  static of(timer: object): Frame | undefined {
    return frameIn(contextOf(timer))
  }

  /** Takes the frame out of a timer's context, unless the program's own stores share that. */
  takeFrom(timer: object): void {
    const context = contextOf(timer)
    const isAllOurs = context === this || (frameIn(context) === this && (context as Map<object, Frame>).size === 1)
    if (isAllOurs) (timer as Slots)[contextKey as symbol] = undefined
  }

  /** False if the present call stack entered this frame itself, and so cannot have got it by accident. */
  get isInherited(): boolean {
    return this.#entries === 0
  }

  /** Whether the present call stack entered this frame, and is still in it. */
  get isEntered(): boolean {
    // Other code changes the context only along with the async id. Each middleware asks, and the storage is slower.
    if (this.#lastChange === changes && this.#lastAsyncId === executionAsyncId()) return true
    return !this.isInherited && storage.getStore() === this
  }

  /** Makes it current until the callback from Node.js returns, where that saves the cost of leaving. */
  claimCallback(): void {
    // A frame further up the call stack must get its turn again.
    if (!Frame.isCopied || storage.getStore()?.isInherited === false) return
    storage.enterWith(this)
    changes++
  }

  /** Returns what `leave` needs. */
  enter(): Frame | undefined {
    const outer = storage.getStore()
    if (outer !== this) storage.enterWith(this)
    this.#entries++
    this.#lastChange = ++changes
    this.#lastAsyncId = executionAsyncId()
    return outer
  }

  leave(outer: Frame | undefined): void {
    this.#entries--
    changes++
    if (outer !== this) storage.enterWith(outer)
  }
}
