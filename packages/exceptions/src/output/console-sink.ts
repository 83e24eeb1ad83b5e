import { writeSync } from 'node:fs'
import type { Fields, Level } from '../contracts/logger.js'
import { read } from '../errors/inspection.js'
import { bounded, now } from '../time/time.js'
import { formatJson, formatTerminal, type LogRecord } from './formats.js'
import { Batch } from './shared-write.js'

export { Batch, shareWrite } from './shared-write.js'

/** In characters. Beyond it records are counted and dropped, except that fatal ones may use as much again. */
const MAX_BACKLOG = 8 * 1024 * 1024

const REPLACED_WRITE_WAIT = 100

const ignore = (): void => {}

/**
 * Writes lines to stdout or stderr. While a pipe is full they wait here and not in the stream,
 * where they could be neither bounded nor rescued on `process.exit()`.
 */
export class ConsoleSink {
  readonly #name: 'stdout' | 'stderr'
  readonly #failures = new WeakSet<object>()
  readonly #warnings = new Set<string>()
  readonly #batch = new Batch<string>((lines) => this.#send(lines.join('')))
  #backlog: string[] = []
  #backlogSize = 0
  #dropped = 0
  #unconfirmed = 0
  /** The text that the stream took but could not finish. */
  #stuck: string | undefined

  constructor(name: 'stdout' | 'stderr') {
    this.#name = name
  }

  /** Readable on a terminal, JSON elsewhere. */
  get style(): 'json' | 'pretty' {
    return process[this.#name].isTTY ? 'pretty' : 'json'
  }

  get hasColour(): boolean {
    return this.style === 'pretty' && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
  }

  format(record: LogRecord): string {
    return this.style === 'json' ? formatJson(record) : formatTerminal(record, this.hasColour)
  }

  record(level: Level, fields: Fields, message: string): true {
    this.write(this.format({ time: new Date(), level, message, fields }), level)
    return true
  }

  /** For a fault in the setup, which every application or logger of the process would meet again. */
  warnOnce(message: string): void {
    if (!this.#warnings.has(message)) this.record('warn', {}, message)
    this.#warnings.add(message)
  }

  write(line: string, level?: Level): void {
    if (this.#stuck === undefined) {
      this.#batch.add(`${line}\n`, line.length, level)
    } else if (this.#backlogSize < MAX_BACKLOG * (level === 'fatal' ? 2 : 1)) {
      this.#backlog.push(`${line}\n`)
      this.#backlogSize += line.length + 1
    } else {
      this.#dropped++
    }
  }

  /** Whether this error of the stream came from one of our lines, rather than from the program's output. */
  caused(error: object): boolean {
    return this.#failures.has(error)
  }

  /** Resolves when the stream has written everything, the program's own output included, or has failed. */
  async flush(): Promise<void> {
    this.#batch.release()
    const stream = process[this.#name]
    while (stream.writableLength > 0) {
      if (await new Promise((resolve) => stream.write('', resolve))) return
    }
    // pm2 replaces write() with one that queues elsewhere. Other replacements never call back, hence the limit.
    if (!Object.hasOwn(stream, 'write')) return
    await bounded(new Promise((resolve) => stream.write('', 'utf8', resolve)), REPLACED_WRITE_WAIT, 'write()').catch(
      ignore,
    )
  }

  /** For a process that is exiting: blocks for at most `ms` while the reader catches up. */
  flushSync(ms: number): void {
    this.#batch.release()
    if (this.#stuck === undefined) return
    // Part of the stuck text may be out already, so it starts over on a line of its own.
    let rest = Buffer.from(`\n${this.#stuck}${this.#takeBacklog().join('')}`)
    this.#stuck = undefined
    const deadline = now() + ms
    while (rest.length > 0 && now() < deadline) {
      try {
        rest = rest.subarray(writeSync(process[this.#name].fd, rest))
      } catch (error) {
        if (read(error, 'code') !== 'EAGAIN') return
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2)
      }
    }
  }

  #send(text: string): void {
    try {
      const stream = process[this.#name]
      stream.write(text, this.#written)
      this.#unconfirmed++
      if (stream.writableLength > 0) this.#stuck = text
    } catch {
      // There is nowhere left to say that the console is broken.
    }
  }

  readonly #written = (error?: Error | null): void => {
    if (error && !this.#failures.has(error)) {
      this.#failures.add(error)
      // The stream is about to emit this error, and with no listener that would end the process.
      if (process[this.#name].listenerCount('error') === 0) process[this.#name].once('error', ignore)
    }
    if (--this.#unconfirmed > 0 || this.#stuck === undefined) return
    this.#stuck = undefined
    const lines = this.#takeBacklog()
    if (error) return
    let sent = 0
    while (this.#stuck === undefined && sent < lines.length) this.#send(lines[sent++] ?? '')
    this.#backlog = lines.slice(sent)
    this.#backlogSize = this.#backlog.reduce((size, line) => size + line.length, 0)
  }

  #takeBacklog(): string[] {
    const lines = this.#backlog
    if (this.#dropped > 0) {
      const message = `Dropped ${this.#dropped} log records, because ${this.#name} was not read fast enough`
      lines.push(`${this.format({ time: new Date(), level: 'warn', message, fields: { dropped: this.#dropped } })}\n`)
    }
    this.#backlog = []
    this.#backlogSize = this.#dropped = 0
    return lines
  }
}

export const stdout: ConsoleSink = new ConsoleSink('stdout')
export const stderr: ConsoleSink = new ConsoleSink('stderr')
