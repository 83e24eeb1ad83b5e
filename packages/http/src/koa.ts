import type { IncomingMessage } from 'node:http'
import { type Copy, read } from '@athenaeum/exceptions/integration'
import { caughtByFramework, routedByFramework } from './frameworks/caught-by-framework.js'
import { inRequest } from './frameworks/no-server.js'
import { exchangeOf } from './request/exchange.js'

interface KoaContext {
  readonly req: IncomingMessage
  readonly request?: object
  /** Set by koa-router. */
  readonly _matchedRoute?: unknown
  respond?: boolean | undefined
  onerror(error: Error): void
}

function noteRoute(context: KoaContext): void {
  routedByFramework(
    context.req,
    () => context._matchedRoute,
    () => read(context.request, 'body'),
  )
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
    noteRoute(context)
    const fail = (error: unknown): void => {
      context.respond = false
      exchange.fail(error)
    }
    // A body that fails while Koa sends it comes this way. So does every clean finish, with no error.
    context.onerror = (error) => error == null || fail(error)
    return next().catch(fail)
  }
}

type Middleware = (context: KoaContext, next: unknown) => unknown

interface Koa {
  middleware: Middleware[]
  callback: (this: Koa, ...args: unknown[]) => (request: IncomingMessage, response: unknown) => unknown
  emit: (this: Koa, event: unknown, ...args: unknown[]) => boolean
}

/** Koa's error middleware is a try/catch around `next()`, so an error is seen on its way there or not at all. */
function watch(middleware: Middleware): Middleware {
  return async (context, next) => {
    noteRoute(context)
    try {
      return await middleware(context, next)
    } catch (error) {
      caughtByFramework(context.req, error)
      throw error
    }
  }
}

/** A view and not a copy, since middleware may be added after `listen()`. */
function watchAll(list: Middleware[]): Middleware[] {
  return new Proxy(list, {
    get(_list, key) {
      const value: unknown = Reflect.get(list, key)
      return typeof value === 'function' && Object.hasOwn(list, key) ? watch(value as Middleware) : value
    },
  })
}

/** For `@athenaeum/auto`: a copy of Koa. */
export function cover({ app, load, wrap }: Copy): void {
  const { prototype } = load<{ prototype: Koa }>('lib/application.js')
  wrap(
    prototype,
    'callback',
    (callback) =>
      function (...args) {
        const { middleware } = this
        this.middleware = watchAll(middleware)
        try {
          const listener = callback.apply(this, args)
          return (request, response) => inRequest(app(), request, response, () => listener(request, response))
        } finally {
          this.middleware = middleware
        }
      },
  )
  // A body that fails while Koa sends it comes this way.
  wrap(
    prototype,
    'emit',
    (emit) =>
      function (event, ...args) {
        const request = (args[1] as Partial<KoaContext> | undefined)?.req
        if (event === 'error' && request) caughtByFramework(request, args[0])
        return emit.call(this, event, ...args)
      },
  )
}
