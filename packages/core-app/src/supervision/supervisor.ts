import type { Fields, Origin, Scope } from '@athenaeum/exceptions'
import type { Supervisor as PublicSupervisor, Source, Work } from '@athenaeum/exceptions/integration'
import {
  type Borrower,
  type Holding,
  type LeakSettings,
  type Manager,
  outstanding,
  type Usage,
  WorkScope,
} from '@athenaeum/exceptions/internal'
import type { Lifecycle } from '../lifecycle/lifecycle.js'
import { programDecides, type UncaughtEvent } from '../listeners/program-listeners.js'
import type { Handling } from './handling.js'
import { Loans } from './loans.js'
import { OpenScopes } from './open-scopes.js'
import { Recovery } from './recovery.js'
import { Stalls } from './stalls.js'
import { cleanupOf } from './to-be-undone.js'
import { unexplainedResponse } from './unexplained.js'

type Change = 'source' | 'scope'

/** The supervisors of the applications that have booted with handling on. */
const enrolled = new Set<Supervisor>()

/** Knows an application's sources of work, and which of their work is open. */
export class Supervisor implements PublicSupervisor, Manager {
  readonly openScopes: OpenScopes = new OpenScopes()
  readonly sources: Set<Source> = new Set()
  readonly recovery: Recovery
  readonly stalls: Stalls
  readonly #handling: Handling
  readonly #lifecycle: Lifecycle
  readonly #loans: Loans
  #onSource: ((source: Source) => void) | undefined
  #onChange: ((change: Change) => void) | undefined
  #hasHadWork = false

  constructor(handling: Handling, lifecycle: Lifecycle) {
    this.#handling = handling
    this.#lifecycle = lifecycle
    this.recovery = new Recovery(handling, lifecycle, (scope) => this.release(scope, true))
    this.#loans = new Loans(handling, this.recovery)
    this.stalls = new Stalls(handling, this.openScopes)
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

  /** Whether there is a server, a worker or a draining callback. */
  get hasSourceToDrain(): boolean {
    return [...this.sources].some((source) => source.drain !== undefined)
  }

  get leaks(): LeakSettings {
    return this.#handling.settings.exceptions.leaks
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
    this.stalls.onOpen()
    this.announce('scope')
    return scope
  }

  /** The drain no longer waits for the scope. */
  close(scope: WorkScope): void {
    this.openScopes.delete(scope)
    this.stalls.onClose(scope)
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

  report(thrown: unknown, scope: WorkScope, origin: Origin, fields?: Fields): void {
    if (!this.enabled || this.recovery.isSideEffect(thrown, scope)) return
    const context = this.#handling.contextFor(thrown, scope, origin)
    context.fields = fields
    context.cleanup = scope.isGivenUp || scope.hasFailedPart ? cleanupOf(scope, true) : []
    this.#handling.reporting.report(context)
  }

  take(thrown: unknown, scope: WorkScope, as: UncaughtEvent): boolean {
    if (!this.enabled || scope.kind === 'process' || (scope.ended && !scope.failed)) return false
    if (this.defers(as) && !this.recovery.isSideEffect(thrown, scope)) return false
    this.survive(thrown, scope)
    return true
  }

  /** Fails a unit alone, for an error that would have ended the process. */
  survive(thrown: unknown, scope: WorkScope, origin?: Origin): void {
    const isCause = !scope.failed && !this.recovery.isSideEffect(thrown, scope)
    void scope.fail(thrown, origin)
    if (isCause) this.stalls.onSurvived(thrown, scope)
  }

  /** Whether such an error is left to the program. */
  defers(event: UncaughtEvent): boolean {
    return this.isGuest && programDecides(event)
  }

  onGivenUp(scope: WorkScope): void {
    const isExplained = scope.reported !== undefined && scope.reported.length > 0
    if (scope.work.failedStatus !== undefined && !isExplained) this.report(unexplainedResponse(scope), scope, 'request')
  }

  watchLoans(scope: WorkScope): void {
    this.#loans.watch(scope)
  }

  settleLoans(scope: WorkScope): Promise<void> {
    return this.#loans.settle(scope)
  }

  onTaken(scope: Borrower, name: string, usage: Usage): void {
    this.#loans.onTaken(scope as WorkScope, name, usage)
  }

  /**
   * A rollback would give its holder an error, and a queue would take that for the job's failure. So where the holder
   * is no unit that we know, a guest lets the exit end the connection, as a kill would.
   */
  leavesToExit({ resource, scope }: Holding): boolean {
    const { exit, phase } = this.#lifecycle.state
    if (!this.#handling.defersSignals || exit === 'none' || resource.endsWithProcess !== true) return false
    // A request's or job's is left only after the drain: if the program is ending by itself, or that unit is over.
    return scope.kind === 'process' || (phase !== 'draining' && (exit === 'natural' || scope.ended))
  }

  /** What this application's scopes hold. What belongs to none is left to the last application to end. */
  holdings(isExiting = false): Holding[] {
    const isLast = isExiting || this.others.every((other) => other.#lifecycle.isDrained)
    return outstanding().filter(({ scope }) => {
      const { manager } = scope as WorkScope
      return manager === this || (manager === undefined && isLast)
    })
  }

  /** Those of them that termination cleans. */
  leftovers(): Holding[] {
    return this.holdings().filter((holding) => !this.leavesToExit(holding))
  }

  /** The requests and jobs that are open, with those that were abandoned or given up and still hold something. */
  unfinished(): WorkScope[] {
    const holders = this.leftovers().map(({ scope }) => scope as WorkScope)
    return [...new Set([...this.openScopes, ...holders])].filter((scope) => scope.isOpenUnit || scope.isGivenUp)
  }
}
