import { CleanupHandler, currentScope, type ExceptionContext } from '@athenaeum/exceptions'
import { invalid, read, refusal } from '@athenaeum/exceptions/internal'

interface Transaction {
  rollback(reason?: never): unknown
  /** Names it in reports. */
  readonly name?: string
}

/** Knex has `isCompleted()`, and Sequelize sets `finished`. */
function isOver(transaction: Transaction): boolean {
  const isCompleted = read(transaction, 'isCompleted')
  return typeof isCompleted === 'function'
    ? isCompleted.call(transaction) === true
    : Boolean(read(transaction, 'finished'))
}

/**
 * Rolls the transaction back if the current scope fails. Returns a function to call once it is over;
 * Knex and Sequelize transactions don't need that.
 */
export function trackTransaction(transaction: Transaction): () => void {
  if (typeof transaction?.rollback !== 'function') {
    throw invalid('The argument of trackTransaction()', 'an object with a rollback() method', transaction)
  }
  return currentScope().track({
    kind: 'transaction',
    name: typeof transaction.name === 'string' ? `the transaction ${transaction.name}` : 'a transaction',
    // Given no reason, Knex resolves its transaction() call as if the work had been committed.
    cleanup: () =>
      'isCompleted' in transaction ? transaction.rollback(refusal('commit') as never) : transaction.rollback(),
    isClosed: () => isOver(transaction),
  })
}

/** Rolls back the transactions of the scope that failed, newest first. */
export class RollsBackTransactions extends CleanupHandler {
  cleanup(_exception: Error, { scope, timeLimit }: ExceptionContext): Promise<void> | undefined {
    return scope.cleanUp('transaction', timeLimit)
  }
}
