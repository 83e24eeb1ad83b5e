import { invalid, isObject, read } from '@athenaeum/exceptions/internal'
import { SharedConnection } from './sqlite/shared-connection.js'

type Method = (...args: unknown[]) => unknown

const STATEMENT_METHODS = ['run', 'get', 'all', 'iterate']
const tracked = new WeakSet<object>()

function wrap(target: object, name: string, wrapper: (call: () => unknown, args: unknown[]) => unknown): void {
  const original = read(target, name) as Method | undefined
  if (typeof original !== 'function') return
  const value = function (this: object, ...args: unknown[]): unknown {
    return wrapper(() => original.apply(this, args), args)
  }
  Object.defineProperty(target, name, { value, configurable: true, writable: true })
}

/**
 * Ties each transaction on a `node:sqlite` or better-sqlite3 connection to the scope that began it. When
 * that scope fails, `RollsBackTransactions` rolls it back. Call it before preparing statements. Returns the database.
 *
 * @example
 * const db = trackDatabase(new DatabaseSync('shop.db'))
 */
export function trackDatabase<D extends { exec(sql: string): unknown; prepare(sql: string): unknown }>(database: D): D {
  const isUsable = isObject(database) && ('inTransaction' in database || 'isTransaction' in database)
  if (!isUsable || typeof database.exec !== 'function' || typeof database.prepare !== 'function') {
    const expected = 'a database with the shape of better-sqlite3, or from node:sqlite on Node.js 22.16 or later'
    throw invalid('The argument of trackDatabase()', expected, database)
  }
  if (tracked.has(database)) return database
  tracked.add(database)
  const shared = new SharedConnection(database)
  wrap(database, 'exec', (call, [sql]) => shared.execute(String(sql), call))
  wrap(database, 'prepare', (prepare, [sql]) => {
    const statement = prepare() as object
    for (const name of STATEMENT_METHODS) wrap(statement, name, (call) => shared.execute(String(sql), call))
    return statement
  })
  return database
}
