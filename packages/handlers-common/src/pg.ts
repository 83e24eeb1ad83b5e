import type { EventEmitter } from 'node:events'
import { invalid, isRecovering } from '@athenaeum/exceptions/integration'
import { relayOf } from './connections/relay.js'
import { type ConnectionOptions, isOrms, trackSingle } from './connections/single-connection.js'
import { PoolTracker } from './pool.js'
import {
  adaptClient,
  adaptPooledClient,
  type Client,
  hookQuery,
  onUnheardError,
  warnDropped,
} from './postgres/client.js'
import { connect } from './postgres/connect.js'
import { inheritsFrom, wrapMethod } from './wrap-method.js'

interface Pool extends EventEmitter {
  readonly Promise: PromiseConstructor
}

const tracked = new WeakSet<object>()
const trackers = new WeakMap<Pool, PoolTracker<Client>>()

function trackerOf(pool: Pool): PoolTracker<Client> {
  let tracker = trackers.get(pool)
  if (tracker) return tracker
  tracker = new PoolTracker({
    name: 'a PostgreSQL client',
    adapt: adaptPooledClient,
    giveBack: (client) => client.release(),
    // Under `auto` it is the class that is tracked, and the program never asked for us.
    isLenient: !tracked.has(pool),
  })
  trackers.set(pool, tracker)
  onUnheardError(pool, (error) => warnDropped('an idle', error))
  return tracker
}

function warnLeaked(): void {
  process.emitWarning('A PostgreSQL client was never released, and was taken back so that the pool can end.', {
    code: 'ATHENAEUM_PG_LEAKED',
  })
}

/**
 * Ties each client that is borrowed from a `pg` pool to the scope that asked for it. When that scope
 * fails, `RollsBackTransactions` rolls the client back and closes it. Returns the pool.
 *
 * @example
 * const pool = trackPool(new pg.Pool())
 */
export function trackPool<P extends { connect(): unknown; end(): unknown; totalCount: number }>(pgPool: P): P {
  if (typeof pgPool?.connect !== 'function' || !('totalCount' in pgPool)) {
    throw invalid('The argument of trackPool()', 'a pg.Pool', pgPool)
  }
  if (inheritsFrom(tracked, pgPool)) return pgPool
  tracked.add(pgPool)
  const target = pgPool as unknown as Pool
  wrapMethod(target, 'connect', (original, args, pool) => connect(trackerOf(pool), original, args, pool))
  wrapMethod(target, 'query', (query, args, pool) => trackerOf(pool).oneStatement(() => query.apply(pool, args)))
  wrapMethod(target, 'end', (end, args, pool) => {
    // It waits for every client, so one that was never released would hang the shutdown.
    if (isRecovering()) trackerOf(pool).reclaimLeaks(warnLeaked)
    return end.apply(pool, args)
  })
  return pgPool
}

function trackClient(client: Client, options?: ConnectionOptions): void {
  const dialect = { name: 'a transaction', secondBegin: 'joins', isOrms: () => isOrms(client) } as const
  trackSingle(dialect, (events) => adaptClient(client, events), options)
}

/** Ties each transaction on a `pg.Client` that has no pool to the scope that began it. Returns the client. */
export function trackConnection<C extends { query(...args: never[]): unknown }>(
  client: C,
  options?: ConnectionOptions,
): C {
  // Under `auto` it is the class, and each client is tracked from its first statement on.
  if (typeof client?.query === 'function' && Object.hasOwn(client, 'constructor')) {
    hookQuery(client as unknown as Client, trackClient)
    return client
  }
  const isSingle = typeof client?.query === 'function' && 'connectionParameters' in client && !('release' in client)
  if (!isSingle) throw invalid('The argument of trackConnection()', 'a pg.Client that has no pool', client)
  if (!relayOf(client)) trackClient(client as unknown as Client, options)
  return client
}
