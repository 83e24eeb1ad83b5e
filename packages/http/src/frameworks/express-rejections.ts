import type { Exchange } from '../request/exchange.js'

/** Express 4's own two methods of a layer, less spaces and comments. */
const DROPS_RESULT = /^[^{]*\{varfn=this\.handle;if[^}]*\}try\{fn\([\w,]+\);?\}catch\(err\)\{next\(err\);?\}\}$/

const passedOn = new WeakMap<Exchange, Set<unknown>>()

/** Whether a layer's method drops the promise that a route returns. One that the program has patched may not. */
export function dropsResult(method: unknown): boolean {
  return DROPS_RESULT.test(String(method).replace(/\/\/.*|\s/g, ''))
}

/** The error has been passed to `next`, so Express will answer it. */
export function notePassedOn(exchange: Exchange, error: unknown): void {
  passedOn.set(exchange, (passedOn.get(exchange) ?? new Set()).add(error))
}

/** Fails the request if the route that had it at `stage` rejects, since nobody else would answer it. */
export function watchRejection(result: Promise<unknown>, exchange: Exchange, stage: number): void {
  const { scope, response } = exchange
  const onRejection = (thrown: unknown): void => {
    // A wrapper such as express-async-errors passes the error to next(), and still returns the promise.
    if (passedOn.get(exchange)?.has(thrown)) return
    exchange.keepStatus(thrown)
    const hasCalledNext = exchange.stage !== stage
    const isPiping = response.listenerCount('unpipe') > 0
    // With the answer sent, or in other hands, it is an unhandled rejection like any other.
    if (exchange.answered || hasCalledNext || isPiping) scope.run(() => void Promise.reject(thrown))
    else void scope.call(() => result, undefined, [])
  }
  result.catch((thrown: unknown) => process.nextTick(onRejection, thrown))
}
