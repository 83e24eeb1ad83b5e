import { className } from '../errors/inspection.js'
import { isThenable } from '../time/bounded.js'
import type { Fields, Level } from './logger.js'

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

const MAX_PENDING = 1000

/** Keeps one reporter's throws, rejections and hangs away from everything else. */
export class GuardedReporter {
  readonly name: string
  readonly #reporter: Reporter
  readonly #complain: (message: string, error: unknown) => void
  readonly #pending = new Set<Promise<unknown>>()
  #failing = false

  constructor(reporter: Reporter, index: number, complain: (message: string, error: unknown) => void) {
    const name = typeof reporter === 'function' ? reporter.name : className(reporter)
    this.name = `The reporter ${name && name !== 'Object' ? name : `at index ${index}`}`
    this.#reporter = reporter
    this.#complain = complain
  }

  send(report: Report): void {
    try {
      if (this.#pending.size >= MAX_PENDING) throw new Error(`${MAX_PENDING} reports are still pending`)
      const result = typeof this.#reporter === 'function' ? this.#reporter(report) : this.#reporter.report(report)
      if (isThenable(result)) this.#follow(result)
      else this.#failing = false
    } catch (error) {
      this.#fail(error)
    }
  }

  async flush(): Promise<void> {
    await Promise.all(this.#pending)
    if (typeof this.#reporter !== 'function') await this.#reporter.flush?.()
  }

  #follow(result: PromiseLike<unknown>): void {
    const pending: Promise<unknown> = Promise.resolve(result)
      .then(
        () => {
          this.#failing = false
        },
        (error: unknown) => this.#fail(error),
      )
      .finally(() => this.#pending.delete(pending))
    this.#pending.add(pending)
  }

  /** Says so once for each outage, not once for each report. */
  #fail(error: unknown): void {
    if (!this.#failing) this.#complain(`${this.name} failed`, error)
    this.#failing = true
  }
}
