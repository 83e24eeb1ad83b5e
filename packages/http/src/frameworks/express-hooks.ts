import type { IncomingMessage } from 'node:http'
import { type Exchange, exchangeOf } from '../request/exchange.js'
import { notePassedOn, watchRejection } from './express-rejections.js'

export type Next = (error?: unknown) => void
export type Hook = <Method>(original: Method) => Method
type Middleware = (...args: unknown[]) => unknown
type OnError = (exchange: Exchange, error: unknown) => void
type Handle = (this: Layer, request: IncomingMessage, response: unknown, next: Next) => unknown
type HandleError = (this: Layer, error: unknown, request: IncomingMessage, response: unknown, next: Next) => unknown

interface Layer {
  readonly handle: Middleware
  readonly route?: { readonly path?: unknown }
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

const hooked = new WeakSet<object>()
const standIns = new WeakMap<Middleware, Middleware>()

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

/** Call it before a middleware, and what it returns with that middleware's result. */
function watcherOf(request: unknown): (result: unknown) => unknown {
  const exchange = exchangeOf(request as IncomingMessage)
  const stage = exchange?.stage ?? 0
  return (result) => {
    if (exchange && result instanceof Promise) watchRejection(result, exchange, stage)
    return result
  }
}

/** The middleware with its result watched. It inherits any mark that the program has put on the real one. */
function standInFor(handle: Middleware): Middleware {
  const known = standIns.get(handle)
  if (known) return known
  // Express tells error middleware by its four parameters, and calls none that has more.
  if (handle.length > 4) return handle
  const standIn: Middleware =
    handle.length === 4
      ? (error, request, response, next) => watcherOf(request)(handle(error, request, response, next))
      : (request, response, next) => watcherOf(request)(handle(request, response, next))
  standIns.set(handle, Object.setPrototypeOf(standIn, handle) as Middleware)
  return standIn
}

const WITH_STAND_IN: ProxyHandler<Layer> = {
  get: (layer, key) => (key === 'handle' ? standInFor(layer.handle) : layer[key as keyof Layer]),
}

/**
 * Express 4 drops the promise that middleware returns. So its method gets a view of the layer in which that middleware is
 * watched. The view belongs to no request, since a program's own method may keep what it reads.
 */
function watched(layer: Layer): Layer {
  return 'handle_request' in layer ? new Proxy(layer, WITH_STAND_IN) : layer
}

/** Now, since Express takes the router's own path off the request as an error leaves that router. */
function noteRoute(exchange: Exchange, pattern: unknown): void {
  const routing = { pattern, mount: (exchange.request as { baseUrl?: unknown }).baseUrl }
  exchange.setRouting(() => routing)
}

function requestHook(original: Handle): Handle {
  return function (request, response, given) {
    const exchange = exchangeOf(request)
    if (exchange === undefined) return original.call(this, request, response, given)
    if (exchange.isHalted) return
    exchange.proceed()
    if (this.route !== undefined) noteRoute(exchange, this.route.path)
    // A route's `next` goes to its dispatcher, and never to the program.
    const next = this.route === undefined ? given : unlessHalted(exchange, given)
    const layer = watched(this)
    if (exchange.scope.isEntered) return original.call(layer, request, response, next)
    return exchange.scope.run(original.bind(layer, request, response, next))
  }
}

function errorHook(original: HandleError, onError: OnError): HandleError {
  return function (error, request, response, next) {
    const exchange = exchangeOf(request)
    if (exchange?.isHalted) return exchange.fail(error)
    if (!exchange) return original.call(this, error, request, response, next)
    onError(exchange, error)
    return exchange.scope.run(original.bind(watched(this), error, request, response, next))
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
