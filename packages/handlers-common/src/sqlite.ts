import { invalid } from '@athenaeum/exceptions/integration'
import { SharedConnection } from './sqlite/shared-connection.js'
import { wrapMethod } from './wrap-method.js'

const STATEMENT_METHODS = ['run', 'get', 'all', 'iterate']
const tracked = new WeakSet<object>()

/**
 * Ties each transaction on a `node:sqlite` or better-sqlite3 connection to the scope that began it. When
 * that scope fails, `RollsBackTransactions` rolls it back. Call it before preparing statements. Returns the database.
 *
 * @example
 * const db = trackDatabase(new DatabaseSync('shop.db'))
 */
export function trackDatabase<D extends { exec(sql: string): unknown; prepare(sql: string): unknown }>(database: D): D {
  const isUsable = Object(database) === database && ('inTransaction' in database || 'isTransaction' in database)
  if (!isUsable || typeof database.exec !== 'function' || typeof database.prepare !== 'function') {
    const expected = 'a database with the shape of better-sqlite3, or from node:sqlite on Node.js 22.16 or later'
    throw invalid('The argument of trackDatabase()', expected, database)
  }
  if (tracked.has(database)) return database
  tracked.add(database)
  const shared = new SharedConnection(database)
  wrapMethod(database, 'exec', (exec, args, self) => shared.execute(String(args[0]), () => exec.apply(self, args)))
  wrapMethod(database, 'prepare', (prepare, args, self) => {
    const statement = prepare.apply(self, args) as object
    const sql = String(args[0])
    for (const name of STATEMENT_METHODS) {
      wrapMethod(statement, name, (run, values) => shared.execute(sql, () => run.apply(statement, values)))
    }
    return statement
  })
  return database
}
