import type { Fields, Origin, Scope } from '@athenaeum/exceptions'
import type { Supervisor as PublicSupervisor, Source, Work } from '@athenaeum/exceptions/integration'
import { type Holding, type Manager, outstanding, WorkScope } from '@athenaeum/exceptions/internal'
import type { Handling } from '../boot/handling.js'
import type { Lifecycle } from '../lifecycle/lifecycle.js'
import { programDecides, type UncaughtEvent } from '../process/program-listeners.js'
import { LeftOpen } from './left-open.js'
import { OpenScopes } from './open-scopes.js'
import { Recovery } from './recovery.js'

type Change = 'source' | 'scope'

/** The supervisors of the applications that have booted with handling on. */
const enrolled = new Set<Supervisor>()

/** Knows an application's sources of work, and which of their work is open. */
export class Supervisor implements PublicSupervisor, Manager {
  readonly openScopes: OpenScopes = new OpenScopes()
  readonly sources: Set<Source> = new Set()
  readonly recovery: Recovery
  readonly #handling: Handling
  readonly #lifecycle: Lifecycle
  readonly #leftOpen: LeftOpen
  #onSource: ((source: Source) => void) | undefined
  #onChange: ((change: Change) => void) | undefined
  #hasHadWork = false

  constructor(handling: Handling, lifecycle: Lifecycle) {
    this.#handling = handling
    this.#lifecycle = lifecycle
    this.recovery = new Recovery(handling, lifecycle, (scope) => this.release(scope, true))
    this.#leftOpen = new LeftOpen(handling, this.recovery)
  }

  get enabled(): boolean {
    return this.#handling.enabled
  }

  get ready(): boolean {
    return this.#lifecycle.isReady
  }

  /** Whether it has ever had a source, a request or a job. */
  get hasHadWork(): boolean {
    return this.#hasHadWork
  }

  get isGuest(): boolean {
    return this.#handling.settings.exceptions.onUncaught === 'defer'
  }

  /** Those of the other applications in the process. */
  get others(): Supervisor[] {
    return [...enrolled].filter((other) => other !== this)
  }

  warn(fields: Fields, message: string): void {
    this.#handling.warn(fields, message)
  }

  debug(fields: Fields, message: string): void {
    this.#handling.debug(fields, message)
  }

  /** Returns the undo. */
  enrol(): () => void {
    enrolled.add(this)
    return () => void enrolled.delete(this)
  }

  addSource(source: Source): () => void {
    if (!this.sources.has(source)) {
      this.#hasHadWork ||= source.drain !== undefined
      this.sources.add(source)
      this.#onSource?.(source)
      this.announce('source')
    }
    return () => {
      if (this.sources.delete(source)) this.announce('source')
    }
  }

  /** Calls `watcher` for each source that there is, and each that is added. Returns the undo. */
  watchSources(watcher: (source: Source) => void): () => void {
    const present = [...this.sources]
    this.#onSource = watcher
    for (const source of present) watcher(source)
    return () => {
      this.#onSource = undefined
    }
  }

  /** Calls `watcher` when what termination would have to do has changed. Returns the undo. */
  watchChanges(watcher: (change: Change) => void): () => void {
    this.#onChange = watcher
    return () => {
      if (this.#onChange === watcher) this.#onChange = undefined
    }
  }

  announce(change: Change): void {
    this.#onChange?.(change)
  }

  open(kind: Scope['kind'], work: Work = {}): WorkScope {
    const scope = new WorkScope(kind, work, this)
    if (kind !== 'process') this.#hasHadWork = true
    this.openScopes.add(scope)
    this.announce('scope')
    return scope
  }

  /** The drain no longer waits for the scope. */
  close(scope: WorkScope): void {
    this.openScopes.delete(scope)
    this.announce('scope')
  }

  release(scope: WorkScope, isOver: boolean): void {
    // The drain must wait for the rollback. The recovery releases the scope when it is done.
    if (this.recovery.isRunningFor(scope)) return
    this.close(scope)
    if (isOver || scope.failed) scope.endSoon()
  }

  fail(thrown: unknown, scope: WorkScope, origin: Origin): Promise<boolean> {
    return this.recovery.fail(thrown, scope, origin)
  }

  report(thrown: unknown, scope: WorkScope, origin: Origin): void {
    if (!this.enabled || this.recovery.isSideEffect(thrown, scope)) return
    this.#handling.reporting.report(this.#handling.contextFor(thrown, scope, origin))
  }

  take(thrown: unknown, scope: WorkScope, as: UncaughtEvent): boolean {
    if (!this.enabled || scope.kind === 'process' || (scope.ended && !scope.failed)) return false
    if (this.defers(as) && !this.recovery.isSideEffect(thrown, scope)) return false
    void scope.fail(thrown)
    return true
  }

  /** Whether such an error is left to the program. */
  defers(event: UncaughtEvent): boolean {
    return this.isGuest && programDecides(event)
  }

  watchLeftOpen(scope: WorkScope): void {
    this.#leftOpen.watch(scope)
  }

  /** What this application's scopes hold. What belongs to none is left to the last application to end. */
  holdings(isExiting = false): Holding[] {
    const isLast = isExiting || this.others.every((other) => other.#lifecycle.isDrained)
    return outstanding().filter(({ scope }) => {
      const { manager } = scope as WorkScope
      return manager === this || (manager === undefined && isLast)
    })
  }

  /** The requests and jobs that are open, with those that were abandoned or given up and still hold something. */
  unfinished(): WorkScope[] {
    const holders = this.holdings().map(({ scope }) => scope as WorkScope)
    return [...new Set([...this.openScopes, ...holders])].filter((scope) => scope.isOpenUnit || scope.isGivenUp)
  }
}
