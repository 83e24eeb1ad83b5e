import { setImmediate } from 'node:timers/promises'
import type { WorkScope } from '@athenaeum/exceptions/internal'

/** The scopes that the drain would wait for, oldest first. */
export class OpenScopes extends Set<WorkScope> {
  readonly #waiters: (() => void)[] = []

  override delete(scope: WorkScope): boolean {
    for (const wake of this.#waiters.splice(0)) wake()
    return super.delete(scope)
  }

  some(predicate: (scope: WorkScope) => boolean): boolean {
    for (const scope of this) if (predicate(scope)) return true
    return false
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
