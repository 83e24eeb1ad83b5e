import { read } from '@athenaeum/exceptions/internal'
import type { Callback } from './driver.js'

/** Stands in for the connection that a cursor or stream wants to tidy up on. */
const NO_CONNECTION = { removeListener() {}, sync() {} }

/** Fails a query in the way that its caller expects: through a callback, a cursor, or a promise. */
export function refuseQuery(args: unknown[], error: Error): unknown {
  const [query] = args
  const callback = args.find((arg) => typeof arg === 'function') as Callback | undefined
  const handleError = read(query, 'handleError')
  if (callback) callback(error)
  else if (typeof handleError === 'function') process.nextTick(() => handleError.call(query, error, NO_CONNECTION))
  else return Promise.reject(error)
  return typeof handleError === 'function' ? query : undefined
}
