import { inScope } from '@athenaeum/exceptions'
import { waitsForDatabase } from '@athenaeum/exceptions/integration'
import { now, type Usage } from '@athenaeum/exceptions/internal'

/** What `trackTransaction` needs of a library's transaction. */
export interface TrackedTransaction {
  readonly cleanup: () => unknown
  readonly isClosed: () => boolean
  /** Only where its statements can be seen. */
  readonly usage?: () => Usage
}

/** Counts the statements of a transaction that are under way. */
export class Activity {
  #running = 0
  #lastUse = now()

  readonly start = (): void => {
    this.#running++
    this.#lastUse = now()
  }

  readonly finish = (): void => {
    this.#running = Math.max(0, this.#running - 1)
    this.#lastUse = now()
  }

  /** For a transaction that is tracked from now on. */
  usage(isOpen = (): boolean => true): () => Usage {
    const since = now()
    return () => {
      const elapsed = now() - this.#lastUse
      const times = this.#running > 0 ? { idleTime: 0, waitTime: elapsed } : { idleTime: elapsed, waitTime: 0 }
      return { state: 'held', borrowedAt: since, transactionSince: isOpen() ? since : undefined, ...times }
    }
  }
}

/** `trackTransaction`, which the covers are handed. */
export type Track = (transaction: never) => unknown

interface Asking {
  /** Tracks the transaction for its asker, whoever runs when it has begun. */
  readonly track: (transaction: object) => void
  /** For when it will never begin. */
  readonly giveUp: () => void
}

/** Call it when a transaction is asked for. */
export function askForTransaction(trackTransaction: Track): Asking {
  const giveUp = waitsForDatabase()
  const track = inScope((transaction: object) => {
    trackTransaction(transaction as never)
    giveUp()
  })
  return { track, giveUp }
}
