import { setImmediate } from 'node:timers'
import { currentScope, type Scope } from '@athenaeum/exceptions'
import { failScope, isRecovering, noteLikelyCause, refusal } from '@athenaeum/exceptions/integration'
import { isHalted, isSameUser, now, REFUSAL_LASTS, verdictOn } from '@athenaeum/exceptions/internal'
import { Activity, endsTransaction } from './activity.js'
import type { ConnectionControls, ConnectionEvents } from './controls.js'
import type { Loan } from './loan.js'
import { hasCrashed, inBackground, isRedundant, isStopped, noteTaken, withholding } from './refusals.js'
import { type Verb, verbOf } from './statements.js'

function warnTaken(): void {
  const advice = 'Borrow a connection for a transaction.'
  process.emitWarning(
    `Other work took a connection on which pool.query() left a transaction: it is rolled back. ${advice}`,
    { code: 'ATHENAEUM_TRANSACTION_TAKEN' },
  )
}

/** One connection of a pool: who has it, and whether a transaction is open on it. */
export class Connection implements ConnectionEvents {
  readonly #controls: ConnectionControls
  readonly #activity = new Activity(() => this.#controls.pending())
  /** The scopes that have released it, and may still have it in a variable. True where that cost them a transaction. */
  readonly #released = new WeakMap<Scope, { readonly at: number; readonly isLoss: boolean }>()
  /** Its holder's, or that of the scope which released it inside a transaction. */
  #loan: Loan | undefined
  /** Of the transaction that will be open once all that is queued has run. One that is `disowned` is the program's. */
  #transaction: { readonly since: number } | 'disowned' | undefined
  #isRetired = false
  #isRollingBack = false

  constructor(adapt: (events: ConnectionEvents) => ConnectionControls) {
    this.#controls = adapt(this)
  }

  readonly isRedundant = isRedundant

  get loan(): Loan | undefined {
    return this.#loan
  }

  get transactionSince(): number | undefined {
    return this.#transaction === 'disowned' ? undefined : this.#transaction?.since
  }

  get times(): { idleTime: number; waitTime: number } {
    return this.#activity.times
  }

  get isClosed(): boolean {
    return this.#controls.isClosed()
  }

  /**
   * The borrower need not wait for a rollback, because its statements queue up behind it. But pg warns of a
   * longer queue, so where the rollback is itself queued, this returns a promise for its end.
   */
  lend(loan: Loan): Promise<void> | undefined {
    const isBusy = this.#controls.pending() > 0
    const last = this.#loan
    const rolledBack = last && this.transactionSince !== undefined ? this.#handOver(last, loan) : undefined
    last?.end()
    this.#loan = loan
    this.#activity.touch()
    loan.grant(this, this.#activity.lastUse)
    return isBusy ? rolledBack : undefined
  }

  send(sql?: unknown): Error | undefined {
    const verb = verbOf(sql)
    const error = this.#isRollingBack ? undefined : this.#objection(currentScope(), verb)
    if (error) return error
    this.#activity.onSend(verb)
    if (verb === 'listen') this.#loan?.share()
    if (endsTransaction(verb)) this.#transaction = undefined
    if (verb === 'begin' && this.transactionSince === undefined) this.#transaction = { since: this.#activity.lastUse }
    return undefined
  }

  release(): boolean {
    const loan = this.#loan
    if (this.#isRetired || (loan && this.#isIntruder(currentScope()))) return false
    if (!loan?.isHeld) return true
    const isInTransaction = this.transactionSince !== undefined
    if (!loan.isOneStatement) this.#released.set(loan.scope, { at: now(), isLoss: false })
    if (isInTransaction) {
      loan.release()
    } else {
      loan.end()
      this.#loan = undefined
    }
    return true
  }

  inTransaction(isOpen: boolean): void {
    const activity = this.#activity
    activity.touch()
    if (activity.isAboutToChange) return
    this.#transaction = isOpen ? (this.#transaction ?? { since: activity.sentAt }) : undefined
  }

  /** A transaction through `pool.query()` is a mistake that many programs live with: some later statement commits it. */
  disown(): void {
    this.#loan = undefined
    this.#transaction = 'disowned'
  }

  failed(error: unknown, sql?: unknown): void {
    if (this.#loan) noteLikelyCause(this.#loan.scope, error, sql)
  }

  dropped(error: Error): boolean {
    const loan = this.#loan
    if (!loan?.isHeld || this.#isRetired) return true
    const { scope } = loan
    // Later, so that a query which this error has just failed can speak for itself first.
    setImmediate(() => loan.isHeld && !scope.failed && failScope(scope, error))
    return scope.kind !== 'process' && !scope.ended
  }

  /** A connection that can't be rolled back is closed, before anything that is queued behind can run. */
  rollBack(): Promise<void> | undefined {
    const loser = this.#loan?.scope
    if (loser && this.#released.has(loser)) this.#released.set(loser, { at: now(), isLoss: true })
    this.#loan = this.#transaction = undefined
    if (this.isClosed) return undefined
    return new Promise((resolve, reject) => {
      this.#isRollingBack = true
      try {
        this.#controls.rollback((error) => {
          if (!error) return resolve()
          const isLost = this.isClosed
          this.close()
          // The server rolls back what a lost connection had open.
          return isLost ? resolve() : reject(error)
        })
      } finally {
        this.#isRollingBack = false
      }
    })
  }

  /** Takes it from a holder whose code may still be running. That code keeps the object, so nobody else may get it. */
  retire(): Promise<void> | undefined {
    const pending = this.#controls.pending()
    this.#isRetired = true
    // A statement that waits behind another may be a COMMIT, and only closing the connection stops it.
    // One that is running alone may be a BEGIN, and the ROLLBACK goes behind it.
    const canRollBack = pending === 1 || (pending === 0 && this.#transaction !== undefined)
    // A cursor or stream that nobody reads any more would keep the ROLLBACK waiting.
    const rolledBack = canRollBack && !this.#controls.isStreaming?.() ? this.rollBack() : undefined
    if (rolledBack) return rolledBack.then(() => this.close())
    this.close()
    return undefined
  }

  close(): void {
    this.#controls.close(refusal('finish a query'))
  }

  /** Deals with the transaction that `last` has left open. Returns a promise if that is rolled back. */
  #handOver(last: Loan, next: Loan): Promise<void> | undefined {
    const { scope } = last
    const usage = last.usage()
    // One scope's calls of pool.query() may add up to a transaction, so they continue it. A new borrow never does, even
    // in the same scope: a queue may be running another request's work there.
    const isContinued = last.isOneStatement && next.isOneStatement && isSameUser(scope, next.scope)
    const verdict = verdictOn(scope, usage, isContinued ? undefined : 'begin')
    if (verdict === 'leave') last.leave()
    if (verdict !== 'take') return undefined
    if (last.isOneStatement && !scope.failed && !scope.ended) warnTaken()
    // Later, since the error may be on its way here, and then the failure's own record says it.
    else setImmediate(() => noteTaken(scope, last, usage))
    return last.cleanup()?.catch(() => {})
  }

  /** Why `user` may not send a statement now. */
  #objection(user: Scope, verb: Verb): Error | undefined {
    const loan = this.#loan
    const holder = loan?.isHeld ? loan.scope : user
    if (isStopped(user, verb) && isHalted(holder)) {
      // Requests that go on may need its locks, and its place in the pool.
      if (loan?.isHeld && this.#controls.pending() === 0) inBackground(() => loan.cleanup())
      return withholding()
    }
    if (this.#isRetired || this.#isIntruder(user) || this.#isAboutToBeTaken(user)) return refusal('send a query')
    if (user !== holder && user.kind !== 'process' && !user.ended) loan?.share()
    return undefined
  }

  /** The holder has crashed, and the handlers have yet to run. */
  #isAboutToBeTaken(user: Scope): boolean {
    const loan = this.#loan
    if (!loan || !hasCrashed(loan.scope) || (loan.isOneStatement && loan.isHeld) || isRecovering()) return false
    // Requests that are draining may share a connection that the process borrowed.
    if (loan.scope.kind === 'process' && user !== loan.scope) return false
    return verdictOn(loan.scope, loan.usage()) === 'take'
  }

  /** True for a scope that has released the connection, and would now harm its holder or go on without its transaction. */
  #isIntruder(user: Scope): boolean {
    if (user.kind === 'process' || this.#loan?.scope === user) return false
    const release = this.#released.get(user)
    if (!release || now() - release.at >= REFUSAL_LASTS) return false
    // With no holder to harm, its handlers may still use the connection.
    if (!this.#loan) return release.isLoss && !isRecovering()
    return release.isLoss || hasCrashed(user)
  }
}
