import type { Library } from '../library.js'
import { type Class, withCallbacksInScope } from './callbacks.js'

interface Pg {
  readonly Client: Class<'query' | 'connect' | 'end'>
  readonly Pool: Class<never>
}

export const pg: Library = {
  name: 'pg',
  package: 'pg',
  versions: ['8.0.3', '9'],
  cover({ load, wrap }) {
    const { trackConnection, trackPool } =
      require('@athenaeum/handlers-common/pg') as typeof import('@athenaeum/handlers-common/pg')
    const { Client, Pool } = load<Pg>()
    wrap(Client.prototype, 'connect', withCallbacksInScope)
    wrap(Client.prototype, 'end', withCallbacksInScope)
    trackConnection(Client.prototype)
    // pg-pool's own class, which `pg.Pool` and `pg.native.Pool` extend.
    trackPool(Object.getPrototypeOf(Pool.prototype))
  },
}
