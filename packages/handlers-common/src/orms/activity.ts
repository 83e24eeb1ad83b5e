import { now } from '../cleanup/failures.js'

/** What `trackTransaction` needs of a library's transaction. */
export interface TrackedTransaction {
  readonly cleanup: () => unknown
  readonly isClosed: () => boolean
  /** Only where its statements can be seen. */
  readonly idleTime?: () => number
}

/** Counts the statements of a transaction that are under way. */
export class Activity {
  #running = 0
  #lastUse = now()

  readonly start = (): void => {
    this.#running++
  }

  readonly finish = (): void => {
    this.#running = Math.max(0, this.#running - 1)
    this.#lastUse = now()
  }

  readonly idleTime = (): number => (this.#running > 0 ? 0 : now() - this.#lastUse)
}
