import { currentScope } from '@athenaeum/exceptions'
import { type Class, type Copy, invalid, noteLikelyCause, wrapMethod } from '@athenaeum/exceptions/integration'
import { inheritsFrom, widenStacks } from './connections/hooks.js'
import { type Connection, SharedConnection } from './sqlite/shared-connection.js'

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

function hookStatement(statement: object, shared: SharedConnection, sql: string): object {
  for (const name of STATEMENT_METHODS.filter((one) => one in statement)) {
    wrapMethod(
      statement,
      name,
      (run) =>
        (...values) =>
          shared.execute(sql, () => run().apply(statement, values)),
    )
  }
  return statement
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
  wrapMethod(
    database,
    'exec',
    (exec) =>
      function (...args) {
        return sharedOf(this).execute(String(args[0]), () => exec().apply(this, args))
      },
  )
  wrapMethod(
    database,
    'prepare',
    (prepare) =>
      function (...args) {
        const narrow = widenStacks()
        try {
          return hookStatement(prepare().apply(this, args) as object, sharedOf(this), String(args[0]))
        } catch (error) {
          noteLikelyCause(currentScope(), error, args[0])
          throw error
        } finally {
          narrow()
        }
      },
  )
  return database
}

/** For `@athenaeum/auto`: `node:sqlite`, or a copy of better-sqlite3 or libsql. */
export function cover({ load }: Copy, file?: string): void {
  const exports = load<Class<'exec' | 'prepare'> & { DatabaseSync?: Class<'exec' | 'prepare'> }>(file)
  trackDatabase((exports.DatabaseSync ?? exports).prototype)
}
