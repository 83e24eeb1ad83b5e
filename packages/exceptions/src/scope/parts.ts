// For work that has parts which fail by themselves, as a GraphQL request has resolvers.
import type { Fields } from '../contracts/logger.js'
import { currentWorkScope } from './current.js'

/**
 * Reports an error that a library has caught in one part of the current request or job, with `fields` in its record. The
 * other parts go on. What the work has left open when it ends is rolled back, whatever its answer. Returns false, and
 * does nothing, outside a request or job.
 */
export function failPart(thrown: unknown, fields?: Fields): boolean {
  const scope = currentWorkScope()
  if (!scope.isOpenUnit) return false
  scope.hasFailedPart = true
  scope.setFailing(true)
  if (!scope.isActive) scope.noteFailure('dealtWith')
  scope.manager?.report(thrown, scope, scope.origin, fields)
  return true
}

/** Says that a part of the current work runs until this settles. Till then, a transaction that lies idle may be that part's. */
export function watchPart(part: Promise<unknown>): void {
  const scope = currentWorkScope()
  if (!scope.isOpenUnit) return
  const end = (): number => scope.runningParts--
  scope.runningParts++
  part.then(end, end)
}
