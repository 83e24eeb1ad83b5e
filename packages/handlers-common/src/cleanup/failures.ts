import { clearInterval, setInterval } from 'node:timers'
import type { ExceptionContext, Scope } from '@athenaeum/exceptions'

/** How long a request that was answered may leave a connection unused before it loses it. */
const GRACE = 100
/** How long Knex and Sequelize wait for a connection, by default. */
const LONGEST_WAIT = 60_000

/** Kept on the scope. In a WeakMap, every failed request would survive into the old heap. */
const FAILURE = Symbol('failure')
type Marked = Scope & { [FAILURE]?: { readonly at: number; readonly isAnswered: boolean; readonly isFatal: boolean } }

export const now = (): number => process.uptime() * 1000

export function noteFailure({ scope, origin, http, terminating }: ExceptionContext): void {
  const marked: Marked = scope
  const isAnswered = origin === 'request' && http?.answered === true
  const isLeftOpen = origin === 'resource' && http?.answered === true
  const isSurvivedByProgram = origin === 'uncaughtException' && !terminating
  marked[FAILURE] ??= { at: now(), isAnswered, isFatal: !isAnswered && !isLeftOpen && !isSurvivedByProgram }
}

/** Whether the scope's failure would have ended the process without us, and every open transaction with it. */
export function wouldHaveCrashed(scope: Scope): boolean {
  return scope.failed && (scope as Marked)[FAILURE]?.isFatal !== false
}

/** For a transaction that is not rolled back, because the program would have gone on and kept the others' rows. */
export function warnShared(): undefined {
  process.emitWarning('A failed transaction was left open, because other work had written in it.', {
    code: 'ATHENAEUM_SHARED_TRANSACTION',
  })
}

/** True for a request that failed after it had answered by itself. Its error code may still be writing an audit row. */
export function isAnswered(scope: Scope): boolean {
  return scope.failed && (scope as Marked)[FAILURE]?.isAnswered === true
}

/** False once a failure is too old to be about the running code, which may be a timer that the scope once started. */
export function hasJustFailed(scope: Scope): boolean {
  if (!scope.failed || scope.kind === 'process') return false
  const failure = (scope as Marked)[FAILURE]
  return failure !== undefined && now() - failure.at < LONGEST_WAIT
}

/** For a cleanup that no handler waits for. */
export function inBackground(cleanup: () => unknown): void {
  new Promise((resolve) => resolve(cleanup())).catch((cause: unknown) => {
    // The pool beneath the transaction is tracked too, and got there first.
    if ((cause as { code?: unknown } | undefined)?.code === 'ERR_SCOPE_FAILED') return
    process.emitWarning(`Could not roll back a transaction: ${String(cause)}`, { code: 'ATHENAEUM_ROLLBACK_FAILED' })
  })
}

interface Watched {
  idleTime(): number
  isClosed(): boolean
}

/** Calls `cleanup` once something has lain unused for `ms`, unless it is closed first. */
export function whenUnused(watched: Watched, cleanup: () => unknown, ms = GRACE): void {
  const timer = setInterval(() => {
    const isClosed = watched.isClosed()
    if (!isClosed && watched.idleTime() < ms) return
    clearInterval(timer)
    if (!isClosed) inBackground(cleanup)
  }, ms / 2).unref()
}
