import type { IncomingMessage } from 'node:http'
import { exchangeOf } from '../request/exchange.js'

type Handler = (this: unknown, request: { raw: IncomingMessage }, reply: { sent: boolean }) => unknown

const watched = new WeakSet<Handler>()

/**
 * Makes an `onRoute` hook that starts each route in its own request's scope. `onLateError` hears of what a route
 * throws after it has replied, which Fastify gives to no hook or error handler.
 */
export function fastifyRouteHook(
  onLateError: (request: IncomingMessage, error: unknown) => void,
): (route: { handler: unknown }) => void {
  return (route) => {
    const handler = route.handler as Handler
    if (typeof handler !== 'function' || watched.has(handler)) return
    const scoped: Handler = function (request, reply) {
      const exchange = exchangeOf(request.raw)
      if (!exchange) return handler.call(this, request, reply)
      const onError = (thrown: unknown): unknown => reply.sent && onLateError(request.raw, thrown)
      try {
        const result = exchange.scope.run(handler.bind(this, request, reply))
        if (result instanceof Promise) result.catch(onError)
        return result
      } catch (thrown) {
        onError(thrown)
        throw thrown
      }
    }
    watched.add(scoped)
    route.handler = Object.defineProperty(Object.assign(scoped, handler), 'name', { value: handler.name })
  }
}
