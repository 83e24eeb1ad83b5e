import { setTimeout as sleep } from 'node:timers/promises'
import { type Holding, haltAllBut, type WorkScope } from '@athenaeum/exceptions/internal'
import type { Parts } from '../supervision/parts.js'
import { nameOfTransaction, transactionSince } from '../supervision/to-be-undone.js'

const POLL = 5
const MAX_TIME_TO_ACKNOWLEDGE = 500

/** Only requests and jobs go on, with what answered ones left pending. */
export function haltOutsiders(): void {
  haltAllBut((scope) => scope.kind !== 'process' && scope.manager !== undefined)
}

/** The transactions that are open at a signal. On a queue that we don't know, they are all that shows a job. */
export class OpenTransactions {
  readonly #parts: Parts
  /** Each with its start, which tells it from a later one on the same connection. */
  readonly #awaited = new Map<Holding, number>()

  constructor(parts: Parts) {
    this.#parts = parts
  }

  get names(): string[] {
    const open = this.#parts.supervisor.holdings().filter((one) => this.#isAwaited(one))
    return open.map(nameOfTransaction)
  }

  /** Those of an open unit are waited for with it. One that has failed, or has lain idle for so long, is no work. */
  noteOpen(): void {
    const { supervisor } = this.#parts
    for (const holding of supervisor.holdings()) {
      const scope = holding.scope as WorkScope
      const usage = holding.resource.usage?.()
      if (usage?.transactionSince === undefined || usage.state !== 'held') continue
      const isForgotten = scope.failure === 'fatal' || usage.idleTime >= supervisor.leaks.limit
      const isOfOpenUnit = scope.kind !== 'process' && supervisor.openScopes.has(scope)
      if (!isForgotten && !isOfOpenUnit) this.#awaited.set(holding, usage.transactionSince)
    }
  }

  async ended(): Promise<void> {
    while (this.names.length > 0 && !this.#parts.lifecycle.isDrained) await sleep(POLL)
  }

  /**
   * A job that has committed has yet to tell its queue, and its worker goes on to the next. So there is a moment for
   * the rest of the job, and then one in which no other can commit.
   */
  async letAcknowledge(): Promise<void> {
    if (![...this.#awaited.keys()].some(({ scope }) => scope.kind !== 'request')) return
    const { timeout, delay, drainTimeout } = this.#parts.handling.settings.shutdown
    const moment = Math.min(MAX_TIME_TO_ACKNOWLEDGE, (timeout - delay - drainTimeout) / 4)
    await sleep(moment)
    if (this.#parts.handling.defersSignals) haltOutsiders()
    await sleep(moment / 2)
  }

  #isAwaited(holding: Holding): boolean {
    return this.#awaited.has(holding) && this.#awaited.get(holding) === transactionSince(holding)
  }
}
