import type { Method } from './callbacks.js'

type Track = (connection: never) => unknown

/**
 * For the method by which a MySQL driver sends a command: a connection with no pool is tracked from its first
 * statement on. Tracking gives the object a method of its own, which that statement must pass too.
 */
export function trackingFromFirstStatement(
  name: string,
  send: Method,
  track: Track,
  connectionOf = (self: object): object => self,
): Method {
  return function (...args) {
    const connection = connectionOf(this)
    const isStatement = (args[0] as { sql?: unknown } | undefined)?.sql !== undefined
    if (!isStatement || '_pool' in connection) return send.apply(this, args)
    track(connection as never)
    return (Object.hasOwn(this, name) ? (Reflect.get(this, name) as Method) : send).apply(this, args)
  }
}
