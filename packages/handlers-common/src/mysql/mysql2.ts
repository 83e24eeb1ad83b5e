import type { EventEmitter } from 'node:events'
import { inScope } from '@athenaeum/exceptions'
import { wrapMethod } from '@athenaeum/exceptions/integration'
import type { ConnectionControls } from '../connections/controls.js'
import { isWithheld } from '../connections/refusals.js'
import type { Relay } from '../connections/relay.js'
import { type Callback, noteError, noteStatus, type PoolConnection, ROLLED_BACK, rollBack } from './connection.js'

interface Command extends EventEmitter {
  readonly sql?: unknown
  /** The SQL of a Prepare. */
  readonly query?: unknown
  /** Only an Execute has it, and gets it late when it follows its own Prepare. */
  readonly statement?: object
  onResult?: Callback
}

interface Packet {
  isEOF(): boolean
  length(): number
  eofStatusFlags(): number
}

/** With its header. A shorter packet that starts alike belongs to the handshake. */
const EOF_LENGTH = 9

export interface Mysql2Connection extends PoolConnection {
  readonly _closing: boolean
  readonly _paused: boolean
  readonly _pool?: { readonly _closed: boolean } | null
  _command?: Command | null
  readonly _commands: { readonly length: number; shift(): Command | undefined }
  readonly stream: { destroy(): void }
}

function refuse(command: Command, error: Error, isRedundant = false): void {
  // Its Prepare answers for it.
  if ('statement' in command && !command.statement) return
  process.nextTick(() => {
    if (isRedundant) command.onResult?.(null, ROLLED_BACK)
    else if (command.onResult) command.onResult(error)
    else if (command.listenerCount('error') > 0) command.emit('error', error)
    command.emit('end')
  })
}

/** The `mysql2` driver sends every command through `addCommand`. */
export function adaptMysql2(connection: Mysql2Connection, relay: Relay): ConnectionControls {
  // A row is a result too, and may have a column of any name.
  const onResult = (result?: { serverStatus?: unknown }): void => {
    if (result?.constructor?.name === 'ResultSetHeader') noteStatus(result.serverStatus, relay.events)
  }
  // The driver passes on no status for a statement that returns rows.
  wrapMethod(connection, 'handlePacket', (handlePacket) => (...args) => {
    const packet = args[0] as Packet | undefined
    const isEndOfRows = !connection._paused && packet?.isEOF() && packet.length() >= EOF_LENGTH
    if (packet && isEndOfRows) noteStatus(packet.eofStatusFlags(), relay.events)
    return handlePacket().apply(connection, args)
  })
  let isCut = false
  const hook = (): unknown =>
    wrapMethod(connection, 'addCommand', (addCommand) => (...args) => {
      const { events } = relay
      const command = args[0] as Command
      const sql = command.sql ?? command.query
      const error = sql !== undefined || 'statement' in command ? events.send(command.sql) : undefined
      if (error && isWithheld(error)) return command
      const callback = command.onResult
      let isAnswered = false
      command.onResult &&= inScope(function (this: unknown, ...reply: Parameters<Callback>) {
        // The connection may be closed from inside this very callback.
        if (isAnswered && isCut) return undefined
        isAnswered = true
        if (reply[0]) noteError(sql, events)
        return callback?.apply(this, reply)
      })
      // The callback comes too late for the status: by then `pool.query()` has released the connection.
      command.on('result', onResult)
      if (!error) return addCommand().apply(connection, args)
      refuse(command, error, events.isRedundant(command.sql))
      return command
    })
  hook()
  return {
    pending: () => connection._commands.length + (connection._command ? 1 : 0),
    rollback: (done) => rollBack(connection, done),
    close(reason) {
      // destroy() would leave the callbacks of these commands uncalled, or send them to a closed socket.
      isCut = true
      const running = connection._command
      if (running) refuse(running, reason)
      for (let next = connection._commands.shift(); next; next = connection._commands.shift()) refuse(next, reason)
      connection.destroy()
      if (running) connection.stream.destroy()
      // It has replaced addCommand.
      hook()
    },
    isClosed: () => connection._pool === null || (connection._pool?._closed ?? connection._closing),
    isStreaming: () => connection._paused,
  }
}
