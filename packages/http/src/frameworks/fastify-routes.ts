import type { IncomingMessage } from 'node:http'
import { exchangeOf } from '../request/exchange.js'
import { type Routing } from '../request/work.js'

export interface Request {
  readonly raw: IncomingMessage
  readonly body?: unknown
  readonly routeOptions?: { readonly url?: string }
  /** Until 4.10. */
  readonly routerPath?: string
}

export function noteRoute(request: Request): void {
  const routingOf = (): Routing => ({
    pattern: (request.routeOptions ?? { url: request.routerPath }).url,
    body: request.body,
  })
  exchangeOf(request.raw)?.setRouting(routingOf)
}

type Handler = (this: unknown, request: Request, reply: { sent: boolean }) => unknown

const watched = new WeakSet<Handler>()

/**
 * Makes an `onRoute` hook that starts each route in its own request's scope. `onError` hears of what a route
 * throws, even after it has replied, when Fastify gives the error to no hook or error handler.
 */
export function fastifyRouteHook(
  onError: (request: IncomingMessage, error: unknown, hasReplied: boolean) => void,
): (route: { handler: unknown; url?: string }) => void {
  return (route) => {
    const handler = route.handler as Handler
    if (typeof handler !== 'function' || watched.has(handler)) return
    const scoped: Handler = function (request, reply) {
      const exchange = exchangeOf(request.raw)
      if (!exchange) return handler.call(this, request, reply)
      noteRoute(request)
      const tell = (thrown: unknown): void => onError(request.raw, thrown, reply.sent)
      try {
        const result = exchange.scope.run(handler.bind(this, request, reply))
        if (result instanceof Promise) result.catch(tell)
        return result
      } catch (thrown) {
        tell(thrown)
        throw thrown
      }
    }
    watched.add(scoped)
    route.handler = Object.defineProperty(Object.assign(scoped, handler), 'name', { value: handler.name })
  }
}
