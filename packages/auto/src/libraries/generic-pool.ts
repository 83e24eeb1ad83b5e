import type { Library } from '../library.js'
import type { Class } from './callbacks.js'

export const genericPool: readonly Library[] = [
  { name: 'generic-pool', package: 'generic-pool', versions: ['0', '2.5.0'] },
  {
    name: 'generic-pool',
    package: 'generic-pool',
    versions: ['2.5.0', '4'],
    cover({ load }) {
      const { trackPool } =
        require('@athenaeum/handlers-common/generic-pool') as typeof import('@athenaeum/handlers-common/generic-pool')
      trackPool(load<{ Pool: Class<'acquire'> }>().Pool.prototype)
    },
  },
]
