import type { IncomingMessage } from 'node:http'
import { exchangeOf } from '../request/exchange.js'

type Handler = (this: unknown, request: { raw: IncomingMessage }, reply: { sent: boolean }) => unknown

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
    const { url } = route
    const patternOf = (): unknown => url
    const scoped: Handler = function (request, reply) {
      const exchange = exchangeOf(request.raw)
      if (!exchange) return handler.call(this, request, reply)
      exchange.setPattern(patternOf)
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
