import { currentScope, type Scope } from '@athenaeum/exceptions'
import { AthenaeumError, isRecovering, noteLikelyCause } from '@athenaeum/exceptions/integration'
import { unknownScope } from '@athenaeum/exceptions/internal'
import { widenStacks } from '../connections/hooks.js'
import { isAtWork, SingleConnection, type Transaction } from '../connections/single-connection.js'
import { verbOf } from '../connections/statements.js'

export interface Connection {
  readonly open?: unknown
  readonly isOpen?: boolean
  readonly inTransaction?: unknown
  readonly isTransaction?: unknown
  exec(sql: string): unknown
}

function isInTransaction(connection: Connection): boolean {
  // Asked about a connection that is closed, node:sqlite throws and libsql aborts the process.
  if (connection.open === false || connection.isOpen === false) return false
  return (connection.inTransaction ?? connection.isTransaction) === true
}

/** The one SQLite connection that all scopes share. It is a connection with no pool, whose calls return at once. */
export class SharedConnection {
  readonly #connection: Connection
  readonly #single: SingleConnection
  /** The transaction that made each scope's BEGIN fail. Its ROLLBACK is meant for one that it never had. */
  readonly #failedToBegin = new WeakMap<Scope, Transaction>()
  #isReserved = false

  /** A transaction that is already open belongs to the caller. */
  constructor(connection: Connection) {
    this.#connection = connection
    this.#single = new SingleConnection({ name: 'an SQLite transaction', secondBegin: 'fails', isSync: true }, () => ({
      pending: () => 0,
      rollback() {
        if (isInTransaction(connection)) connection.exec('ROLLBACK')
      },
      close() {},
      isClosed: () => !isInTransaction(connection),
    }))
    this.#single.inTransaction(isInTransaction(connection))
  }

  /** From now on, only the request or job that began a transaction can end it. */
  reserveTransactions(): void {
    this.#isReserved = true
  }

  execute(sql: string, call: () => unknown): unknown {
    const narrow = widenStacks()
    try {
      return this.#execute(sql, call)
    } catch (error) {
      noteLikelyCause(currentScope(), error, sql)
      throw error
    } finally {
      narrow()
    }
  }

  #execute(sql: string, call: () => unknown): unknown {
    const single = this.#single
    const scope = currentScope()
    const verb = verbOf(sql)
    // A transaction may have ended unseen, as one of better-sqlite3's transaction() does.
    if (single.transaction && !isInTransaction(this.#connection)) single.inTransaction(false)
    // In SQLite a SELECT can't write.
    if (verb === 'select') {
      if (single.transaction?.owner === scope) single.activity.touch()
      return call()
    }
    if (verb === 'rollback' && this.#isOutsider(scope)) return undefined
    if (verb === 'commit' && this.#isReserved && this.#isOutsider(scope)) {
      const message = `Refused to COMMIT: another ${single.transaction?.owner.kind} began this transaction.`
      throw new AthenaeumError('ERR_FOREIGN_TRANSACTION', message)
    }
    // A call that returns at once can't be left unanswered, so even one that is withheld throws.
    const refusal = single.send(sql)
    if (refusal && verb === 'rollback') return undefined
    if (refusal) throw refusal
    try {
      return call()
    } finally {
      single.inTransaction(isInTransaction(this.#connection))
      const open = single.transaction
      if (verb === 'begin' && open && open.owner !== scope) this.#failedToBegin.set(scope, open)
    }
  }

  /** Whether a transaction is open that this scope has no right to end. */
  #isOutsider(scope: Scope): boolean {
    const open = this.#single.transaction
    if (!open || open.owner === unknownScope) return false
    const hasFailedToBegin = this.#failedToBegin.get(scope) === open && !isRecovering()
    if (!this.#isReserved) return hasFailedToBegin && !open.writers.has(scope)
    // Code that seems to be the process's may be a request's that lost its context, so there it takes a failed BEGIN.
    return hasFailedToBegin || (open.owner !== scope && isAtWork(open.owner) && isAtWork(scope))
  }
}
