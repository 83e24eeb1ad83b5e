import type { LogRecord } from '@athenaeum/exceptions/internal'

export interface Entry extends LogRecord {
  /** Whether stderr gets it anyway, so that a stack of stderr and a broken file does not show it twice. */
  onStderr: boolean
}

/** Where a channel's records end up. */
export interface Sink {
  readonly console?: 'stderr' | 'stdout'
  /** Settings of a transport that tslog applies. */
  readonly tslog?: { format?: unknown; minLevel?: unknown }
  /** Never throws. `raw` is tslog's own record, and `line` what `tslog.format` made of it. */
  write(entry: Entry, raw: unknown, line: string): void
  flush?(): unknown
  flushSync?(ms: number): void
}
