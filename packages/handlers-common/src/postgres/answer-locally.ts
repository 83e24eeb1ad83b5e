import { isWithheld } from '../connections/refusals.js'

type Callback = (error: unknown, result?: unknown) => void

export interface QueryConfig {
  readonly text?: unknown
  readonly submit?: unknown
  callback?: Callback | undefined
  handleError?(error: Error, connection: object): void
}

/** Stands in for the connection that a cursor or stream wants to tidy up on. */
const NO_CONNECTION = { removeListener() {}, sync() {} }

/** Answers a query that may not be sent, in the way that its caller expects: by callback, cursor or promise. */
export function answerLocally(args: unknown[], error: Error, isRedundant: boolean): unknown {
  const query = args[0] as QueryConfig
  const callback = (args.find((arg) => typeof arg === 'function') as Callback | undefined) ?? query.callback
  if (isWithheld(error)) return query.submit ? query : callback ? undefined : new Promise(() => {})
  if (isRedundant && !query.submit) {
    const result = { command: 'ROLLBACK', rowCount: null, rows: [], fields: [] }
    return callback ? process.nextTick(callback, null, result) : Promise.resolve(result)
  }
  if (callback) process.nextTick(callback, error)
  else if (query.submit) process.nextTick(() => query.handleError?.(error, NO_CONNECTION))
  else return Promise.reject(error)
  return query.submit ? query : undefined
}
