import type { Library } from '../library.js'
import { type Class, unlessPooled, withCommandInScope } from './callbacks.js'

export const mysql: Library = {
  name: 'mysql',
  package: 'mysql',
  versions: ['2.16.0', '3'],
  cover({ load, wrap }) {
    const { trackPool } =
      require('@athenaeum/handlers-common/mysql') as typeof import('@athenaeum/handlers-common/mysql')
    const Protocol = load<Class<'_enqueue'>>('lib/protocol/Protocol.js')
    wrap(Protocol.prototype, '_enqueue', unlessPooled('_enqueue', withCommandInScope('_callback')))
    trackPool(load<Class<'getConnection'>>('lib/Pool.js').prototype)
  },
}
