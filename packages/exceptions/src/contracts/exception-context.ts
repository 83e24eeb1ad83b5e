import type { IncomingMessage } from 'node:http'
import type { Scope } from './scope.js'
import type { SerializedError } from './serialized-error.js'

/** How an exception arrived. */
export type Origin =
  | 'run'
  | 'isolate'
  | 'request'
  | 'resource'
  | 'uncaughtException'
  | 'unhandledRejection'
  | 'warning'
  | 'watchdog'
  | 'boot'
  | 'termination'
  | 'manual'

export interface HttpResponse {
  status: number
  headers?: Record<string, string | number | readonly string[]>
  /** A string is sent as plain text and an object as JSON, unless a `content-type` header says otherwise. */
  body?: string | Uint8Array | object
}

export interface HttpContext {
  readonly request: IncomingMessage
  /** The status that the program chose: a 4xx that it set before the error, or the 5xx that it has answered with. */
  readonly status?: number | undefined
  /** Whether the program has already sent its whole answer. */
  readonly answered?: boolean
  /** Assigns the answer, which is sent when the chain has ended. Throws if it is no valid response. */
  respond(response: HttpResponse): void
}

export interface ExceptionContext {
  /** The reference that the log record and the response share. */
  readonly id: string
  readonly origin: Origin
  readonly scope: Scope
  /** True outside a request. */
  readonly runningInConsole: boolean
  readonly http?: HttpContext | undefined
  /** Whether internals may be shown to a client. */
  readonly debug: boolean
  /** Whether the process is on its way out. */
  readonly terminating: boolean
  /** Whether the report went to stdout or stderr, so that printing it again would repeat it. */
  readonly printed: boolean
  /** The milliseconds that the present handler may take. */
  readonly timeLimit: number
  /** The exception as plain data, with secrets removed. */
  serialize(): SerializedError
}

/** What a handler is given. Most errors of Node.js and of drivers have a `code`. */
export interface Exception extends Error {
  readonly code?: unknown
}
