import type { Library } from '../library.js'
import { type Class, unlessPooled, withCommandInScope } from './callbacks.js'
import { trackingOnceBegun } from './single-connection.js'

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
      unlessPooled('_enqueue', (original) => trackingOnceBegun(inScope(original), trackConnection, connectionOf)),
    )
    trackPool(load<Class<'getConnection'>>('lib/Pool.js').prototype)
  },
}
