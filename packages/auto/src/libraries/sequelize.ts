import type { Library } from '../library.js'
import type { Class } from './callbacks.js'
import { trackForCaller } from './transactions.js'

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
          const begun = original.apply(this, args) as PromiseLike<unknown>
          // A savepoint goes with the transaction around it.
          if (Reflect.get(this, 'parent')) return begun
          const track = trackForCaller()
          return begun.then((result) => {
            track(this)
            return result
          })
        },
    )
  },
}
