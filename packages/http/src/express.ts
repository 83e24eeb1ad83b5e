import type { IncomingMessage } from 'node:http'
import { invalid } from '@athenaeum/exceptions/integration'
import { expressHooks, type Hook, type Next, unlessHalted } from './frameworks/express-hooks.js'
import { read } from './read.js'
import { exchangeOf } from './request/exchange.js'

export { type ExpressHooks, expressHooks } from './frameworks/express-hooks.js'

const hooks = expressHooks()
const LAYER_HOOKS = Object.entries({
  handle_request: hooks.request,
  handle_error: hooks.error,
  handleRequest: hooks.request,
  handleError: hooks.error,
})

/** On this one object, and out of sight of tools that list a router's stack. */
function replace(target: object, name: string, hook: Hook): void {
  const original = read(target, name)
  const value = typeof original === 'function' ? hook(original) : original
  if (value !== original) Object.defineProperty(target, name, { value, writable: true, configurable: true })
}

/** `owner` is a router or a route, if it has a stack of layers. */
function cover(owner: unknown, seen = new Set()): void {
  const stack = read(owner, 'stack')
  if (!Array.isArray(stack) || seen.has(owner)) return
  seen.add(owner)
  if (typeof owner === 'function') replace(owner, 'handle', hooks.router)
  for (const layer of stack) {
    for (const [name, hook] of LAYER_HOOKS) replace(layer, name, hook)
    cover(read(layer, 'route') ?? read(layer, 'handle'), seen)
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
    cover(read(site, '_router') ?? read(site, 'router') ?? site)
  }
  // Express knows an error handler by its four parameters.
  return (error, request, _response, next) => {
    const exchange = exchangeOf(request)
    if (!exchange) return next(error)
    // res.sendFile() and res.render() send their errors this way.
    Object.assign(request, { next: unlessHalted(exchange) })
    exchange.keepStatus(error)
    exchange.fail(error)
  }
}
