import { CleanupHandler, currentScope, type ExceptionContext, type Scope } from '@athenaeum/exceptions'
import { invalid, isRecovering } from '@athenaeum/exceptions/integration'
import type { TrackedTransaction } from '../orms/activity.js'
import { fromKnex, type KnexTransaction } from '../orms/knex.js'
import { fromSequelize, type SequelizeTransaction } from '../orms/sequelize.js'
import { fromTypeorm, type QueryRunner } from '../orms/typeorm.js'
import { hasJustFailed, inBackground, isAnswered, noteFailure, whenUnused } from './failures.js'

interface Transaction {
  rollback(reason?: never): unknown
  /** Names it in reports. */
  readonly name?: string
}

const trackings = new WeakMap<object, { readonly scope: Scope; readonly untrack: () => void }>()

function recognize(given: unknown): TrackedTransaction {
  const shape = given as Partial<KnexTransaction & SequelizeTransaction & QueryRunner> | undefined
  if (typeof shape?.rollbackTransaction === 'function') return fromTypeorm(given as QueryRunner)
  if (typeof shape?.rollback !== 'function') {
    const expected = 'an object with a rollback() method, or a TypeORM query runner'
    throw invalid('The argument of trackTransaction()', expected, given)
  }
  if (typeof shape.isCompleted === 'function') return fromKnex(given as KnexTransaction)
  if (typeof shape.sequelize?.addHook === 'function') return fromSequelize(given as SequelizeTransaction)
  return { cleanup: () => (given as Transaction).rollback(), isClosed: () => Boolean(shape.finished) }
}

/**
 * Rolls the transaction back if the current scope fails. Returns a function to call once it is over;
 * a Knex or Sequelize transaction and a TypeORM query runner don't need that.
 */
export function trackTransaction(transaction: Transaction | QueryRunner): () => void {
  const scope = currentScope()
  const { cleanup, isClosed, idleTime } = recognize(transaction)
  const { name } = transaction as Transaction
  // Tracking it again must not roll it back twice.
  if (idleTime && trackings.get(transaction)?.scope === scope) trackings.get(transaction)?.untrack()
  let isTracked = true
  const spare = (): void => {
    if (idleTime) whenUnused({ idleTime, isClosed: () => !isTracked || isClosed() }, cleanup)
  }
  const forget = scope.track({
    kind: 'transaction',
    name: typeof name === 'string' ? `the transaction ${name}` : 'a transaction',
    cleanup: () => (idleTime && isAnswered(scope) ? spare() : cleanup()),
    isClosed,
    ...(idleTime && { idleTime, endsWithProcess: true }),
  })
  const untrack = (): void => {
    isTracked = false
    forget()
  }
  if (idleTime) trackings.set(transaction, { scope, untrack })
  // It was waiting for a connection when its scope failed, and has missed the handler.
  const isLate = idleTime !== undefined && hasJustFailed(scope) && !isRecovering()
  if (isLate && isAnswered(scope)) spare()
  else if (isLate) inBackground(() => scope.cleanUp('transaction'))
  return untrack
}

/** Rolls back the transactions of the scope that failed, newest first. */
export class RollsBackTransactions extends CleanupHandler {
  cleanup(_exception: Error, context: ExceptionContext): Promise<void> | undefined {
    noteFailure(context)
    return context.scope.cleanUp('transaction', context.timeLimit)
  }
}
