import { inScope } from '@athenaeum/exceptions'
import type { Class, Copy, Method } from '@athenaeum/exceptions/integration'

/** A command that waited for the connection is sent a second time, by other code. */
const seen = new WeakSet<object>()

export function cover({ load, wrap }: Copy): void {
  const { RedisClient } = load<{ RedisClient: Class<'internal_send_command'> }>()
  wrap(
    RedisClient.prototype,
    'internal_send_command',
    (send) =>
      function (...args) {
        const command = args[0] as { callback?: Method }
        if (typeof command?.callback === 'function' && !seen.has(command)) {
          seen.add(command)
          command.callback = inScope(command.callback)
        }
        return send.apply(this, args)
      },
  )
}
