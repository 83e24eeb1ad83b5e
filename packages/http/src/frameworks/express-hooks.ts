import type { IncomingMessage } from 'node:http'
import { type Exchange, exchangeOf } from '../request/exchange.js'
import { notePassedOn, watchRejection } from './express-rejections.js'

export type Next = (error?: unknown) => void
export type Hook = <Method>(original: Method) => Method
type OnError = (exchange: Exchange, error: unknown) => void
type Handle = (this: Layer, request: IncomingMessage, response: unknown, next: Next) => unknown
type HandleError = (this: Layer, error: unknown, request: IncomingMessage, response: unknown, next: Next) => unknown

interface Layer {
  readonly handle: (...args: unknown[]) => unknown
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

/**
 * Express 4 drops the promise that middleware returns. So its method is shown the layer with that middleware watched,
 * while the layer itself stays as it is.
 */
function watched(layer: Layer, exchange: Exchange): Layer {
  const { handle } = layer
  if (!('handle_request' in layer) || handle.length > 4) return layer
  const { stage } = exchange
  const watch = (result: unknown): unknown => {
    if (result instanceof Promise) watchRejection(result, exchange, stage)
    return result
  }
  // Express tells error middleware by its four parameters.
  const standIn: Layer['handle'] =
    handle.length === 4
      ? (error, request, response, next) => watch(handle(error, request, response, next))
      : (request, response, next) => watch(handle(request, response, next))
  return new Proxy(layer, { get: (_layer, key) => (key === 'handle' ? standIn : layer[key as keyof Layer]) })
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
    const layer = watched(this, exchange)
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
    return exchange.scope.run(original.bind(watched(this, exchange), error, request, response, next))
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
