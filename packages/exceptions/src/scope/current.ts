import { executionAsyncResource } from 'node:async_hooks'
import type { Origin } from '../chain/exception-context.js'
import type { Fields } from '../reporting/logger.js'
import { currentFrame, isInherited, type Role } from './frames.js'
import type { Scope as PublicScope } from './scope.js'
import { WorkScope } from './work-scope.js'

export type Scope = PublicScope
/** An application makes the scopes. Make your own only where there is none, as in a test. */
export const Scope: new (kind?: Scope['kind'], work?: { fields?: Fields | undefined }) => Scope = WorkScope

export const processScope: WorkScope = new WorkScope('process')

/** Stands in when the owner can't be known. It has ended, so no failure ever acts on it. */
const unknownScope = new WorkScope()
unknownScope.end()

/**
 * A socket's callbacks carry the context of whoever opened it. Pools hand one socket to many, so while
 * other work is open that context proves nothing.
 */
export function currentWorkScope(): WorkScope {
  const frame = currentFrame()
  if (!frame) return processScope
  const scope = frame.scope as WorkScope
  if (!isInherited(frame) || scope.kind === 'process' || scope.isAlone) return scope
  return inSocketCallback() ? unknownScope : scope
}

/** The scope of the running code: the process outside any other, and one that has ended where it can't be known. */
export const currentScope: () => Scope = currentWorkScope

function inSocketCallback(): boolean {
  return 'readStart' in executionAsyncResource()
}

export function currentRole(): Role {
  const frame = currentFrame()
  if (!frame || frame.role === 'work') return 'work'
  // A reporter or handler may have opened a connection that the program now shares.
  return isInherited(frame) && inSocketCallback() ? 'work' : frame.role
}

/** True in handlers, reporters and termination steps: the code that may still act for a scope that has failed. */
export function isRecovering(): boolean {
  return currentRole() !== 'work'
}

/** Fails the request or job behind a scope. Returns false if there is none, or if it has ended. */
export function failScope(scope: Scope, thrown: unknown, origin: Origin = 'resource'): boolean {
  const unit = scope as WorkScope
  if (!unit.isOpenUnit) return false
  void unit.fail(thrown, origin)
  return true
}
