import { setImmediate } from 'node:timers'
import { isObject } from '../errors/inspection.js'
import type { Reported, WorkScope } from '../scope/work-scope.js'
import type { Context } from './context.js'

/** A rethrow follows its report closely, so a long memory would only keep errors alive. */
const MAX_REMEMBERED = 64

/**
 * Remembers what has been reported, without marking the error. An error counts as reported in one
 * scope only: the same object thrown in another request is another failure.
 */
export class Ledger {
  readonly #ofProcess: Reported[] = []

  find({ thrown, scope }: Context): Reported | undefined {
    return this.#listOf(scope).findLast((entry) => Object.is(entry.thrown, thrown))
  }

  add(context: Context): void {
    if (isObject(context.thrown)) this.handOver(context, context.scope)
  }

  /** The exception is about to be rethrown into `scope`, where it must not be reported again. */
  handOver({ thrown, id, printed, recorded, cleanup }: Context, scope: WorkScope): void {
    const list = this.#listOf(scope)
    list.push({ thrown, id, printed, recorded, cleanup })
    if (list.length > MAX_REMEMBERED) list.shift()
    // Two equal strings may be two failures, so a primitive is only remembered while it is being rethrown.
    if (!isObject(thrown)) setImmediate(() => this.forget(thrown, scope)).unref()
  }

  /** The failure is over. Should the same value be thrown again, that is another. */
  forget(thrown: unknown, scope: WorkScope): void {
    const list = this.#listOf(scope)
    list.splice(0, list.length, ...list.filter((entry) => !Object.is(entry.thrown, thrown)))
  }

  #listOf(scope: WorkScope): Reported[] {
    if (scope.kind === 'process') return this.#ofProcess
    scope.reported ??= []
    return scope.reported
  }
}
