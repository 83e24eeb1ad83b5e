import { setTimeout } from 'node:timers'
import type { Origin } from '@athenaeum/exceptions'
import { AthenaeumError, read } from '@athenaeum/exceptions/integration'
import { type Context, processScope, scopeOfUncaught, WorkScope } from '@athenaeum/exceptions/internal'
import { isOwnClient } from '../connections/kinds.js'
import type { UncaughtEvent } from '../listeners/program-listeners.js'
import type { Parts } from '../supervision/parts.js'
import { cleanupOf } from '../supervision/to-be-undone.js'
import type { Shutdown } from './shutdown.js'

/** How long a request may still take to answer after an error that the program lives through, and an error page may. */
const TIME_TO_ANSWER = 1000
const TIME_FOR_PAGE = 5000

/** Takes what reaches the process uncaught to the scope that owns it, and decides whether the process can go on. */
export class Uncaught {
  readonly #parts: Parts
  readonly #shutdown: Shutdown
  readonly #reported = new WeakMap<Incident, Context>()

  constructor(parts: Parts, shutdown: Shutdown) {
    this.#parts = parts
    this.#shutdown = shutdown
  }

  /** Whether another application listens. Its listener is not the program's, and leaves us our own requests. */
  get hasHost(): boolean {
    return this.#parts.supervisor.others.some((other) => !other.isGuest)
  }

  /** Writes the record, once. Returns nothing for an error that gets none from us. */
  report(incident: Incident): Context | undefined {
    const { handling, supervisor } = this.#parts
    const { thrown, scope, origin } = incident
    if (this.#isNotOurs(incident) || supervisor.recovery.isSideEffect(thrown, scope)) return undefined
    const context = this.#reported.get(incident) ?? handling.contextFor(thrown, scope, origin)
    context.cleanup = this.#failsItsUnit(incident) ? cleanupOf(scope, true) : []
    if (!this.#reported.has(incident)) handling.reporting.report(context)
    this.#reported.set(incident, context)
    return context
  }

  /** The program has taken the error, and decides. A unit still fails if it was caught in the act. */
  onTaken(incident: Incident): void {
    const { lifecycle, supervisor } = this.#parts
    const context = this.report(incident)
    if (!context) return
    if (this.#failsItsUnit(incident))
      queueMicrotask(() => void supervisor.recovery.recover(context, { isDealtWith: true }))
    else lifecycle.tell({ type: 'errorDeferred' })
  }

  /** A promise library's rejection that nobody took. The process lives on, and so may the request. */
  onDropped(incident: Incident): void {
    const { scope, isProven } = incident
    const context = this.report(incident)
    if (!context) return
    const isCertain = isProven || scope.isEntered || scope.hasBeenAlone
    if (scope.isOpenUnit && scope.kind === 'request' && isCertain) this.#failUnlessAnswered(context, TIME_TO_ANSWER)
    else this.#parts.lifecycle.tell({ type: 'errorDeferred' })
  }

  /** Without us, this error would end the process. */
  onUnheard(incident: Incident): void {
    if (this.#isNotOurs(incident)) return
    const { supervisor } = this.#parts
    const { thrown, scope, origin } = incident
    const owner = scope.manager === supervisor && !scope.ended ? scope : undefined
    const unit = owner?.isOpenUnit ? owner : undefined
    const isOfFailedUnit = scope.failed && scope.kind !== 'process' && origin !== 'warning'
    const isOfFailingUnit = unit?.isFailing === true && origin !== 'warning'
    const isRejectionOfRequest = unit?.kind === 'request' && origin === 'unhandledRejection'

    if (supervisor.recovery.isSideEffect(thrown, scope)) void unit?.fail(thrown, origin)
    else if (isOfFailedUnit) void scope.fail(thrown, origin)
    else if (isOfFailingUnit) this.#failUnlessAnswered(this.report(incident), TIME_FOR_PAGE)
    else if (isRejectionOfRequest) supervisor.survive(thrown, scope, origin)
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

  /** The requests that wait on that route would only hold up the drain. */
  onStall(error: Error, route: string): void {
    const { openScopes, recovery } = this.#parts.supervisor
    this.#crash(error, undefined, 'request')
    for (const scope of openScopes) if (scope.work.route === route && scope.work.isSilent) void recovery.cutOff(scope)
  }

  /**
   * For an error that the program's listener takes. Not if the request came from this same process, as in a test: the
   * listener has failed that test already, and our 500 would fail it a second time.
   */
  #failsItsUnit({ scope, isProven }: Incident): boolean {
    return isProven && scope.isOpenUnit && !isOwnClient(scope.work.http?.request.socket)
  }

  #isNotOurs({ thrown, scope }: Incident): boolean {
    // Next.js ends a prerender by rejecting its promises on purpose.
    return read(thrown, 'digest') === 'HANGING_PROMISE_REJECTION' || this.#isAnotherApplications(scope)
  }

  /** An error with no owner is every application's, except that one which defers leaves it to one that does not. */
  #isAnotherApplications(scope: WorkScope): boolean {
    const { supervisor } = this.#parts
    if (supervisor.others.some((other) => other === scope.manager)) return true
    return scope.manager !== supervisor && supervisor.isGuest && this.hasHost
  }

  /** With its owner unknown, an error gets an empty scope: the process lives on and keeps what it holds. */
  #standIn({ kind }: WorkScope): WorkScope {
    return kind === 'process' ? new WorkScope('process', {}, this.#parts.supervisor) : new WorkScope('job')
  }

  /** Only a request that stays silent shows that the error has cost it its answer. */
  #failUnlessAnswered(context: Context | undefined, ms: number): void {
    if (!context) return
    const { scope } = context
    const fail = (): void => {
      if (scope.ended || scope.work.isSilent === false) return
      void this.#parts.supervisor.recovery.recover(context, { isDealtWith: true })
    }
    scope.setFailing(true)
    processScope.run(() => setTimeout(fail, ms).unref())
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
    context.cleanup = cleanupOf(scope, false)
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
    context.cleanup = cleanupOf(scope, false)
    handling.reporting.report(context, 'fatal')
    if (supervisor.isGuest) this.#shutdown.crashIfIdle()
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

/** An error that has reached the process, and whose it seems to be. */
export interface Incident {
  readonly thrown: unknown
  readonly origin: UncaughtEvent | 'warning'
  readonly scope: WorkScope
  /** Whether it was caught in the act. Otherwise only the async context names the scope. */
  readonly isProven: boolean
}

/** Call it as the error arrives, while the async context is still the error's. */
export function incidentOf(thrown: unknown, origin: Incident['origin']): Incident {
  return { thrown, origin, ...scopeOfUncaught(thrown) }
}
