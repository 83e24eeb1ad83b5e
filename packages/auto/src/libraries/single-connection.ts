import type { Method } from './callbacks.js'

const BEGINS = /^\s*(?:begin|start\s+transaction)\b[^;]*(?:;\s*)?$/i
/** Knex and Sequelize mark their connections, and their transactions are tracked as such. */
const ORM_MARKS = ['__knexUid', 'uuid']

type Track = (connection: never, options: { isInTransaction: boolean }) => unknown

/** For a method that sends a statement: a connection with no pool is tracked from its first transaction on. */
export function trackingOnceBegun(send: Method, track: Track, connectionOf = (self: object): object => self): Method {
  return function (...args) {
    const result = send.apply(this, args)
    const statement = args[0] as string | { sql?: unknown; text?: unknown } | undefined
    const sql = typeof statement === 'string' ? statement : (statement?.sql ?? statement?.text)
    if (typeof sql !== 'string' || !BEGINS.test(sql)) return result
    const connection = connectionOf(this)
    const isSingle = !ORM_MARKS.some((mark) => mark in connection) && !('release' in connection)
    if (isSingle) track(connection as never, { isInTransaction: true })
    return result
  }
}
