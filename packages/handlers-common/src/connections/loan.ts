import { currentScope, type Resource, type Scope } from '@athenaeum/exceptions'
import { isRecovering } from '@athenaeum/exceptions/integration'
import { isAnswered, now, whenUnused } from '../cleanup/failures.js'

/** How long a transaction lasts that was released by a scope which had already ended. */
const LEFT_BEHIND_FOR = 1000

/** How long a request that has answered its own failure may keep an unused connection that is in no transaction. */
const KEPT_FOR = 3000

/** All code of the process counts as one user. */
export function isSameUser(one: Scope, other: Scope): boolean {
  return one === other || (one.kind === 'process' && other.kind === 'process')
}

/** What the loans of one pool have in common. */
export interface Ledger {
  readonly name: string
  readonly isLenient: boolean
  /** Scopes that have sent a COMMIT through `pool.query()`, which may have gone to another connection than their BEGIN. */
  readonly committers: WeakSet<Scope>
  /** Scopes that lost a connection or a transaction. Once failed, they get no other. */
  readonly barred: WeakSet<Scope>
}

/** The connection, as its loan sees it. */
interface Connection {
  readonly isInTransaction: boolean
  readonly isBusy: boolean
  readonly isClosed: boolean
  disown(): boolean
  rollBack(): Promise<void> | undefined
  retire(): Promise<void> | undefined
  close(): void
}

/** One borrowing, as a resource of its scope: from the asking to the release, or to the end of its transaction. */
export class Loan implements Resource {
  readonly kind = 'transaction'
  readonly endsWithProcess = true
  readonly scope: Scope
  readonly isOneStatement: boolean
  readonly #ledger: Ledger
  /** Answers the borrower with a refusal, until the pool has answered. */
  #refuse: (() => void) | undefined
  #connection: Connection | undefined
  #untrack: (() => void) | undefined
  #state: 'waiting' | 'held' | 'released' | 'over' = 'waiting'
  /** Whether the borrower may go on although its scope has failed. */
  #isSpared: boolean
  /** Whether other work uses the connection too, as when it is kept in a variable. */
  #isShared = false
  /** When it was first seen unused since its last statement. Reading the clock for each statement would cost more. */
  #unusedSince: number | undefined

  constructor(ledger: Ledger, scope: Scope, isOneStatement: boolean, refuse: () => void) {
    this.#ledger = ledger
    this.scope = scope
    this.isOneStatement = isOneStatement
    this.#refuse = refuse
    this.#isSpared = scope.failed
    // One statement is no transaction, and other requests may be waiting for its result, so it runs to its end.
    if (isOneStatement) return
    this.#track()
    if (isAnswered(scope) && !scope.ended) this.#revokeWhenUnused()
  }

  get name(): string {
    return this.#ledger.name
  }

  get isWaiting(): boolean {
    return this.#state === 'waiting'
  }

  get isHeld(): boolean {
    return this.#state === 'held'
  }

  grant(connection: Connection): void {
    this.#state = 'held'
    this.#refuse = undefined
    this.#connection = connection
    if (connection.isInTransaction) this.#track()
  }

  /** Other work depends on the connection, as on the notifications that it listens for. */
  share(): void {
    this.#isShared = true
  }

  /** Whether `user` may send a statement on it. */
  admits(user: Scope): boolean {
    const { scope } = this
    this.#unusedSince = undefined
    if (user !== scope && user.kind !== 'process' && !user.ended) this.#isShared = true
    if (!scope.failed || this.#isSpared || !this.#untrack || isRecovering()) return true
    // Requests that are draining may share a connection that the process borrowed.
    return scope.kind === 'process' && user !== scope
  }

  /** `finally { release() }` runs before the error reaches us, so the scope stays answerable for an open transaction. */
  release(): void {
    this.#state = 'released'
    this.#track()
    if (this.scope.ended) whenUnused(this.#usage, () => this.#revoke(), LEFT_BEHIND_FOR)
  }

  end(): void {
    this.#state = 'over'
    this.#untrack?.()
    this.#untrack = this.#refuse = undefined
  }

  /** Its scope loses the transaction, so what it would send next must not be committed by itself. */
  forfeit(): void {
    this.#ledger.barred.add(this.scope)
    this.end()
  }

  isClosed(): boolean {
    const connection = this.#connection
    if (this.#state !== 'released' || !connection) return this.#state === 'over'
    return !connection.isInTransaction || connection.isClosed
  }

  idleTime(): number {
    return this.#connection?.isInTransaction ? this.#usage.idleTime() : 0
  }

  onScopeEnd(): void {
    if (this.#state !== 'released') return
    const isKept = this.#ledger.committers.has(this.scope) && this.#connection?.disown()
    if (!isKept) this.#revoke()?.catch(() => {})
  }

  cleanup(): Promise<void> | undefined {
    const { scope } = this
    const isGivenGrace = isAnswered(scope) && !this.#isSpared && this.#state !== 'released'
    if (!isGivenGrace && !this.#isBystander) return this.#revoke()
    this.#isSpared ||= scope.failed
    this.#untrack = scope.track(this)
    if (isGivenGrace) this.#revokeWhenUnused()
    return undefined
  }

  discard(): void {
    this.#connection?.close()
  }

  /** Takes the connection back if it lies unused for `ms`. */
  reclaim(ms: number, onReclaim: () => void): void {
    const revoke = (): unknown => {
      onReclaim()
      return this.#revoke()
    }
    whenUnused(this.#usage, revoke, ms)
  }

  /** A connection may be kept for life, to LISTEN or to be shared. With no transaction it outlasts a failure. */
  get #isBystander(): boolean {
    const { scope } = this
    if (this.#state !== 'held' || this.#connection?.isInTransaction || !currentScope().failed) return false
    return scope.kind === 'process' ? !scope.failed : this.#isShared
  }

  get #usage(): { idleTime(): number; isClosed(): boolean } {
    return {
      isClosed: () => this.isClosed(),
      idleTime: () => {
        if (!this.#connection || this.#connection.isBusy) return 0
        this.#unusedSince ??= now()
        return now() - this.#unusedSince
      },
    }
  }

  #track(): void {
    this.#untrack ??= this.scope.track(this)
  }

  #revokeWhenUnused(): void {
    const usage = this.#usage
    const holdsLocks = (): boolean => this.#connection?.isInTransaction === true
    const idleTime = (): number => (holdsLocks() || usage.idleTime() >= KEPT_FOR ? usage.idleTime() : 0)
    whenUnused({ ...usage, idleTime }, () => (this.#isShared && !holdsLocks() ? undefined : this.#revoke()))
  }

  #revoke(): Promise<void> | undefined {
    const state = this.#state
    const refuse = this.#refuse
    if (state === 'over') return undefined
    this.forfeit()
    refuse?.()
    return state === 'held' ? this.#connection?.retire() : this.#connection?.rollBack()
  }
}
