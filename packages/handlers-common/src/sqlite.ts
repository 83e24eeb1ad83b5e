import { invalid } from '@athenaeum/exceptions/integration'
import { type Connection, SharedConnection } from './sqlite/shared-connection.js'
import { inheritsFrom, wrapMethod } from './wrap-method.js'

const STATEMENT_METHODS = ['run', 'get', 'all', 'iterate']
/** How a database says whether a transaction is open. */
const SIGNS = ['inTransaction', 'isTransaction']
const tracked = new WeakSet<object>()
const connections = new WeakMap<Connection, SharedConnection>()

function sharedOf(connection: Connection): SharedConnection {
  const shared = connections.get(connection) ?? new SharedConnection(connection)
  connections.set(connection, shared)
  return shared
}

/**
 * Ties each transaction on a `node:sqlite` or better-sqlite3 connection to the scope that began it. When
 * that scope fails, `RollsBackTransactions` rolls it back. Call it before preparing statements. Returns the database.
 *
 * @example
 * const db = trackDatabase(new DatabaseSync('shop.db'))
 */
export function trackDatabase<D extends { exec(sql: string): unknown; prepare(sql: string): unknown }>(database: D): D {
  const isUsable = Object(database) === database && SIGNS.some((key) => key in database)
  const isPrototype = Object(database) === database && Object.hasOwn(database, 'constructor')
  if (!(isUsable || isPrototype) || typeof database.exec !== 'function' || typeof database.prepare !== 'function') {
    const expected = 'a database with the shape of better-sqlite3, or from node:sqlite on Node.js 22.16 or later'
    throw invalid('The argument of trackDatabase()', expected, database)
  }
  // Under `auto` it is a whole class, and a program that never asked for us may share its transactions on purpose.
  if (!isPrototype) sharedOf(database).reserveTransactions()
  if (inheritsFrom(tracked, database)) return database
  tracked.add(database)
  wrapMethod(database, 'exec', (exec, args, self) =>
    sharedOf(self).execute(String(args[0]), () => exec.apply(self, args)),
  )
  wrapMethod(database, 'prepare', (prepare, args, self) => {
    const statement = prepare.apply(self, args) as object
    const shared = sharedOf(self)
    const sql = String(args[0])
    for (const name of STATEMENT_METHODS) {
      wrapMethod(statement, name, (run, values) => shared.execute(sql, () => run.apply(statement, values)))
    }
    return statement
  })
  return database
}
