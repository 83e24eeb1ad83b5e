import type { Library } from '../library.js'
import { type Class, keepingScope, type Method } from './callbacks.js'

interface Q {
  readonly makePromise: Class<'then'>
  nextTick: Method
}

export const q: readonly Library[] = [
  { name: 'q', package: 'q', versions: ['0', '1.0.0'] },
  {
    name: 'q',
    package: 'q',
    versions: ['1.0.0', '2'],
    cover({ load, wrap }) {
      const exports = load<Q>()
      wrap(exports.makePromise.prototype, 'then', keepingScope)
      // One tick runs the tasks of all requests.
      wrap(exports, 'nextTick', (original) => Object.assign(keepingScope(original), original))
    },
  },
  { name: 'q', package: 'q', versions: ['2', '1000'] },
]
