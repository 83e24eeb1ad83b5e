import { currentScope, type Resource, type Scope } from '@athenaeum/exceptions'
import { isRecovering, refusal } from '@athenaeum/exceptions/integration'
import { type Borrower, isHalted, type Usage } from '@athenaeum/exceptions/internal'
import { type Verb, verbOf } from './statements.js'

const withheld = new WeakSet<Error>()

/** Whether the process is on its way out, and this scope's code may send no more. */
export function isStopped(scope: Scope, verb?: Verb): boolean {
  // A pool sets up a new connection in nobody's name, perhaps for a request that goes on.
  return isHalted(scope) && verb !== 'set' && !isRecovering()
}

/** A refusal that our adapters do not pass on: the statement gets no answer, as after a kill. */
export function withholding(): Error {
  const error = refusal('send a query')
  withheld.add(error)
  return error
}

export function isWithheld(error: Error): boolean {
  return withheld.has(error)
}

/** Code that a crash would have stopped gets no success from us, and so stops too. */
export function isRedundant(sql: unknown): boolean {
  return verbOf(sql) === 'rollback' && (isRecovering() || !hasCrashed(currentScope()))
}

/** For a cleanup that no handler waits for. */
export function inBackground(cleanup: () => unknown): void {
  new Promise((resolve) => resolve(cleanup())).catch((cause: unknown) => {
    // The pool beneath the transaction is tracked too, and got there first.
    if ((cause as { code?: unknown } | undefined)?.code === 'ERR_SCOPE_FAILED') return
    process.emitWarning(`Could not roll back a transaction: ${String(cause)}`, { code: 'ATHENAEUM_ROLLBACK_FAILED' })
  })
}

export function hasCrashed(scope: Scope): boolean {
  return (scope as Borrower).failure === 'fatal'
}

/** Says in a record that we have taken a resource, unless the record of its failure has said so. */
export function noteTaken(owner: Scope, { name }: Resource, usage: Usage): void {
  const scope = owner as Borrower
  if (scope.manager) scope.manager.onTaken(scope, name, usage)
  else process.emitWarning(`Rolled back ${name}, which was released inside a transaction.`, { code: 'ERR_LEFT_OPEN' })
}
