import { serializeError } from '@athenaeum/exceptions'
import { stderr } from '@athenaeum/exceptions/internal'
import { writeToStderr } from './console.js'
import { recordOf } from './formats.js'
import type { Entry } from './sink.js'

/** Takes a broken channel's records to stderr, and says so once for each outage. */
export class Fallback {
  readonly #channel: string
  #active = false

  constructor(channel: string) {
    this.#channel = channel
  }

  write(entry: Entry, error: unknown): void {
    const message = `The log channel "${this.#channel}" can't be written, so its records go to stderr`
    if (!this.#active) stderr.record('warn', { err: serializeError(error) }, message)
    this.#active = true
    writeToStderr(entry, stderr.format(recordOf(entry)))
  }

  recovered(): void {
    this.#active = false
  }
}
