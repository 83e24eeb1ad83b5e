import { CleanupHandler, currentScope, type ExceptionContext, type Scope } from '@athenaeum/exceptions'
import { invalid, isRecovering } from '@athenaeum/exceptions/integration'
import { type Borrower, refusesBorrow } from '@athenaeum/exceptions/internal'
import { inBackground } from '../connections/refusals.js'
import type { TrackedTransaction } from '../orms/activity.js'
import { fromKnex, type KnexTransaction } from '../orms/knex.js'
import { fromSequelize, type SequelizeTransaction } from '../orms/sequelize.js'
import { fromTypeorm, type QueryRunner } from '../orms/typeorm.js'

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
  const tracked = recognize(transaction)
  const { cleanup, isClosed, usage } = tracked
  const isOrms = usage !== undefined
  const { name } = transaction as Transaction
  // Tracking it again must not roll it back twice.
  if (isOrms && trackings.get(transaction)?.scope === scope) trackings.get(transaction)?.untrack()
  // It was waiting for a connection when its scope failed, and has missed the handler.
  const askedAt = (scope as Borrower).waitingSince ?? Number.NEGATIVE_INFINITY
  const isLate = isOrms && refusesBorrow(scope, askedAt) && !isRecovering()
  const untrack = scope.track({
    ...(isLate ? { cleanup, isClosed } : tracked),
    kind: 'transaction',
    name: typeof name === 'string' ? `the transaction ${name}` : 'a transaction',
    endsWithProcess: isOrms,
  })
  if (isOrms) trackings.set(transaction, { scope, untrack })
  if (isLate) inBackground(() => scope.cleanUp('transaction'))
  return untrack
}

/** Rolls back the transactions of the scope that failed, newest first. */
export class RollsBackTransactions extends CleanupHandler {
  static readonly isOptionalAtExit = true

  cleanup(_exception: Error, context: ExceptionContext): Promise<void> | undefined {
    return context.scope.cleanUp('transaction', context.timeLimit)
  }
}
