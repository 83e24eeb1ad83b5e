import { formatJson, formatTerminal, isThenable } from '@athenaeum/exceptions/internal'
import type { Transport } from '../config.js'
import { Fallback } from './fallback.js'
import type { Entry, Sink } from './sink.js'

const MAX_PENDING = 1000

/** Any tslog transport. tslog alone would drop the record when one fails, and wait for any number of writes. */
export class TransportSink implements Sink {
  readonly tslog: { format?: unknown; minLevel?: unknown }
  readonly #transport: Exclude<Transport, (record: never) => unknown>
  readonly #fallback: Fallback
  readonly #pending = new Set<Promise<unknown>>()

  constructor(name: string, transport: Transport) {
    this.#transport = typeof transport === 'function' ? { write: (record) => transport(record) } : transport
    const { format, minLevel } = this.#transport
    this.tslog = typeof format === 'function' ? { format, minLevel } : { minLevel }
    this.#fallback = new Fallback(name)
  }

  write(entry: Entry, raw: unknown, custom: string): void {
    try {
      if (this.#pending.size >= MAX_PENDING) throw new Error(`${MAX_PENDING} writes are still pending`)
      const line = custom || (this.#transport.format === 'pretty' ? formatTerminal(entry, false) : formatJson(entry))
      const result = this.#transport.write(raw as never, line)
      if (!isThenable(result)) return this.#fallback.recovered()
      const pending: Promise<unknown> = Promise.resolve(result)
        .then(
          // Under steady overload single writes still succeed, which is no end of the outage.
          () => this.#pending.size === 1 && this.#fallback.recovered(),
          (error: unknown) => this.#fallback.write(entry, error),
        )
        .finally(() => this.#pending.delete(pending))
      this.#pending.add(pending)
    } catch (error) {
      this.#fallback.write(entry, error)
    }
  }

  async flush(): Promise<void> {
    await Promise.all(this.#pending)
    await this.#transport.flush?.()
  }

  flushSync(): void {
    this.#transport.flushSync?.()
  }
}
