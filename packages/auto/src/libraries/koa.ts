import type { IncomingMessage } from 'node:http'
import { caughtByFramework, routedByFramework } from '../http.js'
import type { Library } from '../library.js'

interface Context {
  readonly req: IncomingMessage
  /** Set by koa-router. */
  readonly _matchedRoute?: unknown
}

type Middleware = (context: Context, next: unknown) => unknown

interface Koa {
  middleware: Middleware[]
  callback: (this: Koa, ...args: unknown[]) => unknown
  emit: (this: Koa, event: unknown, ...args: unknown[]) => boolean
}

/** Koa's error middleware is a try/catch around `next()`, so an error is seen on its way there or not at all. */
function watch(middleware: Middleware): Middleware {
  return async (context, next) => {
    routedByFramework(context.req, () => context._matchedRoute)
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

export const koa: Library = {
  name: 'koa',
  package: 'koa',
  versions: ['2.0.0', '4'],
  cover({ load, wrap }) {
    const { prototype } = load<{ prototype: Koa }>('lib/application.js')
    wrap(
      prototype,
      'callback',
      (callback) =>
        function (...args) {
          const { middleware } = this
          this.middleware = watchAll(middleware)
          try {
            return callback.apply(this, args)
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
          const request = (args[1] as Partial<Context> | undefined)?.req
          if (event === 'error' && request) caughtByFramework(request, args[0])
          return emit.call(this, event, ...args)
        },
    )
  },
}
