import { currentScope, inScope } from '@athenaeum/exceptions'
import type { PoolTracker } from '../pool.js'
import type { Method } from '../wrap-method.js'
import { type Client, lendingOf } from './client.js'

type Callback = (error: unknown, client?: Client, done?: (error?: unknown) => void) => void

interface Pool {
  readonly Promise: PromiseConstructor
  readonly ending?: boolean
}

const isPoolsOwn = new WeakMap<Method, boolean>()

/** The pool's own `connect` does the same for a callback as for a promise, and for less. A program's override may not. */
function takesCallback(connect: Method): boolean {
  let isOwn = isPoolsOwn.get(connect)
  if (isOwn !== undefined) return isOwn
  isOwn = Function.prototype.toString.call(connect).includes('._pendingQueue.push(')
  isPoolsOwn.set(connect, isOwn)
  return isOwn
}

/** The pool gives a client a new `release` each time that it lends it. */
function hookRelease(client: Client, tracker: PoolTracker<Client>): Client {
  const { release } = client
  const lending = lendingOf(client)
  lending.release = release
  let isReleased = false
  client.release = (error) => {
    // A second call is the pool's to complain about, unless it only follows from a failure.
    if (isReleased) return currentScope().failed ? undefined : release(error)
    if (!tracker.release(client) || lending.release !== release) return
    isReleased = true
    lending.release = undefined
    release(error)
  }
  return client
}

/** Rejects with a stack that leads to the caller and not to a socket, as the pool does for a promise of its own. */
async function rejectForCaller(error: unknown): Promise<never> {
  await Promise.resolve()
  if (typeof error === 'object' && error !== null) Error.captureStackTrace(error)
  throw error
}

/** Borrows through `original`, the pool's `connect`, and answers in the way that was asked for. */
export function connect(tracker: PoolTracker<Client>, original: Method, args: unknown[], pool: Pool): unknown {
  const ask = (grant: Callback): unknown => original.call(pool, grant)
  if (typeof args[0] === 'function') {
    const callback = inScope(args[0] as Callback)
    return tracker.borrow(ask, (error, client) => {
      callback(error, client && hookRelease(client, tracker), client?.release ?? (() => {}))
    })
  }
  const isOwn = takesCallback(original)
  // It refuses at once, with a stack from which our frames would push the caller's.
  if (isOwn && pool.ending) return original.call(pool)
  // V8 finds an error's async callers by following promises, and gets to ours only through `then(resolve)`.
  return new pool.Promise((resolve, reject) => {
    if (isOwn) {
      return tracker.borrow(ask, (error, client) =>
        client ? resolve(hookRelease(client, tracker)) : void rejectForCaller(error).then(resolve, reject),
      )
    }
    tracker.borrow(
      (grant) =>
        void (original.apply(pool, args) as Promise<Client>)
          .then((client) => grant(undefined, client), grant)
          // It is the answer that settles our promise, perhaps after a rollback.
          .then(() => new Promise(() => {}))
          .then(resolve, reject),
      (error, client) => (client ? resolve(hookRelease(client, tracker)) : reject(error)),
    )
  })
}
