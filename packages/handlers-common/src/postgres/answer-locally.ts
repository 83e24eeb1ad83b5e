import { isRecovering, read } from '@athenaeum/exceptions/internal'
import type { Callback } from './driver.js'

/** Stands in for the connection that a cursor or stream wants to tidy up on. */
const NO_CONNECTION = { removeListener() {}, sync() {} }

/** Answers a query that may not be sent, in the way that its caller expects: by callback, cursor or promise. */
export function answerLocally(args: unknown[], error: Error): unknown {
  const [query] = args
  const callback = args.find((arg) => typeof arg === 'function') as Callback | undefined
  // A handler or terminating callback that rolls back only asks for what has already happened.
  if (isRecovering() && typeof query === 'string' && /^\s*rollback[\s;]*$/i.test(query)) {
    const result = { command: 'ROLLBACK', rowCount: null, rows: [], fields: [] }
    return callback ? callback(null, result) : Promise.resolve(result)
  }
  const handleError = read(query, 'handleError')
  if (callback) callback(error)
  else if (typeof handleError === 'function') process.nextTick(() => handleError.call(query, error, NO_CONNECTION))
  else return Promise.reject(error)
  return typeof handleError === 'function' ? query : undefined
}
