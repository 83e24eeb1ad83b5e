import { currentScope, inScope } from '@athenaeum/exceptions'
import type { Method } from '@athenaeum/exceptions/integration'
import type { PoolTracker } from '../connections/pool-tracker.js'
import { type Client, lendingOf } from './client.js'

type Callback = (error: unknown, client?: Client, done?: (error?: unknown) => void) => void

interface Pool {
  readonly Promise: PromiseConstructor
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
    const mayRelease = tracker.release(client)
    if (!mayRelease || lending.release !== release) return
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
export function connect<P extends Pool>(
  tracker: PoolTracker<Client>,
  original: Method<P>,
  args: unknown[],
  pool: P,
): unknown {
  if (typeof args[0] === 'function') {
    const callback = inScope(args[0] as Callback)
    return tracker.borrow(
      (grant) => original.call(pool, grant),
      (error, client) => {
        callback(error, client && hookRelease(client, tracker), client?.release ?? (() => {}))
      },
    )
  }
  // A program's own connect() may do more for a promise than for a callback.
  const ask = (grant: Callback): void =>
    void (original.apply(pool, args) as Promise<Client>).then((client) => grant(undefined, client), grant)
  return new pool.Promise((resolve, reject) =>
    tracker.borrow(ask, (error, client) => {
      if (client) resolve(hookRelease(client, tracker))
      else void rejectForCaller(error).then(resolve, reject)
    }),
  )
}
