import type { EventEmitter } from 'node:events'
import type { ConnectionEvents } from '../connections/controls.js'
import { verbOf } from '../connections/statements.js'

export type Callback = (this: unknown, error?: unknown, ...results: unknown[]) => unknown

/** What the pooled connections of both drivers have. Declaring it keeps them out of our dependencies. */
export interface PoolConnection extends EventEmitter {
  /** Null once it has left its pool, and missing if it never had one. */
  readonly _pool?: object | null
  query: (sql: string, callback: Callback) => unknown
  release(): void
  destroy(): void
}

/** What the server says to a ROLLBACK. */
export const ROLLED_BACK: object = Object.freeze({ fieldCount: 0, affectedRows: 0, insertId: 0 })

const IN_TRANSACTION = 1

/** Past any wrapper of the program's, which may have made it return a promise. */
export function rollBack(connection: PoolConnection, done: Callback): void {
  const { query } = Object.getPrototypeOf(connection) as PoolConnection
  query.call(connection, 'ROLLBACK', done)
}

/** `status` comes with each OK packet, and with the end of each result set. */
export function noteStatus(status: unknown, events: ConnectionEvents): void {
  if (typeof status === 'number') events.inTransaction((status & IN_TRANSACTION) !== 0)
}

/** An error has no status, and a procedure may have stopped inside a transaction of its own. */
export function noteError(sql: unknown, events: ConnectionEvents): void {
  if (verbOf(sql) === 'call') events.inTransaction(true)
}
