import type { Library } from '../library.js'
import type { Class } from './callbacks.js'
import { askForTransaction } from './transactions.js'

export const sequelize: Library = {
  name: 'sequelize',
  package: 'sequelize',
  versions: ['5.22.5', '7'],
  cover({ load, wrap }) {
    wrap(
      load<{ Transaction: Class<'prepareEnvironment'> }>().Transaction.prototype,
      'prepareEnvironment',
      (original) =>
        function (...args) {
          const begun = original.apply(this, args) as Promise<unknown>
          // A savepoint goes with the transaction around it.
          if (Reflect.get(this, 'parent')) return begun
          const { track, giveUp } = askForTransaction()
          return begun
            .then((result) => {
              track(this)
              return result
            })
            .finally(giveUp)
        },
    )
  },
}
