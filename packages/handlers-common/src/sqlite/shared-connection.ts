import { currentScope, type Scope } from '@athenaeum/exceptions'
import { AthenaeumError, isRecovering, refusal } from '@athenaeum/exceptions/integration'
import { isAnswered, now, warnShared, wouldHaveCrashed } from '../cleanup/failures.js'
import { isSameUser } from '../connections/loan.js'
import { nobody } from '../connections/nobody.js'

export interface Connection {
  readonly open?: unknown
  readonly isOpen?: boolean
  readonly inTransaction?: unknown
  readonly isTransaction?: unknown
  exec(sql: string): unknown
}

interface Transaction {
  readonly owner: Scope
  /** The owner, and each `run` call that took part. */
  readonly members: Set<Scope>
  /** Other scopes whose BEGIN it made fail. Their ROLLBACK is meant for a transaction that they never had. */
  readonly failedToBegin: WeakSet<Scope>
  /** The other scopes whose writes have joined it. */
  readonly writers: Set<Scope>
  readonly untrack: () => void
}

const FIRST_WORD = /^(?:\s|--[^\n]*\n|\/\*[\s\S]{0,1024}?\*\/)*([a-z]+)/i

function verbOf(sql: string): string {
  const verb = FIRST_WORD.exec(sql.slice(0, 2048))?.[1]?.toUpperCase() ?? ''
  if (verb === 'END') return 'COMMIT'
  // exec() takes several statements, and only a lone SELECT is sure to write nothing.
  if (verb === 'SELECT' && /;\s*\S/.test(sql)) return ''
  return verb === 'ROLLBACK' && /\bTO\b/i.test(sql) ? '' : verb
}

function isAtWork(scope: Scope): boolean {
  return scope.kind !== 'process' && !scope.ended
}

/** Watches the one connection that all scopes share, to know whose transaction is open. */
export class SharedConnection {
  readonly #connection: Connection
  /** Scopes whose transaction was rolled back. Their next write would be committed on its own. */
  readonly #barred = new WeakSet<Scope>()
  #transaction: Transaction | undefined
  #lastUse = now()
  #isRollingBack = false
  #isReserved = false

  /** A transaction that is already open belongs to the caller. */
  constructor(connection: Connection) {
    this.#connection = connection
    this.#observe(currentScope())
  }

  /** From now on, only the request or job that began a transaction can end it. */
  reserveTransactions(): void {
    this.#isReserved = true
  }

  execute(sql: string, call: () => unknown): unknown {
    if (this.#isRollingBack) return call()
    const scope = currentScope()
    // A transaction may have ended unseen, as one of better-sqlite3's transaction() does.
    if (this.#transaction && !this.#inTransaction) this.#observe(scope)
    if (!this.#admits(scope, sql)) return undefined
    try {
      const result = call()
      const open = this.#transaction
      if (open && !isSameUser(open.owner, scope) && verbOf(sql) !== 'SELECT') open.writers.add(scope)
      return result
    } catch (error) {
      if (this.#transaction?.owner !== scope && verbOf(sql) === 'BEGIN') this.#transaction?.failedToBegin.add(scope)
      throw error
    } finally {
      this.#observe(scope)
      if (this.#transaction?.owner === scope) this.#lastUse = now()
    }
  }

  get #inTransaction(): boolean {
    const connection = this.#connection
    // Asked about a connection that is closed, node:sqlite throws and libsql aborts the process.
    if (connection.open === false || connection.isOpen === false) return false
    return (connection.inTransaction ?? connection.isTransaction) === true
  }

  /** Throws for a statement that would do harm. False for one that has nothing left to do. */
  #admits(scope: Scope, sql: string): boolean {
    const owner = this.#transaction?.owner
    const hasFailed = scope.failed && (owner === scope || (isAtWork(scope) && !isAnswered(scope)))
    const isBarred = (hasFailed || this.#barred.has(scope)) && !isRecovering()
    if (!isBarred && !this.#isOutsider(scope)) return true
    const verb = verbOf(sql)
    if (!isBarred) {
      // A scope whose BEGIN has just failed tends to roll back, and must keep its own error when it does.
      if (verb === 'ROLLBACK') return false
      if (verb !== 'COMMIT' || !this.#isReserved) return true
      throw new AthenaeumError(
        'ERR_FOREIGN_TRANSACTION',
        `Refused to COMMIT: another ${owner?.kind} began this transaction.`,
      )
    }
    // After a ROLLBACK of its own, it no longer counts on the transaction that it lost.
    if (verb === 'ROLLBACK' && isAnswered(scope)) this.#barred.delete(scope)
    if (verb === 'ROLLBACK') return owner === scope
    // The process outlives its failures. Beginning anew shows that it has moved on.
    if (verb === 'BEGIN' && scope.kind === 'process' && !scope.failed) return this.#barred.delete(scope)
    if (verb === 'SELECT') return true
    throw refusal('run a statement')
  }

  /** Whether a transaction is open that this scope has no right to end. */
  #isOutsider(scope: Scope): boolean {
    if (!this.#transaction || this.#transaction.owner === nobody) return false
    const { owner, failedToBegin, writers } = this.#transaction
    const hasFailedToBegin = failedToBegin.has(scope) && !isRecovering()
    if (!this.#isReserved) return hasFailedToBegin && !writers.has(scope)
    // Code that seems to be the process's may be a request's that lost its context, so there it takes a failed BEGIN.
    return hasFailedToBegin || (owner !== scope && isAtWork(owner) && isAtWork(scope))
  }

  #rollBack(transaction: Transaction): void {
    const { owner, members, writers } = transaction
    if (writers.size > 0 && owner.failed && !wouldHaveCrashed(owner)) {
      // It stays open for its other writers, and anyone may end it.
      this.#transaction = { ...transaction, owner: nobody }
      return warnShared()
    }
    for (const member of members) if (member.failed || member.kind === 'process') this.#barred.add(member)
    this.#transaction = undefined
    this.#isRollingBack = true
    try {
      this.#connection.exec('ROLLBACK')
    } finally {
      this.#isRollingBack = false
    }
  }

  #observe(scope: Scope): void {
    if (!this.#inTransaction) {
      this.#transaction?.untrack()
      this.#transaction = undefined
    } else if (this.#transaction) {
      if (scope.kind === 'process') this.#transaction.members.add(scope)
    } else {
      const untrack = scope.track({
        kind: 'transaction',
        name: 'an SQLite transaction',
        sync: true,
        endsWithProcess: true,
        idleTime: () => now() - this.#lastUse,
        isClosed: () => !this.#inTransaction,
        cleanup: () => this.#rollBack(transaction),
      })
      const transaction: Transaction = {
        owner: scope,
        members: new Set([scope]),
        failedToBegin: new WeakSet(),
        writers: new Set(),
        untrack,
      }
      this.#transaction = transaction
    }
  }
}
