import type { Origin } from '@athenaeum/exceptions'
import { AthenaeumError, currentWorkScope, matches, read, WorkScope } from '@athenaeum/exceptions/internal'
import type { Parts } from '../parts.js'
import { listen, type Undo } from './listen.js'
import type { Shutdown } from './shutdown.js'

/** Takes what reaches the process uncaught to the scope that owns it, and decides whether the process can go on. */
export class Uncaught {
  readonly #parts: Parts
  readonly #shutdown: Shutdown
  #justRaised = false

  constructor(parts: Parts, shutdown: Shutdown) {
    this.#parts = parts
    this.#shutdown = shutdown
  }

  install(): Undo[] {
    return [
      listen(process, 'uncaughtException', (thrown: unknown, origin: Origin) => {
        this.#capture(thrown, origin === 'unhandledRejection' ? origin : 'uncaughtException')
        // Under --unhandled-rejections=strict a rejection is raised here, and then at once emitted as well.
        this.#justRaised = origin === 'unhandledRejection'
        process.nextTick(() => {
          this.#justRaised = false
        })
      }),
      listen(process, 'unhandledRejection', (thrown: unknown) => {
        if (!this.#justRaised) this.#capture(thrown, 'unhandledRejection')
        this.#justRaised = false
      }),
      listen(process, 'warning', (warning: Error) => this.#onWarning(warning)),
    ]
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

  #onWarning(warning: Error): void {
    const { handling } = this.#parts
    // Node.js repeats a rejection that we already have as a warning, under --unhandled-rejections=warn.
    if (read(warning, 'name') === 'UnhandledPromiseRejectionWarning') return
    const context = handling.contextFor(warning, currentWorkScope(), 'warning')
    const { fatalWarnings } = handling.settings.exceptions
    if (fatalWarnings.some((kind) => matches(kind, context.exception, context))) this.#capture(warning, 'warning')
    else handling.reporting.report(context, 'warn')
  }

  #capture(thrown: unknown, origin: Origin): void {
    const { supervisor } = this.#parts
    const scope = currentWorkScope()
    const owner = scope.manager === supervisor && !scope.ended ? scope : undefined
    const unit = owner?.isOpenUnit ? owner : undefined
    const isRejectionOfRequest = unit?.kind === 'request' && origin === 'unhandledRejection'
    if (isRejectionOfRequest || supervisor.recovery.isSideEffect(thrown, scope)) {
      void unit?.fail(thrown, origin)
    } else if (this.#mayContinue(thrown, unit)) {
      // With its owner unknown, an error gets an empty scope: the process lives on and keeps what it holds.
      void this.#tryToContinue(thrown, unit ?? new WorkScope(scope.kind === 'process' ? 'process' : 'job'), origin)
    } else {
      this.#crash(thrown, owner, origin)
    }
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
    const scope = owner?.isOpenUnit ? owner : new WorkScope('process')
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
