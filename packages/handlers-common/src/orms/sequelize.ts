import type { Class, Copy } from '@athenaeum/exceptions/integration'
import { Activity, askForTransaction, type Track, type TrackedTransaction } from './activity.js'

type Hook = (options: { transaction?: SequelizeTransaction | null }) => void

export interface SequelizeTransaction {
  readonly sequelize: { addHook(type: string, hook: Hook): unknown }
  /** That of a savepoint. */
  readonly parent?: SequelizeTransaction
  readonly finished?: string
  rollback(): unknown
}

const hooked = new WeakSet<object>()
const activities = new WeakMap<SequelizeTransaction, Activity>()

function tell(event: 'start' | 'finish'): Hook {
  return ({ transaction }) => {
    for (let each = transaction; each; each = each.parent) activities.get(each)?.[event]()
  }
}

export function fromSequelize(transaction: SequelizeTransaction): TrackedTransaction {
  const { sequelize } = transaction
  if (!hooked.has(sequelize)) {
    hooked.add(sequelize)
    sequelize.addHook('beforeQuery', tell('start'))
    sequelize.addHook('afterQuery', tell('finish'))
  }
  const activity = new Activity()
  activities.set(transaction, activity)
  // A savepoint is over with its parent, whose connection may be another scope's by now.
  const isOver = (each?: SequelizeTransaction): boolean =>
    each !== undefined && (!!each.finished || isOver(each.parent))
  return { cleanup: () => transaction.rollback(), isClosed: () => isOver(transaction), usage: activity.usage() }
}

/** For `@athenaeum/auto`: a copy of Sequelize. */
export function coverSequelize({ load, wrap }: Copy, trackTransaction: Track): void {
  wrap(
    load<{ Transaction: Class<'prepareEnvironment'> }>().Transaction.prototype,
    'prepareEnvironment',
    (original) =>
      function (...args) {
        const begun = original.apply(this, args) as Promise<unknown>
        // A savepoint goes with the transaction around it.
        if (Reflect.get(this, 'parent')) return begun
        const { track, giveUp } = askForTransaction(trackTransaction)
        return begun
          .then((result) => {
            track(this)
            return result
          })
          .finally(giveUp)
      },
  )
}
