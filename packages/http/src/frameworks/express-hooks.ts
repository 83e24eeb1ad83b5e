import type { IncomingMessage } from 'node:http'
import { type Exchange, exchangeOf } from '../request/exchange.js'
import { dropsResult, notePassedOn, watchRejection } from './express-rejections.js'

export type Next = (error?: unknown) => void
export type Hook = <Method>(original: Method) => Method
type OnError = (exchange: Exchange, error: unknown) => void
type Handle = (this: Layer, request: IncomingMessage, response: unknown, next: Next) => unknown
type HandleError = (this: Layer, error: unknown, request: IncomingMessage, response: unknown, next: Next) => unknown

interface Layer {
  readonly handle: (...args: unknown[]) => unknown
  readonly route?: unknown
}

/** Replacements for the methods through which Express 4 and 5 run a request. Middleware itself is not touched. */
export interface ExpressHooks {
  /** For a layer's `handle_request` or `handleRequest`. */
  readonly request: Hook
  /** For a layer's `handle_error` or `handleError`. */
  readonly error: Hook
  /** For a router's `handle`. */
  readonly router: Hook
}

/** On a router, `bind` adds a route for the HTTP method of that name. Unlike a closure, it adds no frame to a stack. */
const bind = Reflect.get(Function.prototype, 'bind')
const hooked = new WeakSet<object>()

function isError(signal: unknown): boolean {
  return Boolean(signal) && signal !== 'route' && signal !== 'router'
}

/** Once the answer is ours, Express must hear no more of a request: its last handler would destroy the connection. */
export function unlessHalted(exchange: Exchange, next?: Next): Next {
  return (error) => {
    if (next && !exchange.isHalted) next(error)
    else if (isError(error)) exchange.fail(error)
  }
}

function requestHook(original: Handle): Handle {
  const isExpress4 = dropsResult(original)
  return function (request, response, given) {
    const exchange = exchangeOf(request)
    if (exchange === undefined) return original.call(this, request, response, given)
    if (exchange.isHalted) return
    exchange.proceed()
    // A route's `next` goes to its dispatcher, and never to the program.
    const next = this.route === undefined ? given : unlessHalted(exchange, given)
    const { scope, stage } = exchange
    if (!isExpress4 && scope.isEntered) return original.call(this, request, response, next)
    if (!isExpress4) return scope.run(original.bind(this, request, response, next))
    const { handle } = this
    if (handle.length > 3) return next()
    try {
      const result = scope.isEntered
        ? handle(request, response, next)
        : scope.run(bind.call(handle, undefined, request, response, next))
      if (result instanceof Promise) watchRejection(result, exchange, stage)
    } catch (thrown) {
      next(thrown)
    }
  }
}

function errorHook(original: HandleError, onError: OnError): HandleError {
  const isExpress4 = dropsResult(original)
  return function (error, request, response, next) {
    const exchange = exchangeOf(request)
    if (exchange?.isHalted) return exchange.fail(error)
    if (exchange) onError(exchange, error)
    if (!exchange || this.handle.length !== 4) return original.call(this, error, request, response, next)
    if (!isExpress4) return exchange.scope.run(original.bind(this, error, request, response, next))
    const { stage } = exchange
    try {
      const result = exchange.scope.run(bind.call(this.handle, undefined, error, request, response, next))
      if (result instanceof Promise) watchRejection(result, exchange, stage)
    } catch (thrown) {
      next(thrown)
    }
  }
}

/** An error that no layer is left for goes straight to `done`. */
function routerHook(original: Handle, onError: OnError): Handle {
  return function (request, response, done) {
    const exchange = exchangeOf(request)
    if (exchange === undefined || typeof done !== 'function') return original.call(this, request, response, done)
    return original.call(this, request, response, (error) => {
      if (exchange.isHalted) return unlessHalted(exchange)(error)
      if (isError(error)) onError(exchange, error)
      done(error)
    })
  }
}

/**
 * Starts each middleware and route in its own request's scope, even when `next` is called from a pooled connection,
 * and fails the request of an Express 4 route that rejects. `onError` hears of each error that Express catches.
 */
export function expressHooks(onError?: (request: IncomingMessage, error: unknown) => void): ExpressHooks {
  const note: OnError = (exchange, error) => {
    notePassedOn(exchange, error)
    onError?.(exchange.request, error)
  }
  const once =
    <Own extends object>(replace: (original: Own, onError: OnError) => Own): Hook =>
    <Method>(original: Method): Method => {
      if (hooked.has(original as object)) return original
      const replacement: object = replace(original as object as Own, note)
      hooked.add(replacement)
      return replacement as Method
    }
  return { request: once(requestHook), error: once(errorHook), router: once(routerHook) }
}
