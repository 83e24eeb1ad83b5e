import type { IncomingMessage } from 'node:http'
import { type Exchange, exchangeOf } from '../request/exchange.js'

export type Next = (error?: unknown) => void
type Method = (this: unknown, ...args: unknown[]) => unknown
export type Hook = <M>(original: M) => M

interface Layer {
  readonly handle: Method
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

/** Express 4's own two methods, less spaces and comments. They drop the promise that a route returns. */
const DROPS_RESULT = /^[^{]*\{varfn=this\.handle;if[^}]*\}try\{fn\([\w,]+\);?\}catch\(err\)\{next\(err\);?\}\}$/

/** The errors that each request has passed to `next`. */
const passedOn = new WeakMap<Exchange, Set<unknown>>()
const hooked = new WeakSet<object>()

function hook(replace: (original: Method) => Method): Hook {
  return <M>(original: M): M => {
    if (hooked.has(original as Method)) return original
    const replacement = replace(original as Method)
    hooked.add(replacement)
    return replacement as M
  }
}

function watch(result: Promise<unknown>, exchange: Exchange): void {
  const { scope } = exchange
  const onRejection = (thrown: unknown): void => {
    // A wrapper such as express-async-errors passes the error to next(), and still returns the promise.
    if (passedOn.get(exchange)?.has(thrown)) return
    exchange.keepStatus(thrown)
    if (exchange.answered) scope.run(() => void Promise.reject(thrown))
    else void scope.call(() => result, undefined, [])
  }
  result.catch((thrown: unknown) => process.nextTick(onRejection, thrown))
}

/** Once the answer is ours, Express must hear no more of a request: its last handler would destroy the connection. */
export function unlessHalted(exchange: Exchange, next?: Next): Next {
  return (error) => {
    if (next && !exchange.isHalted) next(error)
    else if (error && error !== 'route' && error !== 'router') exchange.fail(error)
  }
}

/**
 * Starts each middleware and route in its own request's scope, even when `next` is called from a pooled connection,
 * and fails the request of an Express 4 route that rejects. `onError` hears of each error that Express catches.
 */
export function expressHooks(onError?: (request: IncomingMessage, error: unknown) => void): ExpressHooks {
  const note = (exchange: Exchange, error: unknown): void => {
    passedOn.set(exchange, (passedOn.get(exchange) ?? new Set()).add(error))
    onError?.(exchange.request, error)
  }
  const layerHook = (isForError: boolean): Hook =>
    hook((original) => {
      const dropsResult = DROPS_RESULT.test(String(original).replace(/\/\/.*|\s/g, ''))
      return function (this: unknown, ...args) {
        const exchange = exchangeOf(args[isForError ? 1 : 0] as IncomingMessage)
        if (!exchange) return original.apply(this, args)
        if (exchange.isHalted) return isForError ? exchange.fail(args[0]) : undefined
        if (isForError) note(exchange, args[0])
        else exchange.proceed()
        const { handle, route } = this as Layer
        const isItsTurn = isForError ? handle.length === 4 : handle.length < 4
        if (!isItsTurn) return original.apply(this, args)
        // This `next` goes to the route's dispatcher, and never to the program.
        if (route && !isForError) args[2] = unlessHalted(exchange, args[2] as Next)
        if (!dropsResult) return exchange.scope.run(original.bind(this, ...args))
        try {
          // On a router, bind() adds a route for the HTTP method of that name.
          const result = exchange.scope.run(Function.prototype.bind.call(handle, undefined, ...args))
          if (result instanceof Promise) watch(result, exchange)
        } catch (thrown) {
          ;(args.at(-1) as Next)(thrown)
        }
        return undefined
      }
    })
  const router = hook(
    (original) =>
      function (this: unknown, request, response, done) {
        const exchange = exchangeOf(request as IncomingMessage)
        if (!exchange || typeof done !== 'function') return original.call(this, request, response, done)
        const onDone: Next = (error) => {
          if (error && error !== 'route' && error !== 'router') note(exchange, error)
          done(error)
        }
        return original.call(this, request, response, unlessHalted(exchange, onDone))
      },
  )
  return { request: layerHook(false), error: layerHook(true), router }
}
