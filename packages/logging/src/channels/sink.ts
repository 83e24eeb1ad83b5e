import type { Fields, Level } from '@athenaeum/exceptions'

/** A record as tslog hands it to a transport: the arguments of the call, already plain and redacted, and its own data. */
export interface Entry {
  readonly 0: Fields
  readonly 1: string
  readonly _logMeta: { readonly date: Date; readonly logLevelId: number; readonly logLevelName: string }
}

export type Format = (entry: Entry, settings: object) => string

/** Where a channel's records end up: a tslog transport that never throws. */
export interface Sink {
  readonly isConsole?: boolean
  readonly minLevel?: unknown
  readonly format: Format
  write(entry: Entry, line: string): void
  flush?(): unknown
  flushSync?(ms: number): void
}

/** A sink, with the id of the least level that gets to it. */
export interface Route {
  readonly sink: Sink
  readonly minLevel: number
}

export interface Channel {
  takes(level: Level): boolean
  /** Whether a record of this level reaches stdout or stderr. */
  prints(level: Level): boolean
  write(level: Level, fields: Fields, message: string): void
}
