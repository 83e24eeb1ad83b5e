import { closeSync, constants, fstatSync, mkdirSync, openSync, statSync, writeSync } from 'node:fs'
import { dirname } from 'node:path'
import { formatJson, formatTerminal, type LogRecord } from '@athenaeum/exceptions/internal'
import { Fallback } from './fallback.js'
import type { Entry, Sink } from './sink.js'

/** Non-blocking, so that a path which turns out to be a pipe with no reader can't freeze the process. */
const FLAGS = constants.O_WRONLY | constants.O_CREAT | constants.O_APPEND | (constants.O_NONBLOCK ?? 0)

/** Appends synchronously: there is no queue to grow, and none to lose when the process dies. */
export class FileSink implements Sink {
  readonly #path: string
  readonly #pretty: boolean
  readonly #fallback: Fallback
  #file: { fd: number; inode: number } | undefined
  #checkedAt = 0
  #torn = false

  constructor(name: string, path: string, format?: 'json' | 'pretty') {
    this.#path = path
    this.#pretty = format === 'pretty'
    this.#fallback = new Fallback(name)
  }

  write(entry: Entry): void {
    try {
      const fd = this.#open(entry)
      const line = `${this.#torn ? '\n' : ''}${this.#pretty ? formatTerminal(entry, false) : formatJson(entry)}\n`
      let written = writeSync(fd, line)
      const size = Buffer.byteLength(line)
      // A disk that fills up takes part of a line. The next must not be glued to it.
      this.#torn = true
      while (written < size) written += writeSync(fd, Buffer.from(line), written)
      this.#torn = false
      this.#fallback.recovered()
    } catch (error) {
      this.flush()
      this.#fallback.write(entry, error)
    }
  }

  /** Nothing is buffered, so this only gives the descriptor back. The next record opens the file again. */
  flush(): void {
    try {
      if (this.#file) closeSync(this.#file.fd)
    } catch {
      // The descriptor is gone either way.
    }
    this.#file = undefined
  }

  /** Notices, at most once a millisecond, that logrotate has moved the file away. It needs no signal for that. */
  #open({ time }: LogRecord): number {
    if (this.#file && this.#checkedAt !== time.getTime()) {
      if (statSync(this.#path, { throwIfNoEntry: false })?.ino !== this.#file.inode) this.flush()
    }
    this.#checkedAt = time.getTime()
    if (!this.#file) {
      mkdirSync(dirname(this.#path), { recursive: true })
      const fd = openSync(this.#path, FLAGS)
      this.#file = { fd, inode: fstatSync(fd).ino }
    }
    return this.#file.fd
  }
}
