import type { IncomingMessage } from 'node:http'
import { exchangeOf } from '../request/exchange.js'

/**
 * Says that a framework caught an error in this request, and leaves the answer to it. If that is a 5xx, the error
 * is then reported and goes down the chain. Does nothing for a request whose server is not attached.
 *
 * @example
 * framework.onError((error, request) => caughtByFramework(request, error))
 */
export function caughtByFramework(request: IncomingMessage, error: unknown): void {
  exchangeOf(request)?.caught(error)
}

/**
 * Says how to learn the pattern of this request's route, such as `'/orders/:id'`. Without it, requests count as one
 * route if their paths differ only in the parts that have a digit. `bodyOf` gives the parsed body, if that is not
 * `request.body`, so that its secrets are removed from the request's records.
 */
export function routedByFramework(request: IncomingMessage, patternOf: () => unknown, bodyOf?: () => unknown): void {
  exchangeOf(request)?.setRouting(() => ({ pattern: patternOf(), body: bodyOf?.() }))
}
