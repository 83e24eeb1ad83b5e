import { setImmediate } from 'node:timers/promises'
import { List, type WorkScope } from '@athenaeum/exceptions/internal'

/** The scopes that the drain would wait for, oldest first. */
export class OpenScopes {
  readonly #list = new List<WorkScope>()
  readonly #waiters: (() => void)[] = []

  get isEmpty(): boolean {
    return this.#list.size === 0
  }

  [Symbol.iterator](): Iterator<WorkScope> {
    return this.#list.values().values()
  }

  add(scope: WorkScope): void {
    scope.unlist = this.#list.add(scope)
  }

  delete(scope: WorkScope): void {
    scope.unlist?.()
    scope.unlist = undefined
    if (this.#waiters.length > 0) for (const wake of this.#waiters.splice(0)) wake()
  }

  has(scope: WorkScope): boolean {
    return scope.unlist !== undefined && scope.manager?.openScopes === this
  }

  some(predicate: (scope: WorkScope) => boolean): boolean {
    return this.#list.some(predicate)
  }

  /** Resolves when no scope is `awaited`. */
  async none(awaited: (scope: WorkScope) => boolean): Promise<void> {
    while (this.some(awaited)) {
      await new Promise<void>((resolve) => this.#waiters.push(resolve))
      // The end of one job often starts the next.
      await setImmediate()
    }
  }
}
