export const levels = ['debug', 'info', 'warn', 'error', 'fatal'] as const

export type Level = (typeof levels)[number]

export type Fields = Record<string, unknown>

/** Fields come first. tslog, pino and `console` fit as they are. A level that is missing falls back to `error`. */
export interface Logger {
  debug?(fields: Fields, message: string): unknown
  info?(fields: Fields, message: string): unknown
  warn?(fields: Fields, message: string): unknown
  error(fields: Fields, message: string): unknown
  fatal?(fields: Fields, message: string): unknown
  /** Awaited at termination. One that takes a callback, as pino's does, gets one. */
  flush?(callback?: (error?: Error) => void): unknown
  /** Called on `process.exit()`, with the milliseconds that it may block. */
  flushSync?(ms: number): void
  /** Whether a record of this level reaches stdout or stderr. */
  prints?(level: Level): boolean
}
