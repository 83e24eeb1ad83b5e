import type { Origin } from '@athenaeum/exceptions'
import { AthenaeumError } from '@athenaeum/exceptions/integration'
import { read, scopeOfUncaught, WorkScope } from '@athenaeum/exceptions/internal'
import type { Parts } from '../parts.js'
import { programListens, REJECTION_MODE, type UncaughtEvent } from './program-listeners.js'
import type { Shutdown } from './shutdown.js'

/** Takes what reaches the process uncaught to the scope that owns it, and decides whether the process can go on. */
export class Uncaught {
  readonly #parts: Parts
  readonly #shutdown: Shutdown

  constructor(parts: Parts, shutdown: Shutdown) {
    this.#parts = parts
    this.#shutdown = shutdown
  }

  capture(thrown: unknown, origin: UncaughtEvent | 'warning'): void {
    const { supervisor } = this.#parts
    const { scope, isProven } = scopeOfUncaught(thrown)
    if (this.#isAnotherApplications(scope)) return
    const owner = scope.manager === supervisor && !scope.ended ? scope : undefined
    const unit = owner?.isOpenUnit ? owner : undefined
    const isOfFailedUnit = scope.failed && scope.kind !== 'process' && origin !== 'warning'
    const isRejectionOfRequest = unit?.kind === 'request' && origin === 'unhandledRejection'

    if (supervisor.recovery.isSideEffect(thrown, scope)) void unit?.fail(thrown, origin)
    else if (origin !== 'warning' && supervisor.defers(origin)) this.#defer(thrown, scope, origin, isProven)
    else if (isOfFailedUnit || isRejectionOfRequest) void scope.fail(thrown, origin)
    else if (this.#mayContinue(thrown, unit)) void this.#tryToContinue(thrown, unit ?? this.#standIn(scope), origin)
    else this.#crash(thrown, owner, origin)
  }

  /** The event loop is empty, so whatever is still open will stay so. Returns whether anything was. */
  failStuckWork(): boolean {
    const { lifecycle, supervisor } = this.#parts
    const open = [...supervisor.openScopes]
    const jobs = open.filter(({ kind }) => kind !== 'process')
    const ofProcess = lifecycle.state.booted ? 'A run() callback' : 'The boot'
    for (const scope of jobs.length > 0 ? jobs : open.slice(0, 1)) {
      const what = scope.kind === 'job' ? 'An isolate() callback' : ofProcess
      const message = `${what} never settled, and never can: the event loop is empty. Look for a callback or event that is awaited but never comes.`
      this.#crash(new AthenaeumError('ERR_NEVER_SETTLED', message), scope, scope.kind === 'job' ? 'isolate' : 'run')
    }
    return open.length > 0
  }

  /** An error with no owner is every application's, except that one which defers leaves it to one that does not. */
  #isAnotherApplications(scope: WorkScope): boolean {
    const { supervisor } = this.#parts
    const { others } = supervisor
    if (others.some((other) => other === scope.manager)) return true
    return scope.manager !== supervisor && supervisor.isGuest && others.some((other) => !other.isGuest)
  }

  /** With its owner unknown, an error gets an empty scope: the process lives on and keeps what it holds. */
  #standIn({ kind }: WorkScope): WorkScope {
    return kind === 'process' ? new WorkScope('process', {}, this.#parts.supervisor) : new WorkScope('job')
  }

  /** The program decides. A unit still fails if it was caught in the act, once the program's listeners have run. */
  #defer(thrown: unknown, scope: WorkScope, origin: UncaughtEvent, isProven: boolean): void {
    const { handling, lifecycle, supervisor } = this.#parts
    const context = handling.contextFor(thrown, scope, origin)
    handling.reporting.report(context)
    if (isProven && scope.isOpenUnit) queueMicrotask(() => void supervisor.recovery.recover(context))
    else lifecycle.tell({ type: 'errorDeferred' })
    // Node.js does this itself only if nobody listens, and we do.
    const setsStatus = origin === 'unhandledRejection' && REJECTION_MODE === 'warn-with-error-code'
    if (setsStatus && !programListens(origin)) process.exitCode = 1
  }

  #mayContinue(thrown: unknown, unit: WorkScope | undefined): boolean {
    const { handling, lifecycle, supervisor } = this.#parts
    if (handling.settings.exceptions.onUncaught !== 'continue') return false
    if (supervisor.recovery.isRethrown(thrown)) return false
    // A server that could not take its port has nothing to go on with, and would soon exit with 0.
    if (read(thrown, 'syscall') === 'listen') return false
    return unit !== undefined || lifecycle.isReady
  }

  async #tryToContinue(thrown: unknown, scope: WorkScope, origin: Origin): Promise<void> {
    const { handling, lifecycle, supervisor } = this.#parts
    const hasOwner = scope.isOpenUnit
    if (!hasOwner) lifecycle.tell({ type: 'processFailed' })
    const context = handling.contextFor(thrown, scope, origin)
    handling.reporting.report(context)
    const handled = await supervisor.recovery.recover(context)
    if (!hasOwner) scope.end()
    if (handled) return
    // Only now is it known to be fatal, and its report may have been held back or played down.
    if (!context.recorded) handling.reporting.report(context, 'fatal')
    if (scope.kind === 'process') lifecycle.tell({ type: 'fatalErrorSeen' })
    this.#shutdown.begin({ type: 'fatalError' })
  }

  /** `owner` is an open request or job, or a `run` call. */
  #crash(thrown: unknown, owner: WorkScope | undefined, origin: Origin): void {
    const { handling, lifecycle, supervisor } = this.#parts
    const scope = owner?.isOpenUnit ? owner : new WorkScope('process', {}, supervisor)
    const context = handling.contextFor(thrown, scope, origin)
    handling.reporting.report(context, 'fatal')
    if (owner?.kind === 'process') supervisor.recovery.writeOff(owner)
    this.#shutdown.begin({ type: 'fatalError' })
    if (scope.kind === 'process') {
      // The process is cleaned up once. Errors that follow the first are only reported.
      const isCleaned = lifecycle.state.fatalErrorSeen || supervisor.recovery.isRethrown(thrown)
      lifecycle.tell({ type: 'fatalErrorSeen' })
      if (isCleaned) return
    }
    this.#shutdown.waitFor(supervisor.recovery.recover(context))
  }
}
