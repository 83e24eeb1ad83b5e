import { currentScope, type Resource, type Scope } from '@athenaeum/exceptions'
import { failScope, isRecovering, noteLikelyCause, refusal } from '@athenaeum/exceptions/integration'
import {
  isHalted,
  isSameUser,
  now,
  REFUSAL_LASTS,
  refusesBorrow,
  type Usage,
  unknownScope,
  verdictOn,
} from '@athenaeum/exceptions/internal'
import { Activity, endsTransaction } from './activity.js'
import type { ConnectionControls, ConnectionEvents } from './controls.js'
import { hasCrashed, isRedundant, isStopped, noteTaken, withholding } from './refusals.js'
import { type Verb, verbOf } from './statements.js'

export interface ConnectionOptions {
  /** Pass true if the current scope has just begun a transaction on it. */
  readonly isInTransaction?: boolean
}

/** How one kind of database differs. */
export interface Dialect {
  /** Names a transaction in reports. */
  readonly name: string
  /** What a BEGIN does to a transaction that is open. */
  readonly secondBegin: 'commits' | 'joins' | 'fails'
  readonly isSync?: boolean
  /** True once an ORM manages the connection, whose transactions are tracked as such. */
  isOrms?(): boolean
}

export interface Transaction {
  readonly owner: Scope
  readonly since: number
  /** The other scopes whose statements have joined it. Any statement may write, a SELECT too. */
  readonly writers: Set<Scope>
  /** The owner, and for the process each `run` call that took part. */
  readonly members: Set<Scope>
}

export const isAtWork = (scope: Scope): boolean => scope.kind !== 'process' && !scope.ended

/** A connection with no pool. The program can't get another, so it is rolled back and never closed. */
export class SingleConnection implements ConnectionEvents {
  readonly #controls: ConnectionControls
  readonly #dialect: Dialect
  readonly activity: Activity = new Activity(() => this.#controls.pending())
  /** When each scope lost its transaction. What it would send next must not be committed by itself. */
  readonly #lostAt = new WeakMap<Scope, number>()
  #open: (Transaction & { readonly resource: Resource; readonly untrack: () => void }) | undefined
  #isRollingBack = false

  constructor(dialect: Dialect, adapt: (events: ConnectionEvents) => ConnectionControls) {
    this.#dialect = dialect
    this.#controls = adapt(this)
  }

  readonly isRedundant = isRedundant
  readonly release = (): boolean => true
  readonly dropped = (): boolean => false

  get transaction(): Transaction | undefined {
    return this.#open
  }

  send(sql?: unknown): Error | undefined {
    const user = currentScope()
    const verb = verbOf(sql)
    if (!this.#isRollingBack && isStopped(user, verb) && isHalted(this.#open?.owner ?? user)) return withholding()
    if (this.#dialect.isOrms?.()) return undefined
    const error = this.#isRollingBack ? undefined : this.#admit(user, verb)
    if (error) return error
    this.activity.onSend(verb, user)
    if (endsTransaction(verb)) this.#end()
    else if (verb === 'begin') this.#onBegin(user)
    else this.#join(user)
    return undefined
  }

  inTransaction(isOpen: boolean): void {
    const { activity } = this
    activity.touch()
    if (activity.isAboutToChange) return
    if (!isOpen || this.#dialect.isOrms?.()) return this.#end()
    if (this.#open) return
    const [owner = currentScope(), ...others] = activity.senders
    this.#begin(owner, activity.sentAt)
    for (const other of others) this.#join(other)
  }

  failed(error: unknown, sql?: unknown): void {
    const [sender] = this.activity.senders
    if (sender) noteLikelyCause(sender, error, sql)
  }

  /** Makes way for a statement. Returns the refusal, if it may not be sent. */
  #admit(user: Scope, verb: Verb): Error | undefined {
    const open = this.#open
    const isAboutToBeTaken = open?.owner === user && hasCrashed(user) && this.#verdict(open) === 'take'
    if (isAboutToBeTaken) return isRecovering() ? undefined : refusal('send a query')
    if (open) this.#keepOutOf(open, user, verb)
    if (!this.#hasLost(user)) return undefined
    // With a BEGIN or a ROLLBACK of its own, it no longer counts on the transaction that it lost.
    const mayBegin = user.kind === 'process' ? !user.failed : !refusesBorrow(user)
    const startsAfresh = verb === 'begin' && mayBegin
    if (startsAfresh || (verb === 'rollback' && !hasCrashed(user))) this.#lostAt.delete(user)
    return startsAfresh ? undefined : refusal('send a query')
  }

  /** Ends a transaction that this statement must neither join nor commit. */
  #keepOutOf(open: Transaction & { resource: Resource }, user: Scope, verb: Verb): void {
    // Code that lost its context may be the owner's, so only a request or job that we know counts as other work.
    const isOther = open.owner !== user && (isAtWork(user) || hasCrashed(open.owner))
    if (isHalted(open.owner) && !isHalted(user)) void this.#rollBack(open)
    else if (verb === 'begin' || isOther) this.#review(open, verb === 'begin' ? 'begin' : 'join')
  }

  #hasLost(user: Scope): boolean {
    const lostAt = this.#lostAt.get(user)
    return lostAt !== undefined && now() - lostAt < REFUSAL_LASTS && !isRecovering()
  }

  #review(open: Transaction & { resource: Resource }, demand: 'begin' | 'join'): void {
    const verdict = this.#verdict(open, demand)
    if (verdict === 'leave') this.#leave(open)
    if (verdict !== 'take') return
    const usage = this.#usageOf(open)
    void this.#rollBack(open)
    noteTaken(open.owner, open.resource, usage)
  }

  #verdict(open: Transaction, demand?: 'begin' | 'join'): string {
    return verdictOn(open.owner, this.#usageOf(open), demand)
  }

  #usageOf({ since, writers }: Transaction): Usage {
    return {
      state: 'held',
      borrowedAt: since,
      transactionSince: since,
      ...this.activity.times,
      isJoined: writers.size > 0,
    }
  }

  #onBegin(user: Scope): void {
    const open = this.#open
    const { secondBegin } = this.#dialect
    if (!open || secondBegin === 'commits') return this.#begin(user, now())
    if (secondBegin === 'fails') return
    if (isAtWork(open.owner) || isSameUser(open.owner, user)) return this.#join(user)
    // Its owner is gone, so this scope's failure is the one that can still undo it.
    this.#begin(user, now(), [open.owner])
  }

  #join(user: Scope): void {
    const open = this.#open
    if (open) (isSameUser(open.owner, user) ? open.members : open.writers).add(user)
  }

  #begin(owner: Scope, since: number, writers: Iterable<Scope> = []): void {
    this.#end()
    const transaction: Transaction = { owner, since, writers: new Set(writers), members: new Set([owner]) }
    const resource: Resource = {
      kind: 'transaction',
      name: this.#dialect.name,
      sync: this.#dialect.isSync === true,
      endsWithProcess: true,
      usage: () => this.#usageOf(transaction),
      isClosed: () => this.#controls.isClosed(),
      cleanup: () => this.#rollBack(transaction),
      leave: () => this.#leave(transaction),
    }
    this.#open = { ...transaction, resource, untrack: owner.track(resource) }
  }

  #end(): void {
    this.#open?.untrack()
    this.#open = undefined
  }

  /** The program would have gone on, and kept the others' rows. So it stays open, and anyone may end it. */
  #leave({ since, writers }: Transaction): void {
    this.#begin(unknownScope, since, writers)
    process.emitWarning('A failed transaction was left open, because other work had written in it.', {
      code: 'ATHENAEUM_SHARED_TRANSACTION',
    })
  }

  #rollBack({ members, writers }: Transaction): Promise<void> | undefined {
    this.#end()
    for (const member of members) this.#lostAt.set(member, now())
    let done = (): void => {}
    // It fails only on a lost connection, and then the server rolls back.
    const rolledBack = new Promise<void>((resolve) => {
      done = resolve
    })
    this.#isRollingBack = true
    try {
      this.#controls.rollback(() => done())
    } finally {
      this.#isRollingBack = false
    }
    for (const scope of writers) {
      const isFailed = failScope(scope, new Error('Its writes had joined a transaction that was rolled back'))
      if (isFailed) this.#lostAt.set(scope, now())
    }
    return this.#dialect.isSync ? undefined : rolledBack
  }
}

/** Knex and Sequelize mark their connections. */
export function isOrms(connection: object): boolean {
  return '__knexUid' in connection || 'uuid' in connection
}

export function trackSingle(
  dialect: Dialect,
  adapt: (events: ConnectionEvents) => ConnectionControls,
  options?: ConnectionOptions,
): void {
  const single = new SingleConnection(dialect, adapt)
  if (options?.isInTransaction) single.send('BEGIN')
}
