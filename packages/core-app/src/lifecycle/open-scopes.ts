import type { Scope } from '@athenaeum/exceptions'

/** A set of scopes. Every request joins and leaves it, and a `Set` would spend that time rebuilding its table. */
export class OpenScopes implements Iterable<Scope> {
  readonly #scopes: Scope[] = []

  has(scope: Scope): boolean {
    return this.#scopes[scope.slot] === scope
  }

  add(scope: Scope): void {
    scope.slot = this.#scopes.push(scope) - 1
  }

  delete(scope: Scope): void {
    if (!this.has(scope)) return
    const last = this.#scopes.pop() as Scope
    if (last === scope) return
    this.#scopes[scope.slot] = last
    last.slot = scope.slot
  }

  some(predicate: (scope: Scope) => boolean): boolean {
    return this.#scopes.some(predicate)
  }

  /** Over a copy, so that scopes may close meanwhile. */
  [Symbol.iterator](): Iterator<Scope> {
    return [...this.#scopes].values()
  }
}
