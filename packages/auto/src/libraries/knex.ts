import type { Library } from '../library.js'
import type { Class } from './callbacks.js'
import { askForTransaction } from './transactions.js'

type Container = (transaction: object) => unknown

export const knex: Library = {
  name: 'knex',
  package: 'knex',
  versions: ['0.21.21', '4'],
  cover({ load, wrap, version }) {
    const file = version.startsWith('0.21.') ? 'lib/transaction.js' : 'lib/execution/transaction.js'
    wrap(
      load<Class<'_evaluateContainer'>>(file).prototype,
      '_evaluateContainer',
      (original) =>
        function (config, container) {
          // A savepoint goes with the transaction around it.
          if (Reflect.get(this, 'outerTx')) return original.call(this, config, container)
          const { track, giveUp } = askForTransaction()
          const result = original.call(this, config, (transaction: object) => {
            track(transaction)
            return (container as Container)(transaction)
          })
          return (result as Promise<unknown>).finally(giveUp)
        },
    )
  },
}
