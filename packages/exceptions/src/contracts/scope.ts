import type { Fields } from './logger.js'

/** How a borrowed connection or a transaction stands. Times are milliseconds on the clock of `process.uptime()`. */
export interface Usage {
  readonly state: 'waiting' | 'held' | 'released'
  readonly borrowedAt: number
  /** When the transaction began, if one is open. */
  readonly transactionSince?: number | undefined
  /** For how long it has had nothing to do, and for how long it has waited for the database. */
  readonly idleTime: number
  readonly waitTime: number
  /** These are as in the rule's facts. */
  readonly isImplicit?: boolean
  readonly isWanted?: boolean
  readonly isShared?: boolean
  readonly isJoined?: boolean
}

/** Something that a scope holds and that must be undone if the scope fails. */
export interface Resource {
  /** Which cleanup handler takes it, such as `'transaction'`, `'session'` or `'lock'`. */
  readonly kind: string
  /** Names it in reports. */
  readonly name: string
  cleanup(): unknown
  /** Set when `cleanup` is synchronous, which lets it run on `process.exit()` too. */
  readonly sync?: boolean
  /** True once the program has closed it by itself. */
  isClosed?(): boolean
  /** The last word, when `cleanup` failed or hung. */
  discard?(): void
  /** Set if the death of the process undoes it anyway, as a database does for a connection's transaction. */
  readonly endsWithProcess?: boolean
  /** For a transaction: the milliseconds since it was last used, and 0 while it is in use. */
  idleTime?(): number
  /** Set by the trackers of pools and transactions, whose resources are taken back only as the rule says. */
  usage?(): Usage
  /** Called when the rule leaves it to the program. */
  leave?(): void
  /** Called if it is still tracked when its request or job ends. */
  onScopeEnd?(): void
}

/** One unit of work: a request, a job, or the process. A failure cleans up its own scope and no other. */
export interface Scope {
  readonly kind: 'process' | 'request' | 'job'
  readonly id: string
  readonly fields: Fields
  /** True from the scope's first failure on. */
  failed: boolean
  readonly ended: boolean
  /** Calls `callback` with this as the current scope, for it and for all that it starts. */
  run<T>(callback: () => T): T
  /** Ties a resource to this scope. Returns a function that stops tracking it. */
  track(resource: Resource): () => void
  /**
   * Cleans this scope's resources of one kind, newest first, within about `ms`. Rejects after the last
   * if any failed. With nothing to clean it returns no promise, so that a failure need not wait for one.
   */
  cleanUp(kind: string, ms?: number): Promise<void> | undefined
  /** Marks the work as over. It is not blamed for errors that surface later. */
  end(): void
}
