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
