import { inScope } from '@athenaeum/exceptions'
import { invalid } from '@athenaeum/exceptions/integration'
import { nobody } from './connections/nobody.js'
import { relayOf } from './connections/relay.js'
import { type ConnectionOptions, isOrms, trackSingle } from './connections/single-connection.js'
import type { PoolConnection } from './mysql/connection.js'
import { adaptDriver, singleIn } from './mysql/driver.js'
import { type ConnectionControls, type ConnectionEvents, PoolTracker } from './pool.js'
import { inheritsFrom, type Method, wrapMethod } from './wrap-method.js'

type Callback = (error: unknown, connection?: PoolConnection) => void

interface Pool {
  /** The pool behind a promise pool of `mysql2`. */
  readonly pool?: Pool
  readonly _connectionQueue: { readonly length: number }
  getConnection?: unknown
  releaseConnection?: unknown
}

const tracked = new WeakSet<object>()
const trackers = new WeakMap<Pool, PoolTracker<PoolConnection>>()
/** Marks our own callbacks, which a pool passes to `getConnection` again when their turn comes. */
const IS_WAITING = Symbol('athenaeum.waiting')

function adapt(connection: PoolConnection, events: ConnectionEvents): ConnectionControls {
  wrapMethod(connection, 'release', (release) => (events.release() ? release.call(connection) : undefined))
  return adaptDriver(connection, events)
}

function trackerOf(pool: Pool): PoolTracker<PoolConnection> {
  let tracker = trackers.get(pool)
  if (tracker) return tracker
  // Under `auto` it is the class that is tracked, and the program never asked for us.
  const isLenient = !tracked.has(pool)
  tracker = new PoolTracker({
    name: 'a MySQL connection',
    adapt,
    giveBack: (connection) => connection.release(),
    isLenient,
  })
  trackers.set(pool, tracker)
  return tracker
}

function getConnection(original: Method, args: unknown[], pool: Pool): unknown {
  const [callback] = args
  if (typeof callback !== 'function' || IS_WAITING in callback) return original.apply(pool, args)
  const answer = inScope(callback as Callback)
  return trackerOf(pool).borrow(
    (grant: Callback & { [IS_WAITING]?: true }) => {
      grant[IS_WAITING] = true
      original.call(pool, grant)
    },
    (error, connection) => (connection ? answer(error, connection) : answer(error)),
  )
}

function releaseConnection(original: Method, args: unknown[], pool: Pool): unknown {
  const connection = args[0] as PoolConnection
  // The pool also calls it for a connection that it has dropped.
  if (!trackerOf(pool).release(connection) && connection._pool) return undefined
  // mysql2 passes a healthy connection straight to the next callback, which has its own scope.
  const asksAgain = pool._connectionQueue.length > 0 && (!connection._pool || '_protocol' in connection)
  // Neither the next in line nor a new socket may inherit the scope that released.
  return asksAgain ? nobody.run(() => original.apply(pool, args)) : original.apply(pool, args)
}

function oneStatement(original: Method, args: unknown[], pool: Pool): unknown {
  return trackerOf(pool).oneStatement(() => original.apply(pool, args))
}

/**
 * Ties each connection that is borrowed from a `mysql` or `mysql2` pool, with callbacks or promises, to the scope that
 * asked for it. When that scope fails, `RollsBackTransactions` rolls the connection back and closes it. Returns the pool.
 *
 * @example
 * const pool = trackPool(mysql.createPool({ host, user, database }))
 */
export function trackPool<P extends { getConnection(...args: never[]): unknown }>(mysqlPool: P): P {
  const given = mysqlPool as unknown as Pool | undefined
  const pool = given?.pool ?? given
  if (typeof pool?.getConnection !== 'function' || typeof pool.releaseConnection !== 'function') {
    throw invalid('The argument of trackPool()', 'a pool of mysql or mysql2', mysqlPool)
  }
  if (inheritsFrom(tracked, pool)) return mysqlPool
  tracked.add(pool)
  wrapMethod(pool, 'getConnection', getConnection)
  wrapMethod(pool, 'releaseConnection', releaseConnection)
  wrapMethod(pool, 'query', oneStatement)
  wrapMethod(pool, 'execute', oneStatement)
  return mysqlPool
}

/** Ties each transaction on a `mysql` or `mysql2` connection that has no pool to the scope that began it. Returns it. */
export function trackConnection<C extends { query(...args: never[]): unknown }>(
  given: C,
  options?: ConnectionOptions,
): C {
  const connection = singleIn(given)
  if (!connection)
    throw invalid('The argument of trackConnection()', 'a connection of mysql or mysql2 that has no pool', given)
  const dialect = { name: 'a transaction', secondBegin: 'commits', isOrms: () => isOrms(connection) } as const
  if (!relayOf(connection)) trackSingle(dialect, (events) => adaptDriver(connection, events), options)
  return given
}
