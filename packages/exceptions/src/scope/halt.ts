import type { Scope } from '../contracts/scope.js'
import type { WorkScope } from './work-scope.js'

let goesOn: ((scope: WorkScope) => boolean) | undefined

/** For a process that is certain to exit: other code sends no more statements, and is told nothing, as after a kill. */
export function haltAllBut(predicate: (scope: WorkScope) => boolean): void {
  goesOn = predicate
}

export function isHalted(scope: Scope): boolean {
  return goesOn !== undefined && !goesOn(scope as WorkScope)
}
