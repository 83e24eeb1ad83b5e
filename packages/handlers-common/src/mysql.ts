import { inScope } from '@athenaeum/exceptions'
import {
  bindingCallbacks,
  type Class,
  type Copy,
  invalid,
  type Method,
  read,
  wrapMethod,
} from '@athenaeum/exceptions/integration'
import { unknownScope } from '@athenaeum/exceptions/internal'
import { inheritsFrom, widenStacks } from './connections/hooks.js'
import { relayOf } from './connections/relay.js'
import { type ConnectionOptions, isOrms, trackSingle } from './connections/single-connection.js'
import type { PoolConnection } from './mysql/connection.js'
import { adaptDriver, singleIn } from './mysql/driver.js'
import { type ConnectionControls, type ConnectionEvents, PoolTracker } from './pool.js'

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
  wrapMethod(connection, 'release', (release) => () => (events.release() ? release().call(connection) : undefined))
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

function getConnection(original: () => Method<Pool>): Method<Pool> {
  return function (...args) {
    const [callback] = args
    if (typeof callback !== 'function' || IS_WAITING in callback) return original().apply(this, args)
    const answer = inScope(callback as Callback)
    return trackerOf(this).borrow(
      (grant: Callback & { [IS_WAITING]?: true }) => {
        grant[IS_WAITING] = true
        original().call(this, grant)
      },
      (error, connection) => (connection ? answer(error, connection) : answer(error)),
    )
  }
}

function releaseConnection(original: () => Method<Pool>): Method<Pool> {
  return function (...args) {
    const connection = args[0] as PoolConnection
    const mayRelease = trackerOf(this).release(connection)
    // The pool also calls it for a connection that it has dropped.
    if (!mayRelease && connection._pool) return undefined
    // mysql2 passes a healthy connection straight to the next callback, which has its own scope.
    const asksAgain = this._connectionQueue.length > 0 && (!connection._pool || '_protocol' in connection)
    // Neither the next in line nor a new socket may inherit the scope that released.
    return asksAgain ? unknownScope.run(() => original().apply(this, args)) : original().apply(this, args)
  }
}

function oneStatement(original: () => Method<Pool>): Method<Pool> {
  return function (...args) {
    const narrow = widenStacks()
    try {
      return trackerOf(this).oneStatement(() => original().apply(this, args))
    } finally {
      narrow()
    }
  }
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
  if ('execute' in pool) wrapMethod(pool, 'execute', oneStatement)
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

/**
 * For the method by which a driver sends each command: a connection with no pool is tracked from its first command that
 * is the program's. Tracking gives the object a method of its own, which that command must pass too.
 */
function trackingSingles(name: string, send: Method<object>): Method<object> {
  return function (...args) {
    const connection = (read(this, '_connection') ?? this) as PoolConnection
    const isProgramsCommand = ['sql', 'onResult', '_callback'].some((key) => read(args[0], key) !== undefined)
    if (Object.hasOwn(this, name) || !isProgramsCommand || !singleIn(connection)) return send.apply(this, args)
    trackConnection(connection)
    return (Reflect.get(this, name) as Method).apply(this, args)
  }
}

/** For `@athenaeum/auto`: a copy of `mysql` or of `mysql2`. */
export function cover({ load, wrap }: Copy): void {
  const { Connection, Pool } = load<{ Connection?: Class<'addCommand' | 'connect'>; Pool: Class<'getConnection'> }>()
  if (!Connection) {
    wrap(load<Class<'_enqueue'>>('lib/protocol/Protocol.js').prototype, '_enqueue', (send) =>
      trackingSingles('_enqueue', send),
    )
    trackPool(load<Class<'getConnection'>>('lib/Pool.js').prototype)
    return
  }
  wrap(Connection.prototype, 'addCommand', (send) => trackingSingles('addCommand', send))
  wrap(Connection.prototype, 'connect', (connect) => bindingCallbacks(connect, inScope))
  // From 3.11 on, a base class has the methods.
  trackPool(Object.hasOwn(Pool.prototype, 'getConnection') ? Pool.prototype : Object.getPrototypeOf(Pool.prototype))
}
