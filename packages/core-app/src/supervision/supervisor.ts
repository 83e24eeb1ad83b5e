import type { Origin, Scope } from '@athenaeum/exceptions'
import type { Supervisor as PublicSupervisor, Source, Work } from '@athenaeum/exceptions/integration'
import { type Manager, outstanding, WorkScope } from '@athenaeum/exceptions/internal'
import type { Handling } from '../boot/handling.js'
import type { Lifecycle } from '../lifecycle/lifecycle.js'
import { endSoon } from './end-soon.js'
import { OpenScopes } from './open-scopes.js'
import { Recovery } from './recovery.js'

/** Knows an application's sources of work, and which of their work is open. */
export class Supervisor implements PublicSupervisor, Manager {
  readonly openScopes: OpenScopes = new OpenScopes()
  readonly sources: Set<Source> = new Set()
  readonly recovery: Recovery
  readonly #handling: Handling
  readonly #lifecycle: Lifecycle

  constructor(handling: Handling, lifecycle: Lifecycle) {
    this.#handling = handling
    this.#lifecycle = lifecycle
    this.recovery = new Recovery(handling, lifecycle, (scope) => this.release(scope, true))
  }

  get enabled(): boolean {
    return this.#handling.enabled
  }

  get ready(): boolean {
    return this.#lifecycle.isReady
  }

  addSource(source: Source): () => void {
    this.sources.add(source)
    return () => void this.sources.delete(source)
  }

  open(kind: Scope['kind'], work: Work = {}): WorkScope {
    const scope = new WorkScope(kind, work, this)
    this.openScopes.add(scope)
    return scope
  }

  fail(thrown: unknown, scope: WorkScope, origin: Origin): Promise<boolean> {
    return this.recovery.fail(thrown, scope, origin)
  }

  release(scope: WorkScope, isOver: boolean): void {
    // The drain must wait for the rollback. The recovery releases the scope when it is done.
    if (this.recovery.isRunningFor(scope)) return
    this.openScopes.delete(scope)
    if (isOver || scope.failed) endSoon(scope)
  }

  /** The requests and jobs that have not ended, with those whose client has left but which still hold something. */
  unfinished(): WorkScope[] {
    const holders = outstanding().map(({ scope }) => scope as WorkScope)
    return [...new Set([...this.openScopes, ...holders])].filter((scope) => scope.manager === this && scope.isOpenUnit)
  }
}
