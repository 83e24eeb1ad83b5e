import type { Origin } from '../chain/exception-context.js'
import type { Fields } from '../reporting/logger.js'
import { type Role, runIn } from './frames.js'
import { newId } from './id.js'
import { cleanUp, type Holding, hold, outstanding } from './resources.js'
import type { Resource, Scope } from './scope.js'
import type { Unit, Work } from './supervision.js'

export interface Reported {
  readonly thrown: unknown
  readonly id: string
  readonly printed: boolean
  readonly recorded: boolean
}

/** The application that a scope belongs to. */
export interface Manager {
  fail(thrown: unknown, scope: WorkScope, origin: Origin): Promise<boolean>
  /** The drain need not wait for the scope any longer. If `isOver`, its work has also ended. */
  release(scope: WorkScope, isOver: boolean): void
}

let activeScopes = 0
/** Each `run` call has a scope of its own, so that it can fail alone, but they all hold the same resources. */
const processHoldings = new Set<Holding>()

/** The one class behind `Scope` and `Unit`, with the members that only an application uses. */
export class WorkScope implements Unit {
  readonly kind: Scope['kind']
  readonly work: Work
  readonly manager: Manager | undefined
  failed = false
  /** The run of the handlers for this scope's first failure. */
  recovery: Promise<boolean> | undefined
  /** The exceptions that have had their record. */
  reported: Reported[] | undefined
  /** Its place in the list of open scopes. */
  slot = 0
  #state: 'active' | 'inactive' | 'ended' = 'active'
  #id: string | undefined
  #holdings: Set<Holding> | undefined

  constructor(kind: Scope['kind'] = 'job', work: Work = {}, manager?: Manager) {
    this.kind = kind
    this.work = work
    this.manager = manager
    if (kind === 'process') this.#holdings = processHoldings
    else activeScopes++
  }

  get id(): string {
    this.#id ??= newId()
    return this.#id
  }

  get fields(): Fields {
    return this.work.fields ?? {}
  }

  get ended(): boolean {
    return this.#state === 'ended'
  }

  /** True for a request or job of an application, until it ends. */
  get isOpenUnit(): boolean {
    return this.manager !== undefined && this.kind !== 'process' && !this.ended
  }

  /** Whether no other request or job is at work. */
  get isAlone(): boolean {
    return activeScopes <= (this.#state === 'active' ? 1 : 0)
  }

  run<T>(callback: () => T, role: Role = 'work'): T {
    return runIn({ scope: this, role }, callback)
  }

  track(resource: Resource): () => void {
    this.#holdings ??= new Set()
    return hold({ resource, scope: this, siblings: this.#holdings })
  }

  cleanUp(kind: string, ms = 5000): Promise<void> | undefined {
    if (!this.#holdings?.size) return undefined
    const due = outstanding(this.#holdings).filter(({ resource }) => resource.kind === kind)
    return due.length === 0 ? undefined : cleanUp(due, ms)
  }

  fail(thrown: unknown, origin: Origin = this.kind === 'request' ? 'request' : 'isolate'): Promise<boolean> {
    return this.manager?.fail(thrown, this, origin) ?? Promise.resolve(false)
  }

  finish(): void {
    this.#deactivate()
    this.manager?.release(this, true)
  }

  abandon(): void {
    this.#deactivate()
    this.manager?.release(this, false)
  }

  end(): void {
    if (this.kind === 'process') return
    this.#deactivate()
    this.#state = 'ended'
    if (this.#holdings) outstanding(this.#holdings)
  }

  get isActive(): boolean {
    return this.#state === 'active'
  }

  #deactivate(): void {
    if (this.kind === 'process' || this.#state !== 'active') return
    this.#state = 'inactive'
    activeScopes--
  }
}
