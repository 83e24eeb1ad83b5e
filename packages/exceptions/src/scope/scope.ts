import { AsyncLocalStorage, executionAsyncResource } from 'node:async_hooks'
import type { Fields } from '../reporting/logger.js'
import { newId } from './id.js'
import { cleanUp, type Holding, hold, outstanding, type Resource } from './resources.js'
import type { Supervisor, Work } from './supervision.js'

/** Who is running in a scope: its own code, a handler or termination step, or a logger or reporter. */
type Role = 'work' | 'recovery' | 'report'

interface Frame {
  readonly scope: Scope
  readonly role: Role
}

export interface Reported {
  readonly thrown: unknown
  readonly id: string
  readonly printed: boolean
  readonly recorded: boolean
}

const storage = new AsyncLocalStorage<Frame>()
/** The frame that the present call stack entered itself, and so cannot have inherited by accident. */
let entered: Frame | undefined
let activeScopes = 0
/** Each `run` call has a scope of its own, so that it can fail alone, but they all hold the same resources. */
const processHoldings = new Set<Holding>()

/** One unit of work: a request, a job, or the process. A failure cleans up its own scope and no other. */
export class Scope {
  readonly kind: 'process' | 'request' | 'job'
  /** Not for programs. */
  readonly work: Work
  /** Not for programs. */
  supervisor: Supervisor | undefined
  /** Not for programs: the run of the handlers for this scope's first failure. */
  recovery: Promise<boolean> | undefined
  /** Not for programs: the exceptions that have had their record. */
  reported: Reported[] | undefined
  /** Not for programs: its place in the supervisor's list of open scopes. */
  slot = 0
  /** True from the scope's first failure on. */
  failed = false
  #state: 'active' | 'abandoned' | 'ended' = 'active'
  #id: string | undefined
  #holdings: Set<Holding> | undefined

  constructor(kind: Scope['kind'] = 'job', work: Work = {}) {
    this.kind = kind
    this.work = work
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

  /** Not for programs: whether any other request or job is at work. */
  get hasRivals(): boolean {
    return activeScopes > (this.#state === 'active' ? 1 : 0)
  }

  /** Calls `callback` with this as the current scope, for it and for all that it starts. */
  run<T>(callback: () => T, role: Role = 'work'): T {
    const outer = entered
    entered = { scope: this, role }
    try {
      return storage.run(entered, callback)
    } finally {
      entered = outer
    }
  }

  /** Ties a resource to this scope. Returns a function that stops tracking it. */
  track(resource: Resource): () => void {
    this.#holdings ??= new Set()
    return hold({ resource, scope: this, siblings: this.#holdings })
  }

  /**
   * Cleans this scope's resources of one kind, newest first, within about `ms`. Rejects after the last
   * if any failed. With nothing to clean it returns no promise, so that a failure need not wait for one.
   */
  cleanUp(kind: string, ms = 5000): Promise<void> | undefined {
    if (!this.#holdings?.size) return undefined
    const due = outstanding(this.#holdings).filter(({ resource }) => resource.kind === kind)
    return due.length === 0 ? undefined : cleanUp(due, ms)
  }

  /** Not for programs: nobody waits for this work any more, but its code may still run and fail. */
  abandon(): void {
    if (this.kind === 'process' || this.#state !== 'active') return
    this.#state = 'abandoned'
    activeScopes--
  }

  /** Marks the work as over. Errors that surface later are no longer laid at its door. */
  end(): void {
    if (this.kind === 'process') return
    this.abandon()
    this.#state = 'ended'
    if (this.#holdings) outstanding(this.#holdings)
  }
}

export const processScope: Scope = new Scope('process')

/** Stands in when the owner can't be known. It has ended, so no failure ever acts on it. */
const unknownScope = new Scope()
unknownScope.end()

/**
 * The scope of the running code; the process outside any other.
 *
 * A socket's callbacks carry the context of whoever opened it. Pools hand one socket to many, so while
 * other work is open that context proves nothing, and the answer is a scope that has ended.
 */
export function currentScope(): Scope {
  const frame = storage.getStore()
  if (!frame) return processScope
  const { scope } = frame
  if (frame === entered || scope.kind === 'process' || !scope.hasRivals) return scope
  return inSocketCallback() ? unknownScope : scope
}

function inSocketCallback(): boolean {
  return 'readStart' in executionAsyncResource()
}

export function currentRole(): Role {
  const frame = storage.getStore()
  if (!frame || frame.role === 'work') return 'work'
  // A reporter or handler may have opened a connection that the program now shares.
  return frame !== entered && inSocketCallback() ? 'work' : frame.role
}

/** True in handlers, reporters and termination steps: the code that may still act for a scope that has failed. */
export function isRecovering(): boolean {
  return currentRole() !== 'work'
}
