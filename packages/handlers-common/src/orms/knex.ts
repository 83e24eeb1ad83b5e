import { refusal } from '@athenaeum/exceptions/integration'
import { Activity, type TrackedTransaction } from './activity.js'

export interface KnexTransaction {
  readonly client?: { on(event: string, listener: (query: { sql?: string }) => void): unknown }
  isCompleted(): boolean
  commit: () => unknown
  rollback(reason: Error): unknown
}

/** Knex announces these, but not their replies. */
const TRANSACTION_CONTROL = /^(?:SAVEPOINT|RELEASE|ROLLBACK|COMMIT)\b/

export function fromKnex(transaction: KnexTransaction): TrackedTransaction {
  const activity = new Activity()
  const { client } = transaction
  client?.on('query', ({ sql = '' }) => TRANSACTION_CONTROL.test(sql) || activity.start())
  client?.on('query-response', activity.finish)
  client?.on('query-error', activity.finish)
  return {
    cleanup() {
      // Knex resolves a commit() after a rollback, and with no reason given its transaction() call too.
      transaction.commit = () => Promise.reject(refusal('commit'))
      return transaction.rollback(refusal('commit'))
    },
    isClosed: () => transaction.isCompleted() === true,
    usage: activity.usage(),
  }
}
