import type { Context } from '../chain/context.js'
import { isObject } from '../errors/inspection.js'
import type { Scope } from '../scope/scope.js'

interface Entry {
  readonly scope: Scope
  readonly id: string
  readonly printed: boolean
}

/**
 * Remembers what has been reported, without marking the error. An error counts as reported in one
 * scope only: the same object thrown in another request is another failure.
 */
export class Ledger {
  readonly #objects = new WeakMap<object, Entry>()
  /** Two equal strings may be two failures, so a primitive is only remembered while it is being rethrown. */
  #primitive: (Entry & { thrown: unknown }) | undefined

  find({ thrown, scope }: Context): Entry | undefined {
    let entry: Entry | undefined
    if (isObject(thrown)) {
      entry = this.#objects.get(thrown)
    } else if (this.#primitive && Object.is(this.#primitive.thrown, thrown)) {
      entry = this.#primitive
      this.#primitive = undefined
    }
    const isSameWork = entry?.scope === scope || (entry?.scope.kind === 'process' && scope.kind === 'process')
    return isSameWork ? entry : undefined
  }

  add({ thrown, scope, id, printed }: Context): void {
    if (isObject(thrown)) this.#objects.set(thrown, { scope, id, printed })
  }

  /** The exception is about to be rethrown into `scope`, where it must not be reported again. */
  handOver({ thrown, id, printed }: Context, scope: Scope): void {
    if (isObject(thrown)) this.#objects.set(thrown, { scope, id, printed })
    else this.#primitive = { thrown, scope, id, printed }
  }
}
