import { setImmediate } from 'node:timers/promises'
import { now } from '@athenaeum/exceptions/internal'

/** How far past `shutdown.timeout` the last steps may run, and how far the process may. */
const STEP_GRACE = 500
export const EXIT_GRACE = 750
const MIN_SHARE = 50

/** Shares the time for termination so that a slow step gets most of it, yet one that hangs leaves some for the rest. */
export class Budget {
  readonly #total: number
  readonly #deadline: number

  constructor(total: number) {
    this.#total = total
    this.#deadline = now() + total
  }

  /** The milliseconds for a step with `after` others behind it: all but a tenth of the total for each, and at least half. */
  share(after: number): number {
    const left = this.#deadline - now()
    const floor = Math.min(MIN_SHARE, (left + STEP_GRACE) / (after + 1))
    return Math.max(left - (after * this.#total) / 10, left / 2, floor, 1)
  }
}

/** Lets the event loop take in signals and I/O. One turn is not enough, since it may start just behind that phase. */
export async function fullTurn(): Promise<void> {
  await setImmediate()
  await setImmediate()
}
