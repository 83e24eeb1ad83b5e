import { formatJson, formatTerminal, Pending } from '@athenaeum/exceptions/internal'
import type { Transport } from '../config.js'
import { Fallback } from './fallback.js'
import type { Entry, Sink } from './sink.js'

/** Any tslog transport. tslog alone would drop the record when one fails, and wait for any number of writes. */
export class TransportSink implements Sink {
  readonly tslog: { format?: unknown; minLevel?: unknown }
  readonly #transport: Exclude<Transport, (record: never) => unknown>
  readonly #fallback: Fallback
  readonly #pending = new Pending()

  constructor(name: string, transport: Transport) {
    this.#transport = typeof transport === 'function' ? { write: (record) => transport(record) } : transport
    const { format, minLevel } = this.#transport
    this.tslog = typeof format === 'function' ? { format, minLevel } : { minLevel }
    this.#fallback = new Fallback(name)
  }

  write(entry: Entry, raw: unknown, custom: string): void {
    const line = custom || (this.#transport.format === 'pretty' ? formatTerminal(entry, false) : formatJson(entry))
    this.#pending.attempt(
      () => this.#transport.write(raw as never, line),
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
