import { type Class, type Copy, refusal } from '@athenaeum/exceptions/integration'
import { Activity, askForTransaction, type Track, type TrackedTransaction } from './activity.js'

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

type Container = (transaction: object) => unknown

/** For `@athenaeum/auto`: a copy of Knex. */
export function coverKnex({ load, wrap, version }: Copy, trackTransaction: Track): void {
  const file = version.startsWith('0.21.') ? 'lib/transaction.js' : 'lib/execution/transaction.js'
  wrap(
    load<Class<'_evaluateContainer'>>(file).prototype,
    '_evaluateContainer',
    (original) =>
      function (config, container) {
        // A savepoint goes with the transaction around it.
        if (Reflect.get(this, 'outerTx')) return original.call(this, config, container)
        const { track, giveUp } = askForTransaction(trackTransaction)
        const result = original.call(this, config, (transaction: object) => {
          track(transaction)
          return (container as Container)(transaction)
        })
        return (result as Promise<unknown>).finally(giveUp)
      },
  )
}
