import type { Library } from '../library.js'
import { type Class, withCommandInScope } from './callbacks.js'

export const redis: Library = {
  name: 'redis',
  package: 'redis',
  versions: ['2.8.0', '4'],
  cover({ load, wrap }) {
    const { RedisClient } = load<{ RedisClient: Class<'internal_send_command'> }>()
    wrap(RedisClient.prototype, 'internal_send_command', withCommandInScope('callback'))
  },
}

/** From 4 on it answers with promises, which keep their caller's scope. */
export const redisWithPromises: Library = { name: 'redis', package: 'redis', versions: ['4', '1000'] }
