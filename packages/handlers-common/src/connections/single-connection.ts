import { currentScope, type Scope } from '@athenaeum/exceptions'
import { failScope, isRecovering, refusal } from '@athenaeum/exceptions/integration'
import { isAnswered, now, warnShared, whenUnused, wouldHaveCrashed } from '../cleanup/failures.js'
import type { ConnectionControls, ConnectionEvents } from './controls.js'
import { begins, ends, isRedundant, READS } from './statements.js'

export interface ConnectionOptions {
  /** Pass true if the current scope has just begun a transaction on it. */
  readonly isInTransaction?: boolean
}

/** After this long, code in a scope that lost its transaction is taken for a timer that the scope once started. */
const BARRED_FOR = 60_000

interface Transaction {
  readonly owner: Scope
  /** The other scopes whose writes have joined it. */
  readonly writers: Set<Scope>
  readonly untrack: () => void
}

/** A connection with no pool. The program can't get another, so a failure rolls it back and never closes it. */
class SingleConnection implements ConnectionEvents {
  readonly #controls: ConnectionControls
  /** Scopes that lost their transaction. What they would send next must not be committed by itself. */
  readonly #barredUntil = new WeakMap<Scope, number>()
  #open: Transaction | undefined
  #isRollingBack = false
  #unusedSince: number | undefined

  constructor(adapt: (events: ConnectionEvents) => ConnectionControls) {
    this.#controls = adapt(this)
  }

  readonly isRedundant = isRedundant
  readonly release = (): boolean => true
  readonly dropped = (): boolean => false

  send(sql?: unknown): Error | undefined {
    const user = currentScope()
    const text = typeof sql === 'string' ? sql : ''
    if (!this.#isRollingBack && this.#isBarred(user)) {
      // After a ROLLBACK of its own, it no longer counts on the transaction that it lost.
      if (isAnswered(user) && isRedundant(sql)) this.#barredUntil.delete(user)
      return refusal('send a query')
    }
    // It must neither join nor commit what a failed scope has left.
    if (this.#open?.owner.failed && this.#open.owner !== user) void this.#rollBack(this.#open)
    this.#unusedSince = undefined
    if (ends(text)) this.#end()
    else if (!this.#open && begins(text)) this.#begin(user)
    else if (this.#open?.owner !== user && !READS.test(text)) this.#open?.writers.add(user)
    return undefined
  }

  inTransaction(isOpen: boolean): void {
    if (!isOpen) this.#end()
  }

  #isBarred(user: Scope): boolean {
    const isAboutToLose = this.#open?.owner === user && user.failed && !isAnswered(user)
    const until = this.#barredUntil.get(user)
    const hasLost = until !== undefined && now() < until
    return (isAboutToLose || hasLost) && !isRecovering()
  }

  #begin(owner: Scope): void {
    if (owner.kind === 'process' || owner.ended) return
    const usage = {
      isClosed: () => this.#open !== transaction || this.#controls.isClosed(),
      idleTime: () => {
        if (this.#controls.pending() > 0) return 0
        this.#unusedSince ??= now()
        return now() - this.#unusedSince
      },
    }
    const rollBack = (): Promise<void> | undefined => this.#rollBack(transaction)
    const untrack = owner.track({
      ...usage,
      kind: 'transaction',
      name: 'a transaction',
      endsWithProcess: true,
      cleanup: () => (isAnswered(owner) ? whenUnused(usage, rollBack) : rollBack()),
    })
    const transaction: Transaction = { owner, writers: new Set(), untrack }
    this.#open = transaction
  }

  #end(): void {
    this.#open?.untrack()
    this.#open = undefined
  }

  #rollBack({ owner, writers }: Transaction): Promise<void> | undefined {
    this.#end()
    if (writers.size > 0 && !wouldHaveCrashed(owner)) return warnShared()
    this.#isRollingBack = true
    // It fails only on a lost connection, and then the server rolls back.
    const rolledBack = new Promise<void>((resolve) => this.#controls.rollback(() => resolve()))
    this.#isRollingBack = false
    this.#barredUntil.set(owner, now() + BARRED_FOR)
    for (const scope of writers) {
      const isFailed = failScope(scope, new Error('Its writes had joined a transaction that was rolled back'))
      if (isFailed) this.#barredUntil.set(scope, now() + BARRED_FOR)
    }
    return rolledBack
  }
}

const tracked = new WeakSet<object>()

export function trackSingle(
  connection: object,
  adapt: (events: ConnectionEvents) => ConnectionControls,
  options?: ConnectionOptions,
): void {
  if (tracked.has(connection)) return
  tracked.add(connection)
  const single = new SingleConnection(adapt)
  if (options?.isInTransaction) single.send('BEGIN')
}
