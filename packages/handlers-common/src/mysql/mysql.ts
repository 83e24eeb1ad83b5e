import type { EventEmitter } from 'node:events'
import { inScope } from '@athenaeum/exceptions'
import { type Method, wrapMethod } from '@athenaeum/exceptions/integration'
import type { ConnectionControls } from '../connections/controls.js'
import { widenStacks } from '../connections/hooks.js'
import { isWithheld } from '../connections/refusals.js'
import type { Relay } from '../connections/relay.js'
import { type Callback, noteError, noteStatus, type PoolConnection, ROLLED_BACK, rollBack } from './connection.js'

interface Sequence extends EventEmitter {
  readonly sql?: unknown
  readonly _ended: boolean
  _callback?: Callback
  end(error: Error | null, result?: object): void
}

export interface MysqlConnection extends PoolConnection {
  readonly _protocol: {
    readonly _queue: Sequence[]
    readonly _ended: boolean
    readonly _destroyed: boolean
    readonly _parser: { readonly _paused: boolean }
  }
}

/** A query with no callback answers through events. Each listener is called by itself, as the driver's are among them. */
function emitInScope(sequence: Sequence): void {
  // The event's value comes first, where `inScope` looks for an error.
  const call = inScope((_value: unknown, listener: Method, args: unknown[]) => listener.apply(sequence, args))
  wrapMethod(sequence, 'emit', (emit) => (...args) => {
    const listeners = sequence.rawListeners(args[0] as string) as Method[]
    if (listeners.length === 0) return emit().apply(sequence, args)
    for (const listener of listeners) call(args[1], listener, args.slice(1))
    return true
  })
}

/** The `mysql` driver sends every command through its protocol's queue. */
export function adaptMysql(connection: MysqlConnection, relay: Relay): ConnectionControls {
  const protocol = connection._protocol
  const onPacket = (handle: () => Method<object>): Method<object> =>
    function (...args) {
      noteStatus((args[0] as { serverStatus?: unknown }).serverStatus, relay.events)
      return handle().apply(this, args)
    }
  wrapMethod(protocol, '_enqueue', (enqueue) => (...args) => {
    const { events } = relay
    const sequence = args[0] as Sequence
    // The pool's own commands, such as the ping before each loan, have no SQL.
    const error = sequence.sql === undefined ? undefined : events.send(sequence.sql)
    if (error && isWithheld(error)) return sequence
    if (sequence.sql !== undefined) for (const name of ['OkPacket', 'EofPacket']) wrapMethod(sequence, name, onPacket)
    const callback = sequence._callback
    if (!callback && sequence.sql !== undefined) emitInScope(sequence)
    sequence._callback &&= inScope(function (this: unknown, ...reply: Parameters<Callback>) {
      if (reply[0]) noteError(sequence.sql, events)
      return callback?.apply(this, reply)
    })
    if (!error) {
      // The driver notes the caller's stack here, for the error that the server may send.
      const narrow = widenStacks()
      try {
        return enqueue().apply(protocol, args)
      } finally {
        narrow()
      }
    }
    const isRedundant = events.isRedundant(sequence.sql)
    process.nextTick(() => (isRedundant ? sequence.end(null, ROLLED_BACK) : sequence.end(error)))
    return sequence.on('error', () => {})
  })
  return {
    // A command stays in the queue while its callback runs.
    pending: () => protocol._queue.length - (protocol._queue[0]?._ended ? 1 : 0),
    rollback: (done) => rollBack(connection, done),
    close(reason) {
      // destroy() would leave the callbacks of these commands uncalled.
      for (const sequence of protocol._queue.splice(0)) process.nextTick(() => sequence.end(reason))
      connection.destroy()
    },
    isClosed: () => ('_pool' in connection ? connection._pool === null : protocol._ended || protocol._destroyed),
    isStreaming: () => protocol._parser._paused,
  }
}
