import type { IncomingMessage } from 'node:http'
import { exchangeOf } from './request/exchange.js'

type Next = (error?: unknown) => void

/**
 * Sends what Express 4 or 5 catches down the chain. Add it after the routes.
 *
 * @example
 * server.use(expressErrors())
 */
export function expressErrors(): (error: unknown, request: IncomingMessage, response: unknown, next: Next) => void {
  // Express knows an error handler by its four parameters.
  return (error, request, _response, next) => {
    const exchange = exchangeOf(request)
    if (exchange) exchange.fail(error)
    else next(error)
  }
}
