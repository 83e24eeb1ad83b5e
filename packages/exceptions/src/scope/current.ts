import type { Origin } from '../contracts/exception-context.js'
import type { Fields } from '../contracts/logger.js'
import type { Scope as PublicScope } from '../contracts/scope.js'
import { isSocketCallback } from '../internals/socket-callback.js'
import { Frame, type Role } from './frames.js'
import { throwerOf } from './throwers.js'
import { WorkScope } from './work-scope.js'

export type Scope = PublicScope
/** An application makes the scopes. Make your own only where there is none, as in a test. */
export const Scope: new (kind?: Scope['kind'], work?: { fields?: Fields | undefined }) => Scope = WorkScope

export const processScope: WorkScope = new WorkScope('process')

/** Stands in when the owner can't be known. It has ended, so no failure ever acts on it. */
export const unknownScope: WorkScope = new WorkScope()
unknownScope.end()

/** A connection calls back in the context of whoever opened it, which proves nothing once others use it too. */
export function scopeOf(frame: Frame | undefined): WorkScope {
  if (!frame) return processScope
  return frame.via?.belongsTo(frame.scope) === false ? unknownScope : (frame.scope as WorkScope)
}

/** Other work may be listening to a socket that it never wrote to, so the socket's own callback proves nothing. */
function scopeOfCallback(frame: Frame | undefined): WorkScope {
  const scope = scopeOf(frame)
  const mayBeAnothers = scope.kind !== 'process' && scope !== unknownScope && !scope.isAlone
  return mayBeAnothers && isStraightFromSocket(frame) ? unknownScope : scope
}

export function currentWorkScope(): WorkScope {
  const frame = Frame.current
  // Only a frame that came from a socket can be another's.
  return frame?.via ? scopeOfCallback(frame) : scopeOf(frame)
}

/** Whose an uncaught error is. The stack has unwound by now, and has left the frames that it had entered. */
export function scopeOfUncaught(thrown: unknown): { scope: WorkScope; isProven: boolean } {
  const thrower = throwerOf(thrown) as WorkScope | undefined
  return { scope: thrower ?? scopeOfCallback(Frame.current), isProven: thrower !== undefined }
}

/** The scope of the running code: the process outside any other, and one that has ended where it can't be known. */
export const currentScope: () => Scope = currentWorkScope

function isStraightFromSocket(frame: Frame | undefined): boolean {
  return (frame?.isInherited === true || frame?.via !== undefined) && isSocketCallback()
}

export function currentRole(): Role {
  const frame = Frame.current
  if (!frame || frame.role === 'work') return 'work'
  // A reporter or handler may have opened a connection that the program now shares.
  const isShared = frame.via?.belongsTo(frame.scope) === false
  return isShared || isStraightFromSocket(frame) ? 'work' : frame.role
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

/** Says that a scope's code was handed this error. If it then answers a 5xx with no error in sight, this is named as the likely cause. */
export function noteLikelyCause(scope: Scope, error: unknown, sql?: unknown): void {
  const unit = scope as WorkScope
  if (unit.kind === 'request' && !unit.ended && unit.likelyCause?.error !== error) unit.likelyCause = { error, sql }
}

/** Says that the current scope waits for the database, until the returned function is called. A pool's tracker does this itself. */
export function waitsForDatabase(): () => void {
  return currentWorkScope().beginWait()
}

/** All code of the process counts as one user of a connection. */
export function isSameUser(one: Scope, other: Scope): boolean {
  return one === other || (one.kind === 'process' && other.kind === 'process')
}
