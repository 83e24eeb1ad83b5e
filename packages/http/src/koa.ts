import type { IncomingMessage } from 'node:http'
import { exchangeOf } from './request/exchange.js'

interface KoaContext {
  readonly req: IncomingMessage
  /** Set by koa-router. */
  readonly _matchedRoute?: unknown
  respond?: boolean | undefined
  onerror(error: Error): void
}

/**
 * Sends what Koa catches down the chain. Add it before all other middleware.
 *
 * @example
 * koa.use(koaErrors())
 */
export function koaErrors(): (context: KoaContext, next: () => Promise<unknown>) => Promise<unknown> {
  return async (context, next) => {
    const exchange = exchangeOf(context.req)
    if (!exchange) return next()
    exchange.setPattern(() => context._matchedRoute)
    const fail = (error: unknown): void => {
      context.respond = false
      exchange.fail(error)
    }
    // A body that fails while Koa sends it comes this way. So does every clean finish, with no error.
    context.onerror = (error) => error == null || fail(error)
    return next().catch(fail)
  }
}
