import type { IncomingMessage } from 'node:http'
import { type Class, type Copy, invalid, read, wrapMethod } from '@athenaeum/exceptions/integration'
import { caughtByFramework } from './frameworks/caught-by-framework.js'
import { expressHooks, type Hook, type Next, unlessHalted } from './frameworks/express-hooks.js'
import { inRequest } from './frameworks/no-server.js'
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
  if (value !== original) wrapMethod(target, name, () => value as never)
}

/** `owner` is a router or a route, if it has a stack of layers. */
function coverStack(owner: unknown, seen = new Set()): void {
  const stack = read(owner, 'stack')
  if (!Array.isArray(stack) || seen.has(owner)) return
  seen.add(owner)
  if (typeof owner === 'function') replace(owner, 'handle', hooks.router)
  for (const layer of stack) {
    for (const [name, hook] of LAYER_HOOKS) replace(layer, name, hook)
    coverStack(read(layer, 'route') ?? read(layer, 'handle'), seen)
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
    coverStack(read(site, '_router') ?? read(site, 'router') ?? site)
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

/** For `@athenaeum/auto`: a copy of Express 4, or of the `router` package that Express 5 uses. */
export function cover({ app, load, wrap, version }: Copy): void {
  const { request, error, router } = expressHooks(caughtByFramework)
  const isExpress4 = version.startsWith('4.')
  const layer = load<Class>(isExpress4 ? 'lib/router/layer.js' : 'lib/layer.js').prototype
  wrap(layer, isExpress4 ? 'handle_request' : 'handleRequest', request)
  wrap(layer, isExpress4 ? 'handle_error' : 'handleError', error)
  wrap(isExpress4 ? load<Class['prototype']>('lib/router/index.js') : load<Class>().prototype, 'handle', (original) => {
    const handle = router(original)
    return function (...args) {
      const request = args[0] as IncomingMessage
      return exchangeOf(request)
        ? handle.apply(this, args)
        : inRequest(app(), request, args[1], () => handle.apply(this, args))
    }
  })
}
