import { currentScope, type Origin, Scope } from '@athenaeum/exceptions'
import { AthenaeumError, matches, read } from '@athenaeum/exceptions/internal'
import type { Handling } from '../lifecycle/handling.js'
import type { Supervisor } from '../lifecycle/supervisor.js'
import type { Exit } from './exit.js'
import { listen, type Undo } from './listen.js'

/** Takes what reaches the process uncaught to the scope that owns it, and decides whether the process can go on. */
export class Uncaught {
  readonly #handling: Handling
  readonly #supervisor: Supervisor
  readonly #exit: Exit
  #crashed = false
  #justRaised = false

  constructor(handling: Handling, supervisor: Supervisor, exit: Exit) {
    this.#handling = handling
    this.#supervisor = supervisor
    this.#exit = exit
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
    const open = [...this.#supervisor.openScopes]
    const jobs = open.filter(({ kind }) => kind !== 'process')
    for (const scope of jobs.length > 0 ? jobs : open.slice(0, 1)) {
      const what =
        scope.kind === 'job' ? 'An isolate() callback' : this.#supervisor.booted ? 'A run() callback' : 'The boot'
      const message = `${what} never settled, and never can: the event loop is empty. Look for a callback or event that is awaited but never comes.`
      this.#crash(new AthenaeumError('ERR_NEVER_SETTLED', message), scope, scope.kind === 'job' ? 'isolate' : 'run')
    }
    return open.length > 0
  }

  #onWarning(warning: Error): void {
    // Node.js repeats a rejection that we already have as a warning, under --unhandled-rejections=warn.
    if (read(warning, 'name') === 'UnhandledPromiseRejectionWarning') return
    const context = this.#handling.contextFor(warning, currentScope(), 'warning')
    const { fatalWarnings } = this.#handling.settings.exceptions
    if (fatalWarnings.some((kind) => matches(kind, context.exception, context))) this.#capture(warning, 'warning')
    else this.#handling.reporting.report(context, 'warn')
  }

  #capture(thrown: unknown, origin: Origin): void {
    const supervisor = this.#supervisor
    const scope = currentScope()
    const isOwned = scope.supervisor === supervisor && scope.kind !== 'process' && !scope.ended
    if (supervisor.isEcho(thrown, scope)) {
      if (isOwned) void supervisor.fail(thrown, scope, origin)
    } else if (isOwned && scope.kind === 'request' && origin === 'unhandledRejection') {
      void supervisor.fail(thrown, scope, origin)
    } else if (this.#mayContinue(thrown, isOwned)) {
      // With its owner unknown, an error gets an empty scope: the process lives on and keeps what it holds.
      void this.#tryToContinue(
        thrown,
        isOwned ? scope : new Scope(scope.kind === 'process' ? 'process' : 'job'),
        origin,
      )
    } else {
      this.#crash(thrown, scope.supervisor === supervisor && !scope.ended ? scope : undefined, origin)
    }
  }

  #mayContinue(thrown: unknown, isOwned: boolean): boolean {
    if (this.#handling.settings.exceptions.onUncaught !== 'continue' || this.#isRethrown(thrown)) return false
    // A server that could not take its port has nothing to go on with, and would soon exit with 0.
    return read(thrown, 'syscall') !== 'listen' && (isOwned || this.#supervisor.ready)
  }

  #isRethrown(thrown: unknown): boolean {
    const { rethrown } = this.#supervisor
    return rethrown !== undefined && Object.is(rethrown.thrown, thrown)
  }

  async #tryToContinue(thrown: unknown, scope: Scope, origin: Origin): Promise<void> {
    const isMadeUp = scope.supervisor === undefined
    if (isMadeUp) this.#supervisor.processFailed = true
    const { reporting } = this.#handling
    const context = this.#handling.contextFor(thrown, scope, origin)
    reporting.report(context)
    const handled = await this.#supervisor.recover(context)
    if (isMadeUp) scope.end()
    if (handled) return
    // Only now is it known to be fatal, and its report may have been held back or played down.
    if (!context.recorded) reporting.report(context, 'fatal')
    if (scope.kind === 'process') this.#supervisor.processCleaned = true
    this.#exit.begin('error')
  }

  /** `owner` is an open request or job, or a `run` call. */
  #crash(thrown: unknown, owner: Scope | undefined, origin: Origin): void {
    const supervisor = this.#supervisor
    const scope = owner && owner.kind !== 'process' ? owner : new Scope('process')
    const context = this.#handling.contextFor(thrown, scope, origin)
    this.#handling.reporting.report(context, 'fatal')
    if (owner?.kind === 'process') supervisor.writeOff(owner)
    this.#exit.begin('error')
    if (scope.kind === 'process') {
      supervisor.processFailed = true
      if (this.#isRethrown(thrown)) supervisor.processCleaned = true
      // The process is cleaned up once. Errors that follow the first are only reported.
      const isFirst = !this.#crashed && !this.#isRethrown(thrown)
      this.#crashed = true
      if (!isFirst) return
    }
    this.#exit.waitFor(supervisor.recover(context))
  }
}
