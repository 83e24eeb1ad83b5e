// Gathers the facts for the rule.

import type { Resource, Scope, Usage } from '../contracts/scope.js'
import { now } from '../time/time.js'
import { DEFAULT_LEAKS, decide, type Facts, type LeakSettings, type Verdict } from './rule.js'

/** A scope, as the rule needs it. Times are on the clock of `now()`. */
export interface Borrower extends Scope {
  readonly manager: Lender | undefined
  readonly holdings: readonly { readonly resource: Resource }[]
  readonly openedAt: number
  /** When it was finished or abandoned. */
  readonly leftAt: number | undefined
  /** Since when it has waited for a connection or a statement that it does not hold. */
  readonly waitingSince: number | undefined
  readonly runningParts: number
  readonly failingSince: number | undefined
  readonly failure: Facts['failure']
}

/** An application, as the rule needs it. */
export interface Lender {
  readonly leaks: LeakSettings
  readonly openScopes: { some(predicate: (scope: Borrower) => boolean): boolean }
  onTaken(scope: Borrower, name: string, usage: Usage): void
}

/** A shorter wait is an ordinary statement, and no sign that the request is blocked. */
const BLOCKED_AFTER = 100
/** After this long, code in a failed scope is taken for a timer or queue that the scope once started. */
export const REFUSAL_LASTS = 60_000

const usagesOf = (scope: Borrower): Usage[] => scope.holdings.flatMap(({ resource }) => resource.usage?.() ?? [])

function isBlocked(scope: Borrower): boolean {
  const waitTimes = [now() - (scope.waitingSince ?? now()), ...usagesOf(scope).map(({ waitTime }) => waitTime)]
  return Math.max(...waitTimes) >= BLOCKED_AFTER
}

/** A queue may have run the work of any that was open at the borrow. One that is blocked may be waiting for these locks. */
function isOverlapped(scope: Borrower, borrowedAt: number): boolean {
  const overlaps = (other: Borrower): boolean =>
    other.openedAt <= borrowedAt && other !== scope && other.kind !== 'process' && !isBlocked(other)
  return scope.manager?.openScopes.some(overlaps) === true
}

/** Work that has no connection in its own name may be asking for one in this scope's. */
function mayAskForAnother(scope: Borrower): boolean {
  const mayAsk = (other: Borrower): boolean =>
    other.kind !== 'process' && !other.failed && other.waitingSince === undefined && usagesOf(other).length === 0
  return scope.manager?.openScopes.some(mayAsk) === true
}

function transactionOf({ transactionSince, isImplicit }: Usage, failedAt: number | undefined): Facts['transaction'] {
  if (transactionSince === undefined) return 'none'
  if (isImplicit) return 'implicit'
  return failedAt !== undefined && transactionSince <= failedAt ? 'beforeFailure' : 'open'
}

/** What the rule says of a resource at this moment. */
export function verdictOn(owner: Scope, usage: Usage, demand?: Facts['demand']): Verdict {
  const scope = owner as Borrower
  const { failingSince = now() } = scope
  // What begins after a failure is not that failure's.
  const failure = usage.borrowedAt <= failingSince ? scope.failure : undefined
  const countsFrom = failure ? failingSince : (scope.leftAt ?? now())
  const facts: Facts = {
    state: usage.state,
    failure,
    transaction: transactionOf(usage, failure && failingSince),
    idle: Math.min(usage.idleTime, now() - countsFrom),
    // Seldom needed, and the one fact that looks at other work.
    get isOverlapped() {
      return scope.runningParts > 0 || isOverlapped(scope, usage.borrowedAt)
    },
    isWanted: usage.isWanted === true,
    isShared: usage.isShared === true,
    isJoined: usage.isJoined === true,
    demand,
  }
  return decide(facts, scope.manager?.leaks ?? DEFAULT_LEAKS)
}

/**
 * Whether a borrow is known to come from code that a crash would have stopped. `askedAt` is for one that was asked
 * for earlier, where a pool could not refuse it.
 */
export function refusesBorrow(owner: Scope, askedAt = Number.POSITIVE_INFINITY): boolean {
  const scope = owner as Borrower
  const { kind, failure, failingSince = 0 } = scope
  if (kind === 'process' || failure !== 'fatal' || now() - failingSince >= REFUSAL_LASTS) return false
  const state = askedAt <= failingSince ? 'waiting' : 'asking'
  const nothingElse = { transaction: 'none', idle: 0, isWanted: false, isShared: false, isJoined: false } as const
  const isOverlapped = state === 'asking' && mayAskForAnother(scope)
  return decide({ ...nothingElse, state, failure, isOverlapped }, DEFAULT_LEAKS) === 'take'
}
