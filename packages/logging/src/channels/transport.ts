import { formatJson, Pending } from '@athenaeum/exceptions/internal'
import type { Transport } from '../config.js'
import { Fallback } from './fallback.js'
import { json, pretty, recordOf } from './formats.js'
import type { Entry, Format, Sink } from './sink.js'

/** Any tslog transport. tslog alone would drop the record when one fails, and wait for any number of writes. */
export class TransportSink implements Sink {
  readonly format: Format
  readonly minLevel: unknown
  readonly #transport: Exclude<Transport, (record: never) => unknown>
  readonly #fallback: Fallback
  readonly #pending = new Pending()

  constructor(name: string, transport: Transport) {
    this.#transport = typeof transport === 'function' ? { write: (record) => transport(record) } : transport
    const { format, minLevel } = this.#transport
    const named = format === 'pretty' ? pretty : json
    this.format = typeof format === 'function' ? (format as Format) : named
    this.minLevel = minLevel
    this.#fallback = new Fallback(name)
  }

  write(entry: Entry, line: string): void {
    this.#pending.attempt(
      // The line is empty if the transport's own format threw.
      () => this.#transport.write(entry as never, line || formatJson(recordOf(entry))),
      (error) => this.#fallback.write(entry, error),
      () => this.#fallback.recovered(),
    )
  }

  async flush(): Promise<void> {
    await this.#pending.settled()
    await this.#transport.flush?.()
  }

  flushSync(): void {
    this.#transport.flushSync?.()
  }
}
