import { clearInterval, setInterval } from 'node:timers'
import { currentScope, type Scope } from '@athenaeum/exceptions'
import { invalid, isRecovering, noteLikelyCause, refusal } from '@athenaeum/exceptions/integration'
import { refusesBorrow } from '@athenaeum/exceptions/internal'
import { Connection } from './connection.js'
import type { ConnectionControls, ConnectionEvents } from './controls.js'
import { type Lending, Loan } from './loan.js'
import { inBackground, isStopped } from './refusals.js'

/** How long a connection must lie unused, while the pool is ending, to count as leaked. */
const LEAK_AFTER = 250

export interface PoolAdapter<C> {
  /** Names a connection in reports, such as `'a MySQL connection'`. */
  readonly name: string
  /** Called once for each connection, before it is first lent: the place to hook its methods. */
  adapt(connection: C, events: ConnectionEvents): ConnectionControls
  /** Returns to the pool a connection whose borrower no longer waits for it. */
  giveBack(connection: C): void
  /** Leaves a transaction that came through `pool.query()` to the program, short of a crash in the scope that began it. */
  readonly isLenient?: boolean
}

type Answer<C> = (error: unknown, connection?: C) => void

/**
 * Ties each connection that is borrowed from one pool to the scope that asked for it. When that scope fails,
 * `RollsBackTransactions` rolls the connection back and closes it. The adapter says where the library's hooks are.
 */
export class PoolTracker<C extends object> {
  readonly #adapter: PoolAdapter<C>
  readonly #lending: Lending
  readonly #connections = new Map<C, Connection>()
  #isOneStatement = false

  constructor(adapter: PoolAdapter<C>) {
    const isComplete = typeof adapter?.adapt === 'function' && typeof adapter.giveBack === 'function'
    if (!isComplete || typeof adapter.name !== 'string') {
      throw invalid('The argument of PoolTracker', 'an object with a name, adapt() and giveBack()', adapter)
    }
    this.#adapter = adapter
    this.#lending = {
      name: adapter.name,
      isLenient: adapter.isLenient === true,
      waiting: 0,
      losers: new WeakSet(),
    }
  }

  /** Calls `ask` to get a connection from the pool, and `answer` once: with that, or with an error. */
  borrow(ask: (grant: Answer<C>) => void, answer: Answer<C>): void {
    const scope = currentScope()
    const refuse = (): void => process.nextTick(answer, refusal('lend a database connection'))
    if (this.#isBarred(scope)) return refuse()
    if (isStopped(scope)) return
    const loan = new Loan(this.#lending, scope, this.#isOneStatement, refuse)
    this.#isOneStatement = false
    const grant: Answer<C> = (error, connection) => {
      // Not at once: the pool would serve the next in line, and a long line of failed scopes would overflow the stack.
      if (!loan.isWaiting) return queueMicrotask(() => connection && this.#adapter.giveBack(connection))
      if (!connection) {
        loan.end()
        noteLikelyCause(scope, error)
      }
      const rollback = connection && this.#connectionOf(connection).lend(loan)
      // In a tick, so that what the borrower's callback throws stays an exception.
      if (rollback) void rollback.then(() => process.nextTick(answer, error, connection))
      else answer(error, connection)
    }
    try {
      ask(grant)
    } catch (error) {
      if (loan.isWaiting) loan.end()
      throw error
    }
  }

  /** Wrap the pool's own `query()` in this. What it borrows before it returns runs to its end, even if the scope fails. */
  oneStatement<T>(query: () => T): T {
    this.#isOneStatement = true
    try {
      return query()
    } finally {
      this.#isOneStatement = false
    }
  }

  /** For a pool whose end waits for every connection: takes back those that lie unused, and calls `onLeak` for each. */
  reclaimLeaks(onLeak: () => void): void {
    const timer = setInterval(() => {
      const held = [...this.#connections.values()].flatMap(({ loan }) => (loan?.isHeld ? loan : []))
      if (held.length === 0) clearInterval(timer)
      for (const loan of held.filter((one) => one.usage().idleTime >= LEAK_AFTER)) {
        onLeak()
        inBackground(() => loan.cleanup())
      }
    }, LEAK_AFTER).unref()
  }

  /** Like `release` of the connection's events, for a pool that takes connections back itself. */
  release(connection: C): boolean {
    return this.#connections.get(connection)?.release() ?? true
  }

  /**
   * Barring every scope that ever failed would be simpler, but a timer or queue that some failed request
   * happened to start carries its context for good, and would be locked out.
   */
  #isBarred(scope: Scope): boolean {
    if (!refusesBorrow(scope) || isRecovering()) return false
    if (this.#lending.losers.has(scope)) return true
    if (!this.#isOneStatement) return !scope.ended
    return [...this.#connections.values()].some(({ loan }) => loan?.scope === scope && !loan.isOneStatement)
  }

  #connectionOf(key: C): Connection {
    let connection = this.#connections.get(key)
    if (connection) return connection
    for (const [other, { isClosed, loan }] of this.#connections) {
      if (isClosed && !loan?.isHeld) this.#connections.delete(other)
    }
    connection = new Connection((events) => this.#adapter.adapt(key, events))
    this.#connections.set(key, connection)
    return connection
  }
}
