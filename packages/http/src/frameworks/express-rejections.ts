import type { Exchange } from '../request/exchange.js'

const passedOn = new WeakMap<Exchange, Set<unknown>>()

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
