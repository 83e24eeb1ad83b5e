import type { Library } from '../library.js'
import { type Class, unlessTracked, withCommandInScope } from './callbacks.js'
import { trackingFromFirstStatement } from './single-connection.js'

export const mysql: Library = {
  name: 'mysql',
  package: 'mysql',
  versions: ['2.16.0', '3'],
  cover({ load, wrap }) {
    const { trackConnection, trackPool } =
      require('@athenaeum/handlers-common/mysql') as typeof import('@athenaeum/handlers-common/mysql')
    const Protocol = load<Class<'_enqueue'>>('lib/protocol/Protocol.js')
    const inScope = withCommandInScope('_callback')
    const connectionOf = (protocol: object): object => Reflect.get(protocol, '_connection') as object
    wrap(
      Protocol.prototype,
      '_enqueue',
      unlessTracked('_enqueue', (original) =>
        trackingFromFirstStatement('_enqueue', inScope(original), trackConnection, connectionOf),
      ),
    )
    trackPool(load<Class<'getConnection'>>('lib/Pool.js').prototype)
  },
}
