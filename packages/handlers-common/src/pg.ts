import type { EventEmitter } from 'node:events'
import { inScope } from '@athenaeum/exceptions'
import {
  bindingCallbacks,
  type Class,
  type Copy,
  invalid,
  isRecovering,
  wrapMethod,
} from '@athenaeum/exceptions/integration'
import { inheritsFrom } from './connections/hooks.js'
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
  wrapMethod(
    target,
    'connect',
    (original) =>
      function (...args) {
        return connect(trackerOf(this), original(), args, this)
      },
  )
  wrapMethod(
    target,
    'query',
    (query) =>
      function (...args) {
        return trackerOf(this).oneStatement(() => query().apply(this, args))
      },
  )
  wrapMethod(
    target,
    'end',
    (end) =>
      function (...args) {
        // It waits for every client, so one that was never released would hang the shutdown.
        if (isRecovering()) trackerOf(this).reclaimLeaks(warnLeaked)
        return end().apply(this, args)
      },
  )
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
  const isSingle = typeof client?.query === 'function' && 'connectionParameters' in client && !('release' in client)
  if (!isSingle) throw invalid('The argument of trackConnection()', 'a pg.Client that has no pool', client)
  if (!relayOf(client)) trackClient(client as unknown as Client, options)
  return client
}

/** For `@athenaeum/auto`: a copy of `pg`. */
export function cover({ load, wrap }: Copy): void {
  const { Client, Pool } = load<{ Client: Class<'connect' | 'end'>; Pool: Class<never> }>()
  for (const name of ['connect', 'end'] as const) wrap(Client.prototype, name, (one) => bindingCallbacks(one, inScope))
  if (!('query' in Client.prototype)) throw new Error('it has no method query where one was expected')
  // pg-pool's own class, which `pg.Pool` and `pg.native.Pool` extend. This is the last step that can refuse the copy.
  trackPool(Object.getPrototypeOf(Pool.prototype))
  // Each client is tracked from its first statement on.
  hookQuery(Client.prototype as unknown as Client, (client) => {
    trackClient(client)
    return relayOf(client)
  })
}
