import { inScope } from '@athenaeum/exceptions'
import type { Library } from '../library.js'
import { type Class, type Method, unlessPooled, withCallbacksInScope } from './callbacks.js'
import { trackingOnceBegun } from './single-connection.js'

interface Pg {
  readonly Client: Class<'query' | 'connect' | 'end'>
  readonly Pool: Class<never>
}

/** A query may also carry its callback in its config. */
function query(original: Method): Method {
  const withArguments = withCallbacksInScope(original)
  return function (...args) {
    const config = args[0] as { callback?: unknown; submit?: unknown } | null | undefined
    if (typeof config?.callback !== 'function') return withArguments.apply(this, args)
    if (config.submit) config.callback = inScope(config.callback as Method)
    else if (!args.some((arg) => typeof arg === 'function')) args[2] = config.callback
    return withArguments.apply(this, args)
  }
}

export const pg: Library = {
  name: 'pg',
  package: 'pg',
  versions: ['8.0.3', '9'],
  cover({ load, wrap }) {
    const { trackConnection, trackPool } =
      require('@athenaeum/handlers-common/pg') as typeof import('@athenaeum/handlers-common/pg')
    const { Client, Pool } = load<Pg>()
    wrap(
      Client.prototype,
      'query',
      unlessPooled('query', (original) => trackingOnceBegun(query(original), trackConnection)),
    )
    wrap(Client.prototype, 'connect', withCallbacksInScope)
    wrap(Client.prototype, 'end', withCallbacksInScope)
    // pg-pool's own class, which `pg.Pool` and `pg.native.Pool` extend.
    trackPool(Object.getPrototypeOf(Pool.prototype))
  },
}
