import type { Library } from '../library.js'
import { type Class, unlessTracked, withCallbacksInScope, withCommandInScope } from './callbacks.js'
import { trackingFromFirstStatement } from './single-connection.js'

export const mysql2: Library = {
  name: 'mysql2',
  package: 'mysql2',
  versions: ['1.7.0', '4'],
  cover({ load, wrap }) {
    const { trackConnection, trackPool } =
      require('@athenaeum/handlers-common/mysql') as typeof import('@athenaeum/handlers-common/mysql')
    const { Connection, Pool } = load<{ Connection: Class<'addCommand' | 'connect'>; Pool: Class<'getConnection'> }>()
    const inScope = withCommandInScope('onResult')
    wrap(
      Connection.prototype,
      'addCommand',
      unlessTracked('addCommand', (original) =>
        trackingFromFirstStatement('addCommand', inScope(original), trackConnection),
      ),
    )
    wrap(Connection.prototype, 'connect', withCallbacksInScope)
    // From 3.11 on, a base class has the methods.
    trackPool(Object.hasOwn(Pool.prototype, 'getConnection') ? Pool.prototype : Object.getPrototypeOf(Pool.prototype))
  },
}
