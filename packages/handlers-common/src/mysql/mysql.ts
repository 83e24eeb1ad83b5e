import type { EventEmitter } from 'node:events'
import { inScope } from '@athenaeum/exceptions'
import type { ConnectionControls, ConnectionEvents } from '../pool.js'
import { wrapMethod } from '../wrap-method.js'
import { type Callback, noteError, noteStatus, type PoolConnection, ROLLED_BACK, rollBack } from './connection.js'

interface Sequence extends EventEmitter {
  readonly sql?: unknown
  readonly _ended: boolean
  _callback?: Callback
  end(error: Error | null, result?: object): void
}

export interface MysqlConnection extends PoolConnection {
  readonly _protocol: { readonly _queue: Sequence[] }
}

/** The `mysql` driver sends every command through its protocol's queue. */
export function adaptMysql(connection: MysqlConnection, events: ConnectionEvents): ConnectionControls {
  const protocol = connection._protocol
  wrapMethod(protocol, '_enqueue', (enqueue, args) => {
    const sequence = args[0] as Sequence
    // The pool's own commands, such as the ping before each loan, have no SQL.
    const error = sequence.sql === undefined ? undefined : events.send(sequence.sql)
    const callback = sequence._callback
    sequence._callback &&= inScope(function (this: unknown, ...reply: Parameters<Callback>) {
      if (reply[0]) noteError(sequence.sql, events)
      else noteStatus(reply[1], events)
      return callback?.apply(this, reply)
    })
    if (!error) return enqueue.apply(protocol, args)
    const isRedundant = events.isRedundant(sequence.sql)
    process.nextTick(() => (isRedundant ? sequence.end(null, ROLLED_BACK) : sequence.end(error)))
    return sequence.on('error', () => {})
  })
  return {
    // A command stays in the queue while its callback runs.
    pending: () => protocol._queue.filter((sequence) => !sequence._ended).length,
    rollback: (done) => rollBack(connection, done),
    close(reason) {
      // destroy() would leave the callbacks of these commands uncalled.
      for (const sequence of protocol._queue.splice(0)) process.nextTick(() => sequence.end(reason))
      connection.destroy()
    },
    isClosed: () => connection._pool === null,
  }
}
