import { clearInterval, setInterval } from 'node:timers'
import { AthenaeumError } from '@athenaeum/exceptions/integration'
import { now, type WorkScope } from '@athenaeum/exceptions/internal'
import type { Handling } from '../boot/handling.js'
import type { Recovery } from './recovery.js'

const UNUSED_FOR = 1000
const CHECK_EVERY = 100

/**
 * Rolls back work that ended badly with no error in sight, as when a framework catches one and answers 500.
 * Its code may still be on its way to a commit or a rollback, so only an unused transaction counts as forgotten.
 */
export class LeftOpen {
  readonly #handling: Handling
  readonly #recovery: Recovery
  /** Each scope, and when it was last seen to do anything. */
  readonly #watched = new Map<WorkScope, number>()
  #timer: NodeJS.Timeout | undefined

  constructor(handling: Handling, recovery: Recovery) {
    this.#handling = handling
    this.#recovery = recovery
  }

  watch(scope: WorkScope): void {
    if (!this.#handling.enabled) return
    this.#watched.set(scope, now())
    this.#timer ??= setInterval(() => this.#check(), CHECK_EVERY).unref()
  }

  #check(): void {
    for (const [scope, since] of this.#watched) {
      const transactions = scope.holdings.filter(({ resource }) => resource.kind === 'transaction')
      // Each is asked from the start, because a connection counts from when it is first seen unused.
      const idleTimes = transactions.map(({ resource }) => resource.idleTime?.() ?? UNUSED_FOR)
      if (Math.min(now() - since, ...idleTimes) < UNUSED_FOR) continue
      this.#watched.delete(scope)
      if (transactions.length > 0 && !scope.failed) this.#rollBack(scope)
    }
    if (this.#watched.size > 0) return
    clearInterval(this.#timer)
    this.#timer = undefined
  }

  #rollBack(scope: WorkScope): void {
    const { method, path } = scope.fields
    const what = typeof method === 'string' && typeof path === 'string' ? `${method} ${path}` : `A ${scope.kind}`
    const error = new AthenaeumError(
      'ERR_LEFT_OPEN',
      `${what} failed and left a transaction open, so it is rolled back`,
    )
    this.#handling.warn({ id: scope.id, context: scope.fields }, error.message)
    void this.#recovery.recover(this.#handling.contextFor(error, scope, 'resource'), true)
  }
}
