import { isThenable } from './time.js'

const MAX_PENDING = 1000

/** The unfinished writes to one output, which may throw, reject or never finish. */
export class Pending {
  readonly #writes = new Set<Promise<unknown>>()

  get isEmpty(): boolean {
    return this.#writes.size === 0
  }

  /**
   * Calls `write`, unless too many earlier calls are unfinished. Never throws: `onError` hears of any
   * failure, and `onIdle` of a success that leaves nothing unfinished.
   */
  attempt(write: () => unknown, onError: (error: unknown) => unknown, onIdle?: () => void): void {
    try {
      if (this.#writes.size >= MAX_PENDING) throw new Error(`${MAX_PENDING} earlier writes have not finished`)
      const result = write()
      if (!isThenable(result)) return onIdle?.()
      const pending: Promise<unknown> = Promise.resolve(result)
        .then(() => this.#writes.size === 1 && onIdle?.(), onError)
        .finally(() => this.#writes.delete(pending))
      this.#writes.add(pending)
    } catch (error) {
      onError(error)
    }
  }

  async settled(): Promise<void> {
    await Promise.all(this.#writes)
  }
}
