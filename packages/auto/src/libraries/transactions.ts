import { inScope } from '@athenaeum/exceptions'
import { waitsForDatabase } from '@athenaeum/exceptions/integration'
import { trackTransaction } from '@athenaeum/handlers-common'

type Transaction = Parameters<typeof trackTransaction>[0]

interface Asking {
  /** Tracks the transaction for its asker, whoever runs when it has begun. */
  readonly track: (transaction: object) => void
  /** For when it will never begin. */
  readonly giveUp: () => void
}

/** Call it when a transaction is asked for. */
export function askForTransaction(): Asking {
  const giveUp = waitsForDatabase()
  const track = inScope((transaction: object) => {
    trackTransaction(transaction as Transaction)
    giveUp()
  })
  return { track, giveUp }
}
