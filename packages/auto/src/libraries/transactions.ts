import { currentScope, inScope } from '@athenaeum/exceptions'
import { trackTransaction } from '@athenaeum/handlers-common'

type Transaction = Parameters<typeof trackTransaction>[0]

/** Call it when a transaction is asked for. Returns what tracks it for the asker, whoever runs when it has begun. */
export function trackForCaller(): (transaction: object) => void {
  const { failed, ended } = currentScope()
  // A timer or queue that some failed request happened to start carries its context for good, and must go on working.
  if (failed && ended) return () => {}
  return inScope((transaction) => void trackTransaction(transaction as Transaction))
}
