import { closeSync, constants, fstatSync, mkdirSync, openSync, statSync, writeSync } from 'node:fs'
import { dirname } from 'node:path'
import { Batch } from '@athenaeum/exceptions/internal'
import { levelOf } from '../levels.js'
import { Fallback } from './fallback.js'
import { json, pretty } from './formats.js'
import type { Entry, Format, Sink } from './sink.js'

interface Line {
  readonly entry: Entry
  readonly text: string
}

/** Non-blocking, so that a path which turns out to be a pipe with no reader can't freeze the process. */
const FLAGS = constants.O_WRONLY | constants.O_CREAT | constants.O_APPEND | (constants.O_NONBLOCK ?? 0)

/** Appends synchronously: there is no queue to grow, and none to lose when the process dies. */
export class FileSink implements Sink {
  readonly format: Format
  readonly #path: string
  readonly #fallback: Fallback
  readonly #batch = new Batch<Line>((lines) => this.#append(lines))
  #file: { fd: number; inode: number } | undefined
  #checkedAt = 0
  #torn = false

  constructor(name: string, path: string, format?: 'json' | 'pretty') {
    this.format = format === 'pretty' ? pretty : json
    this.#path = path
    this.#fallback = new Fallback(name)
  }

  write(entry: Entry, text: string): void {
    this.#batch.add({ entry, text }, text.length, levelOf(entry._logMeta.logLevelId))
  }

  /** Also gives the descriptor back. The next record opens the file again. */
  flush(): void {
    this.flushSync()
    this.#close()
  }

  flushSync(): void {
    this.#batch.release()
  }

  #append(lines: Line[]): void {
    try {
      const fd = this.#open()
      const all = `${this.#torn ? '\n' : ''}${lines.map(({ text }) => text).join('\n')}\n`
      let written = writeSync(fd, all)
      const size = Buffer.byteLength(all)
      // A disk that fills up takes part of a line. The next must not be glued to it.
      this.#torn = true
      while (written < size) written += writeSync(fd, Buffer.from(all), written)
      this.#torn = false
      this.#fallback.recovered()
    } catch (error) {
      this.#close()
      for (const { entry } of lines) this.#fallback.write(entry, error)
    }
  }

  #close(): void {
    try {
      if (this.#file) closeSync(this.#file.fd)
    } catch {
      // The descriptor is gone either way.
    }
    this.#file = undefined
  }

  /** Notices, at most once a millisecond, that logrotate has moved the file away. It needs no signal for that. */
  #open(): number {
    const time = Date.now()
    if (this.#file && this.#checkedAt !== time) {
      if (statSync(this.#path, { throwIfNoEntry: false })?.ino !== this.#file.inode) this.#close()
    }
    this.#checkedAt = time
    if (!this.#file) {
      mkdirSync(dirname(this.#path), { recursive: true })
      const fd = openSync(this.#path, FLAGS)
      this.#file = { fd, inode: fstatSync(fd).ino }
    }
    return this.#file.fd
  }
}
