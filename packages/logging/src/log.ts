import { currentScope, type Fields, type Level, type Logger } from '@athenaeum/exceptions'
import { read } from '@athenaeum/exceptions/integration'
import { isError, isObject, type Serializer, type WorkScope } from '@athenaeum/exceptions/internal'
import type { Channels } from './channels/channels.js'
import type { Channel } from './channels/sink.js'

/** Fields or an error first and then the message; or the message first. */
type Arguments = [details: object, message?: string] | [message: string, details?: unknown]

interface Setup {
  readonly channels: Channels
  readonly serializer: Serializer
  readonly ordinary: Channel
  readonly exceptions: Channel
  readonly bindings?: Fields
}

function toFields(details: unknown): Fields {
  if (details === undefined) return {}
  if (isError(details)) return { err: details }
  return isObject(details) ? details : { value: details }
}

/** A logger that never throws, whatever it is given. Make one with `createLogger`. */
export class Log implements Logger {
  readonly #setup: Setup

  constructor(setup: Setup) {
    this.#setup = setup
  }

  debug(...args: Arguments): void {
    this.#write('debug', args)
  }

  info(...args: Arguments): void {
    this.#write('info', args)
  }

  warn(...args: Arguments): void {
    this.#write('warn', args)
  }

  error(...args: Arguments): void {
    this.#write('error', args)
  }

  fatal(...args: Arguments): void {
    this.#write('fatal', args)
  }

  /** A logger that adds `fields` to each record. */
  child(fields: Fields): Log {
    const { bindings, serializer } = this.#setup
    return new Log({ ...this.#setup, bindings: serializer.fields({ ...bindings, ...serializer.fields(fields) }) })
  }

  /** A logger that writes everything to one channel. */
  channel(name: string): Log {
    const channel = this.#setup.channels.get(name, 'The name of a log channel')
    return new Log({ ...this.#setup, ordinary: channel, exceptions: channel })
  }

  /** Whether a report of this level reaches stdout or stderr. */
  prints(level: Level): boolean {
    return this.#setup.exceptions.prints(level)
  }

  /** Waits for transports that write asynchronously. */
  async flush(): Promise<void> {
    const results = await Promise.allSettled(this.#setup.channels.sinks.map(async (sink) => sink.flush?.()))
    for (const result of results) if (result.status === 'rejected') throw result.reason
  }

  /** For a process that is exiting. Blocks for at most `ms` on each console that is backed up. */
  flushSync(ms = 1000): void {
    for (const sink of this.#setup.channels.sinks) sink.flushSync?.(ms)
  }

  #write(level: Level, [first, second]: Arguments): void {
    const { serializer, ordinary, exceptions, bindings } = this.#setup
    const [details, text] = typeof first === 'string' ? [second, first] : [first, second]
    const raw = toFields(details)
    const err = read(raw, 'err')
    const channel = err === undefined ? ordinary : exceptions
    if (!channel.takes(level)) return
    const said = text ?? read(err, 'message')
    const scope = currentScope()
    // What the request carried is searched only for a record of an error.
    const work = err === undefined ? undefined : (scope as WorkScope).work
    let { fields, message } = serializer.record(raw, typeof said === 'string' ? said : '', work)
    // Walked again as one, since the limit on size is for the whole record.
    if (bindings) fields = serializer.fields({ ...bindings, ...fields })
    if (scope.kind !== 'process' && !scope.ended) fields = { scopeId: scope.id, ...fields }
    channel.write(level, fields, message)
  }
}
