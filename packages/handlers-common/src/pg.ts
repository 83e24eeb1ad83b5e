import { clearInterval, setInterval } from 'node:timers'
import { currentScope, Scope } from '@athenaeum/exceptions'
import { invalid, isRecovering, refusal } from '@athenaeum/exceptions/internal'
import { type Callback, type Client, inScope, type Pool } from './postgres/driver.js'
import { Lease } from './postgres/lease.js'

/** How long a client must lie unused, while the pool is ending, to count as leaked. */
const LEAK_AFTER = 250

const tracked = new WeakSet<object>()

/**
 * Ties each client that is borrowed from a `pg` pool to the scope that asked for it. When that scope
 * fails, `RollsBackTransactions` rolls back and frees the client. Returns the pool.
 *
 * @example
 * const pool = trackPool(new pg.Pool())
 */
export function trackPool<P extends { connect(): unknown; end(): unknown; totalCount: number }>(pgPool: P): P {
  if (typeof pgPool?.connect !== 'function' || typeof pgPool.totalCount !== 'number') {
    throw invalid('The argument of trackPool()', 'a pg.Pool', pgPool)
  }
  if (tracked.has(pgPool)) return pgPool
  tracked.add(pgPool)
  const pool = pgPool as unknown as Pool
  const connect = pool.connect.bind(pool)
  const query = pool.query.bind(pool)
  const end = pool.end.bind(pool)
  const leases = new Set<Lease>()
  /**
   * Scopes that lost a client. Barring every scope that ever failed would be simpler, but a timer or queue
   * that some failed request happened to start carries its context for good, and would be locked out.
   */
  const barred = new WeakSet<Scope>()

  /**
   * Holds the clients of `pool.query()`. One statement is no transaction, and other requests may be
   * waiting for its result, so once asked for it runs to its end.
   */
  const nobody = new Scope()
  nobody.end()
  let isOneStatement = false

  const isBarred = (scope: Scope): boolean => {
    if (!scope.failed || scope.kind === 'process' || isRecovering()) return false
    if (barred.has(scope)) return true
    return isOneStatement ? [...leases].some((lease) => lease.scope === scope) : !scope.ended
  }

  const borrow = (scope: Scope, callback: Callback): void => {
    if (isBarred(scope)) return callback(refusal('lend a database client'), undefined, () => {})
    const lease: Lease = new Lease(isOneStatement ? nobody : scope, callback, {
      onRevoke: () => barred.add(scope),
      onEnd: () => leases.delete(lease),
    })
    leases.add(lease)
    try {
      connect((error, client) => lease.grant(error, client as Client | undefined))
    } catch (error) {
      lease.grant(error, undefined)
    }
  }

  // It calls connect() before it returns.
  pool.query = (...args) => {
    isOneStatement = true
    try {
      return query(...args)
    } finally {
      isOneStatement = false
    }
  }

  pool.connect = (callback) => {
    if (callback) return borrow(currentScope(), inScope(callback))
    return new Promise((resolve, reject) =>
      borrow(currentScope(), (error, client) => (error ? reject(error) : resolve(client))),
    )
  }

  // end() waits for every client, so one that was never released would hang it.
  pool.end = (callback) => {
    const isTerminating = isRecovering()
    const watch = setInterval(() => {
      for (const lease of leases) if (isTerminating || lease.scope.ended) lease.reclaimIfUnused()
      if (leases.size === 0) clearInterval(watch)
    }, LEAK_AFTER).unref()
    return end(callback)
  }

  // With no listener, an idle connection that the server drops would end the process.
  pool.on('error', (error: Error) => {
    if (pool.listenerCount('error') === 1)
      process.emitWarning(`PostgreSQL dropped an idle connection: ${error.message}`, { code: 'ATHENAEUM_PG_DROPPED' })
  })
  return pgPool
}
