import { clearTimeout, setTimeout } from 'node:timers'
import { AthenaeumError } from '../errors/athenaeum-error.js'
import { isObject, read } from '../errors/inspection.js'

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof read(value, 'then') === 'function'
}

/**
 * Waits for `work`, but no longer than `ms`. The timer holds the event loop open on purpose:
 * otherwise a promise that never settles would end the process before the later steps run.
 */
export function bounded<T>(work: PromiseLike<T>, ms: number, name: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => {
        reject(new AthenaeumError('ERR_TIMED_OUT', `${name} did not finish within ${Math.round(ms)} ms`))
      },
      Math.max(1, ms),
    )
    void Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer))
  })
}

/** Milliseconds on a clock that never jumps. The first `performance.now()` would load `node:perf_hooks`, perhaps mid-failure. */
export function now(): number {
  return process.uptime() * 1000
}
