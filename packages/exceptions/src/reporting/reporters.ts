import type { Fields, Level } from '../contracts/logger.js'
import { className } from '../errors/inspection.js'
import { Pending } from '../time/pending.js'

/** What a reporter receives. Secrets are removed from all of it. */
export interface Report {
  readonly level: Level
  readonly message: string
  /** As the logger gets them. */
  readonly fields: Fields
  /** A copy of the exception, for SDKs that want an `Error`. */
  readonly error: Error
}

export type Reporter = ((report: Report) => unknown) | { report(report: Report): unknown; flush?(): unknown }

/** Keeps one reporter's throws, rejections and hangs away from everything else. */
export class GuardedReporter {
  readonly name: string
  readonly #reporter: Reporter
  readonly #complain: (message: string, error: unknown) => void
  readonly #pending = new Pending()
  #failing = false

  constructor(reporter: Reporter, index: number, complain: (message: string, error: unknown) => void) {
    const name = typeof reporter === 'function' ? reporter.name : className(reporter)
    this.name = `The reporter ${name && name !== 'Object' ? name : `at index ${index}`}`
    this.#reporter = reporter
    this.#complain = complain
  }

  /** Complains once for each outage, not once for each report. */
  send(report: Report): void {
    const reporter = this.#reporter
    this.#pending.attempt(
      () => (typeof reporter === 'function' ? reporter(report) : reporter.report(report)),
      (error) => {
        if (!this.#failing) this.#complain(`${this.name} failed`, error)
        this.#failing = true
      },
      () => {
        this.#failing = false
      },
    )
  }

  async flush(): Promise<void> {
    await this.#pending.settled()
    if (typeof this.#reporter !== 'function') await this.#reporter.flush?.()
  }
}
