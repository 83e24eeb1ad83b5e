import type { IncomingMessage } from 'node:http'
import { invalid, read } from '@athenaeum/exceptions/internal'
import { type Exchange, exchangeOf } from './request/exchange.js'

type Next = (error?: unknown) => void
type Middleware = (request: IncomingMessage, response: unknown, next: Next) => unknown

/** One entry of an Express router's or route's stack. */
interface Layer {
  handle: Middleware & { stack?: Layer[] }
  route?: { stack: Layer[] }
}

const scoped = new WeakSet<object>()

/** Once a request has failed, Express must hear no more of it: its last handler would destroy the connection. */
function unlessFailed(exchange: Exchange, next?: Next): Next {
  return (error) => {
    if (next && !exchange.hasFailed) next(error)
    else if (error && error !== 'route' && error !== 'router') exchange.fail(error)
  }
}

/** Middleware that calls `next` from a pooled connection, as session stores do, passes on another request's context. */
function keepInScope(layers: Layer[]): void {
  for (const layer of layers) {
    if (scoped.has(layer)) continue
    scoped.add(layer)
    const { handle, route } = layer
    const inner = route?.stack ?? handle.stack
    if (inner) keepInScope(inner)
    if (inner || handle.length > 3) continue
    layer.handle = (request, response, next) => {
      const exchange = exchangeOf(request)
      return exchange
        ? exchange.enter(() => handle(request, response, unlessFailed(exchange, next)))
        : handle(request, response, next)
    }
  }
}

/**
 * Sends what Express 4 or 5 catches down the chain. Add it after the routes. Given the application or
 * router, it also makes each of their middleware and routes start in its own request's scope.
 *
 * @example
 * site.use(expressErrors(site))
 */
export function expressErrors(
  site?: object,
): (error: unknown, request: IncomingMessage, response: unknown, next: Next) => void {
  if (site !== undefined) {
    if (typeof read(site, 'use') !== 'function')
      throw invalid('The argument of expressErrors()', 'an Express application', site)
    keepInScope((read(read(site, '_router') ?? read(site, 'router') ?? site, 'stack') ?? []) as Layer[])
  }
  // Express knows an error handler by its four parameters.
  return (error, request, _response, next) => {
    const exchange = exchangeOf(request)
    if (!exchange) return next(error)
    // res.sendFile() and res.render() send their errors this way.
    Object.assign(request, { next: unlessFailed(exchange) })
    exchange.fail(error)
  }
}
