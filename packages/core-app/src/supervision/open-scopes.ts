import { setImmediate } from 'node:timers/promises'
import type { WorkScope } from '@athenaeum/exceptions/internal'

/** A set of scopes. Every request joins and leaves it, and a `Set` would spend that time rebuilding its table. */
export class OpenScopes implements Iterable<WorkScope> {
  readonly #scopes: WorkScope[] = []
  readonly #waiters: (() => void)[] = []

  has(scope: WorkScope): boolean {
    return this.#scopes[scope.slot] === scope
  }

  add(scope: WorkScope): void {
    scope.slot = this.#scopes.push(scope) - 1
  }

  delete(scope: WorkScope): void {
    if (!this.has(scope)) return
    while (this.#waiters.length > 0) this.#waiters.pop()?.()
    const last = this.#scopes.pop() as WorkScope
    if (last === scope) return
    this.#scopes[scope.slot] = last
    last.slot = scope.slot
  }

  some(predicate: (scope: WorkScope) => boolean): boolean {
    return this.#scopes.some(predicate)
  }

  /** Resolves when no scope is `awaited`. */
  async none(awaited: (scope: WorkScope) => boolean): Promise<void> {
    while (this.some(awaited)) {
      await new Promise<void>((resolve) => this.#waiters.push(resolve))
      // The end of one job often starts the next.
      await setImmediate()
    }
  }

  /** Over a copy, so that scopes may close meanwhile. */
  [Symbol.iterator](): Iterator<WorkScope> {
    return [...this.#scopes].values()
  }
}
