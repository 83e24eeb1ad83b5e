import { setImmediate } from 'node:timers'
import { currentScope, type Scope } from '@athenaeum/exceptions'
import { failScope, isRecovering, refusal } from '@athenaeum/exceptions/integration'
import type { ConnectionControls, ConnectionEvents } from './controls.js'
import { isSameUser, type Ledger, type Loan } from './loan.js'
import { begins, COMMITS, ends, isRedundant, LISTENS, standsAlone } from './statements.js'

/** The connections that a scope has released, and may still have in a variable. A WeakSet costs each loan far more. */
const RELEASED = Symbol('athenaeum.released')
type Borrower = Scope & { [RELEASED]?: number[] }
let lastId = 0

function warnTaken(): void {
  const advice = 'Borrow a connection for a transaction.'
  process.emitWarning(
    `Other work took a connection on which pool.query() left a transaction: it is rolled back. ${advice}`,
    {
      code: 'ATHENAEUM_TRANSACTION_TAKEN',
    },
  )
}

/** One connection of a pool: who has it, and whether a transaction is open on it. */
export class Connection implements ConnectionEvents {
  readonly #ledger: Ledger
  readonly #controls: ConnectionControls
  readonly #id = ++lastId
  /** Its holder's, or that of the scope which released it inside a transaction. */
  #loan: Loan | undefined
  /** Whether a transaction will be open once all that is queued has run. */
  #isInTransaction = false
  /** A BEGIN with more statements behind it may have brought its own COMMIT. */
  #isBegunAlone = false
  /** Whether a transaction is open that we leave to the program, and no longer count. */
  #isDisowned = false
  #isRetired = false
  #isRollingBack = false

  constructor(ledger: Ledger, adapt: (events: ConnectionEvents) => ConnectionControls) {
    this.#ledger = ledger
    this.#controls = adapt(this)
  }

  get loan(): Loan | undefined {
    return this.#loan
  }

  get isInTransaction(): boolean {
    return this.#isInTransaction
  }

  get isBusy(): boolean {
    return this.#controls.pending() > 0
  }

  get isClosed(): boolean {
    return this.#controls.isClosed()
  }

  /**
   * The borrower need not wait for a rollback, because its statements queue up behind it. But pg warns of a
   * longer queue, so where the rollback is itself queued, this returns a promise for its end.
   */
  lend(loan: Loan): Promise<void> | undefined {
    let queuedRollback: Promise<void> | undefined
    const last = this.#loan
    const isReturning = last !== undefined && isSameUser(last.scope, loan.scope)
    const isStillAtWork = last?.isOneStatement && !last.scope.failed && !last.scope.ended
    if (this.#isInTransaction && !isReturning && !(isStillAtWork && this.disown())) {
      if (isStillAtWork && this.#isBegunAlone) warnTaken()
      last?.forfeit()
      const { isBusy } = this
      const rolledBack = this.rollBack()?.catch(() => {})
      if (isBusy) queuedRollback = rolledBack
    }
    last?.end()
    this.#loan = loan
    loan.grant(this)
    return queuedRollback
  }

  send(sql?: unknown): Error | undefined {
    if (this.#isRollingBack) return undefined
    const user = currentScope()
    const isRefused = this.#isRetired || this.#isIntruder(user) || this.#loan?.admits(user) === false
    if (isRefused) return refusal('send a query')
    if (typeof sql === 'string') this.#note(sql)
    return undefined
  }

  isRedundant(sql: unknown): boolean {
    return isRedundant(sql)
  }

  release(): boolean {
    const loan = this.#loan
    if (this.#isRetired || (loan && this.#isIntruder(currentScope()))) return false
    if (!loan?.isHeld) return true
    if (!loan.isOneStatement || this.#isInTransaction) this.#remember(loan.scope)
    if (this.#isInTransaction) {
      loan.release()
    } else {
      loan.end()
      this.#loan = undefined
    }
    return true
  }

  inTransaction(isOpen: boolean): void {
    this.#isDisowned &&= isOpen
    this.#isInTransaction = isOpen && !this.#isDisowned
  }

  /**
   * A BEGIN through `pool.query()` is a mistake that many programs live with: some later statement commits it.
   * Returns whether this is such a transaction, which is then no scope's any more.
   */
  disown(): boolean {
    const loan = this.#loan
    if (!this.#ledger.isLenient || !this.#isBegunAlone || !loan?.isOneStatement || loan.scope.failed) return false
    loan.end()
    this.#loan = undefined
    this.#isDisowned = true
    this.#isInTransaction = false
    return true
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
    if (!this.#loan?.isHeld) this.#loan = undefined
    this.#isInTransaction = false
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
    const canRollBack = pending === 1 || (pending === 0 && this.#isInTransaction)
    // A cursor or stream that nobody reads any more would keep the ROLLBACK waiting.
    const rolledBack = canRollBack && !this.#controls.isStreaming?.() ? this.rollBack() : undefined
    if (rolledBack) return rolledBack.then(() => this.close())
    this.close()
    return undefined
  }

  close(): void {
    this.#controls.close(refusal('finish a query'))
  }

  #note(sql: string): void {
    const loan = this.#loan
    if (loan?.isOneStatement && COMMITS.test(sql)) this.#ledger.committers.add(loan.scope)
    if (this.#isInTransaction) {
      this.#isInTransaction = !ends(sql)
      this.#isBegunAlone &&= this.#isInTransaction
    } else if (begins(sql)) {
      this.#isInTransaction = true
      this.#isBegunAlone = standsAlone(sql)
      this.#isDisowned = false
    } else if (LISTENS.test(sql)) {
      loan?.share()
    } else {
      this.#isDisowned &&= !ends(sql)
    }
  }

  #remember(holder: Borrower): void {
    if (holder.kind === 'process' || holder.ended) return
    if (!holder[RELEASED]) holder[RELEASED] = [this.#id]
    else if (!holder[RELEASED].includes(this.#id)) holder[RELEASED].push(this.#id)
  }

  /** True for a failed scope that has released the connection, and would now harm its holder or write on its own. */
  #isIntruder(user: Borrower): boolean {
    if (!user.failed || user.kind === 'process' || !user[RELEASED]?.includes(this.#id)) return false
    return this.#loan ? this.#loan.scope !== user : this.#ledger.barred.has(user) && !isRecovering()
  }
}
