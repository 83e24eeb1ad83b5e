import type { EventEmitter } from 'node:events'
import { inScope } from '@athenaeum/exceptions'
import { type Class, type Copy, invalid, keepScope, type Method, wrapMethod } from '@athenaeum/exceptions/integration'
import { inheritsFrom } from './connections/hooks.js'
import { adaptDriver, singleIn } from './mysql/driver.js'
import { type ConnectionControls, type ConnectionEvents, PoolTracker } from './pool.js'
import { adaptClient, type Client } from './postgres/client.js'

type Answer = (error: unknown, resource?: object) => void

interface Pool {
  /** Version 3 has promises of this class, and version 2 has callbacks. */
  readonly _Promise?: PromiseConstructor
  release(resource: object): unknown
  destroy(resource: object): unknown
  _dispense?(): void
}

const tracked = new WeakSet<object>()
/** Only of the pools that have lent a database connection. */
const trackers = new WeakMap<Pool, PoolTracker<object>>()
/** The connections that their pool has destroyed. */
const destroyed = new WeakSet<object>()

function isPg(resource: unknown): resource is Client {
  return typeof (resource as Client | undefined)?.query === 'function' && 'connectionParameters' in (resource as object)
}

function adapt(pool: Pool, resource: object, events: ConnectionEvents): ConnectionControls {
  const mysql = singleIn(resource)
  const controls = mysql ? adaptDriver(mysql, events) : adaptClient(resource as Client, events)
  return {
    ...controls,
    close(reason) {
      if (destroyed.has(resource)) return
      const connection = (mysql ?? resource) as EventEmitter
      // The program's own way to close it may fail on a connection that is cut.
      connection.on('error', () => {})
      // That way would also send what is queued, which may be a COMMIT.
      if (controls.pending() > 0) controls.close(reason)
      pool.destroy(resource)
      // mysql2's end() takes our hook off, and this puts it back.
      if (mysql && 'addCommand' in mysql) controls.close(reason)
      // Version 2 would leave the next in line waiting.
      if (!pool._Promise) pool._dispense?.()
    },
    isClosed: () => destroyed.has(resource) || controls.isClosed(),
  }
}

/** What a pool holds is known only once it has lent something. */
function borrow(pool: Pool, ask: (grant: Answer) => void, answer: Answer): void {
  const known = trackers.get(pool)
  if (known) return known.borrow(ask, answer)
  ask(
    keepScope((error, resource) => {
      if (!resource || !(isPg(resource) || singleIn(resource))) return answer(error, resource)
      const name = isPg(resource) ? 'a PostgreSQL client' : 'a MySQL connection'
      const giveBack = (one: object): void => void pool.release(one)
      const tracker = trackers.get(pool) ?? new PoolTracker({ name, giveBack, adapt: adapt.bind(undefined, pool) })
      trackers.set(pool, tracker)
      let isLent = false
      const lend = (grant: Answer): void => {
        isLent = true
        grant(error, resource)
      }
      tracker.borrow(lend, answer)
      if (!isLent) giveBack(resource)
    }),
  )
}

function acquire(original: () => Method<Pool>): Method<Pool> {
  return function (...args) {
    const [callback, ...rest] = args
    if (this._Promise) {
      const ask = (grant: Answer): void =>
        void (original().apply(this, args) as Promise<object>).then((resource) => grant(null, resource), grant)
      return new this._Promise((resolve, reject) =>
        borrow(this, ask, (error, resource) => (error || resource === undefined ? reject(error) : resolve(resource))),
      )
    }
    if (typeof callback !== 'function') return original().apply(this, args)
    let hasRoom: unknown = false
    const ask = (grant: Answer): void => {
      hasRoom = original().call(this, grant, ...rest)
    }
    borrow(this, ask, inScope(callback as Answer))
    return hasRoom
  }
}

/**
 * Ties each `pg`, `mysql` or `mysql2` connection that is borrowed from a generic-pool to the scope that asked for it,
 * as for those drivers' own pools. Anything else that it lends only keeps its borrower's scope. Returns the pool.
 */
export function trackPool<P extends { acquire(...args: never[]): unknown }>(genericPool: P): P {
  if (typeof genericPool?.acquire !== 'function' || !('destroy' in genericPool)) {
    throw invalid('The argument of trackPool()', 'a pool of generic-pool', genericPool)
  }
  if (inheritsFrom(tracked, genericPool)) return genericPool
  tracked.add(genericPool)
  const target = genericPool as unknown as Pool
  wrapMethod(target, 'acquire', acquire)
  wrapMethod(
    target,
    'release',
    (release) =>
      function (...args) {
        const isTaken = trackers.get(this)?.release(args[0] as object) === false
        return isTaken ? this._Promise?.resolve() : release().apply(this, args)
      },
  )
  wrapMethod(
    target,
    'destroy',
    (destroy) =>
      function (...args) {
        const resource = args[0] as object
        const tracker = trackers.get(this)
        if (tracker && destroyed.has(resource)) return this._Promise?.resolve()
        if (tracker && Object(resource) === resource) destroyed.add(resource)
        tracker?.release(resource)
        return destroy().apply(this, args)
      },
  )
  return genericPool
}

/** For `@athenaeum/auto`: a copy of generic-pool. */
export function cover({ load }: Copy): void {
  trackPool(load<{ Pool: Class<'acquire'> }>().Pool.prototype)
}
