import type { IncomingMessage } from 'node:http'
import { ErrorException } from '../errors/error-exception.js'
import { isError } from '../errors/inspection.js'
import { newId } from '../scope/id.js'
import type { Scope } from '../scope/scope.js'
import type { SerializedError } from '../serialization/serialized-error.js'
import type { Serializer } from '../serialization/serializer.js'

/** How an exception arrived. */
export type Origin =
  | 'run'
  | 'isolate'
  | 'request'
  | 'resource'
  | 'uncaughtException'
  | 'unhandledRejection'
  | 'warning'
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

export class Context implements ExceptionContext {
  readonly origin: Origin
  readonly scope: Scope
  readonly runningInConsole: boolean
  readonly http: HttpContext | undefined
  /** What was thrown, and the same as an error. */
  readonly thrown: unknown
  readonly exception: Error
  debug = false
  terminating = false
  printed = false
  /** Whether it has a record of its own, at `error` or above. */
  recorded = false
  timeLimit = 0
  #id: string | undefined
  readonly #serializer: Serializer

  constructor(thrown: unknown, scope: Scope, origin: Origin, serializer: Serializer, http = scope.work.http) {
    this.thrown = thrown
    this.exception = isError(thrown) ? thrown : new ErrorException(thrown)
    this.scope = scope
    this.origin = origin
    this.http = http
    this.runningInConsole = http === undefined
    this.#serializer = serializer
  }

  /** In a request or job it is the scope's own id, so one search also finds that work's ordinary records. */
  get id(): string {
    this.#id ??= this.scope.kind === 'process' || this.scope.ended ? newId() : this.scope.id
    return this.#id
  }

  set id(id: string) {
    this.#id = id
  }

  serialize(): SerializedError {
    return this.#serializer.error(this.exception)
  }
}
