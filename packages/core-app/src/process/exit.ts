import { setTimeout } from 'node:timers'
import { outstanding, processScope, stderr, stdout } from '@athenaeum/exceptions/internal'
import { EXIT_GRACE } from '../lifecycle/budget.js'
import type { Handling } from '../lifecycle/handling.js'
import type { Outcome, Termination } from '../lifecycle/termination.js'

/** How long each log output may block an exit that the program asked for, and one that is already late. */
const FLUSH_MS = 1000
const LATE_FLUSH_MS = 50

/** Terminates, then ends the process with the right status. */
export class Exit {
  /** The status must not be 0. */
  failed = false
  readonly #handling: Handling
  readonly #termination: Termination
  #signalStatus: number | undefined
  #finishing: Promise<unknown> | undefined
  #flushMs = FLUSH_MS

  constructor(handling: Handling, termination: Termination) {
    this.#handling = handling
    this.#termination = termination
  }

  /** `status` is for a signal: the exit status if nothing fails. */
  begin(reason: Outcome['reason'], status?: number): void {
    if (reason === 'error') this.failed = true
    this.#signalStatus ??= status
    const termination = this.#termination
    if (!termination.hasDeadline)
      setTimeout(() => this.#onDeadline(), this.#handling.settings.shutdown.timeout + EXIT_GRACE).unref()
    termination.hasDeadline = true
    // A program that ran out of work ends by itself, which lets other code's `beforeExit` work finish.
    const ending = reason !== 'finished'
    if (ending && termination.exiting) return
    termination.exiting ||= ending
    const wasDone = termination.state === 'done'
    const exit = async (): Promise<void> => {
      await this.#finishing
      if (wasDone || this.#finishing) await termination.flush()
      if (ending || (termination.failed && !termination.exiting)) this.now()
    }
    void termination.start(reason).then(exit, exit)
  }

  /** Holds the exit for handlers that started after termination had passed the point where it waits for them. */
  waitFor(handlers: Promise<unknown>): void {
    if (this.#termination.state === 'done') this.#finishing = Promise.all([this.#finishing, handlers])
  }

  /** Exits without waiting any longer. */
  now(status?: number): void {
    this.#flushMs = LATE_FLUSH_MS
    const own = Number(process.exitCode ?? 0)
    const failed = this.failed || this.#termination.failed || this.#termination.state !== 'done'
    process.exit(status ?? (failed ? own || 1 : this.#signalStatus || own))
  }

  #onDeadline(): void {
    this.#handling.reporting.warn({}, 'Something still holds the process open after shutdown.timeout, so it exits now')
    this.now()
  }

  /** The `exit` event, where only synchronous work is possible. */
  onExit(status: number): void {
    const { reporting } = this.#handling
    const { state, remaining, failed } = this.#termination
    if ((this.failed || failed) && !Number(status)) process.exitCode = 1
    if (state !== 'done') {
      const skipped = remaining.map(({ name }) => name.replace('The', 'the'))
      for (const { resource } of outstanding()) {
        try {
          if (resource.sync) processScope.run(() => resource.cleanup(), 'recovery')
          else skipped.push(`the cleanup of ${resource.name}`)
        } catch {
          skipped.push(`the cleanup of ${resource.name}, which threw`)
        }
      }
      if (skipped.length > 0) {
        const message = `The process exited before termination had finished. Could not run: ${[...new Set(skipped)].join('; ')}`
        reporting.warn({ skipped }, message)
      }
    }
    reporting.flushSync(this.#flushMs)
    stderr.flushSync(this.#flushMs)
    stdout.flushSync(this.#flushMs)
  }
}
