import type { Resource, Scope } from '@athenaeum/exceptions'
import { waitsForDatabase } from '@athenaeum/exceptions/integration'
import { now, type Usage } from '@athenaeum/exceptions/internal'

/** What the loans of one pool have in common. */
export interface Lending {
  readonly name: string
  readonly isLenient: boolean
  /** How many have asked and got no answer yet. */
  waiting: number
  /** Scopes that lost a connection or a transaction. */
  readonly losers: WeakSet<Scope>
}

/** The connection, as its loan sees it. */
interface Connection {
  readonly transactionSince: number | undefined
  readonly times: { idleTime: number; waitTime: number }
  readonly isClosed: boolean
  disown(): void
  rollBack(): Promise<void> | undefined
  retire(): Promise<void> | undefined
  close(): void
}

/** One borrowing, as a resource of its scope: from the asking to the release, or to the end of its transaction. */
export class Loan implements Resource {
  readonly kind = 'transaction'
  readonly endsWithProcess = true
  readonly scope: Scope
  /** A loan for `pool.query()`. Other requests may be waiting for its result, so it runs to its end. */
  readonly isOneStatement: boolean
  readonly #lending: Lending
  /** Answers the borrower with a refusal, until the pool has answered. */
  readonly #refuse: () => void
  #connection: Connection | undefined
  /** Stops the tracking, or for one statement the wait. */
  #letGo: () => void
  #state: Usage['state'] | 'over' = 'waiting'
  #borrowedAt = now()
  #isShared = false

  constructor(lending: Lending, scope: Scope, isOneStatement: boolean, refuse: () => void) {
    this.#lending = lending
    this.scope = scope
    this.isOneStatement = isOneStatement
    this.#refuse = refuse
    lending.waiting++
    this.#letGo = isOneStatement ? waitsForDatabase() : scope.track(this)
  }

  get name(): string {
    return this.#lending.name
  }

  get isWaiting(): boolean {
    return this.#state === 'waiting'
  }

  get isHeld(): boolean {
    return this.#state === 'held'
  }

  usage(): Usage {
    const { scope } = this
    return {
      state: this.#state === 'over' ? 'released' : this.#state,
      borrowedAt: this.#borrowedAt,
      transactionSince: this.#connection?.transactionSince,
      ...(this.#connection?.times ?? { idleTime: 0, waitTime: now() - this.#borrowedAt }),
      isImplicit: this.isOneStatement && this.#lending.isLenient,
      isWanted: this.#lending.waiting > 0,
      // What the process has borrowed, other `run` calls may be using.
      isShared: this.#isShared || (this.isHeld && scope.kind === 'process' && !scope.failed),
    }
  }

  grant(connection: Connection, at: number): void {
    this.#lending.waiting--
    this.#state = 'held'
    this.#connection = connection
    if (!this.isOneStatement) this.#borrowedAt = at
  }

  /** Other work depends on the connection, as when it is kept in a variable or listens for notifications. */
  share(): void {
    this.#isShared = true
  }

  /** `finally { release() }` runs before the error reaches us, so the scope stays answerable for an open transaction. */
  release(): void {
    this.#state = 'released'
    if (!this.isOneStatement) return
    this.#letGo()
    this.#letGo = this.scope.track(this)
  }

  end(): void {
    if (this.isWaiting) this.#lending.waiting--
    this.#state = 'over'
    this.#letGo()
  }

  isClosed(): boolean {
    const connection = this.#connection
    if (this.#state !== 'released' || !connection) return this.#state === 'over'
    return connection.transactionSince === undefined || connection.isClosed
  }

  cleanup(): Promise<void> | undefined {
    const state = this.#state
    if (state === 'over') return undefined
    this.#lending.losers.add(this.scope)
    this.end()
    if (state === 'waiting') this.#refuse()
    return state === 'held' ? this.#connection?.retire() : this.#connection?.rollBack()
  }

  leave(): void {
    this.end()
    this.#connection?.disown()
  }

  discard(): void {
    this.#connection?.close()
  }
}
