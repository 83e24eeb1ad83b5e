import type { ExceptionContext, HttpContext, Origin } from '../contracts/exception-context.js'
import { type Fields } from '../contracts/logger.js'
import type { SerializedError } from '../contracts/serialized-error.js'
import { isError } from '../errors/inspection.js'
import { ErrorException } from '../errors/wrappers.js'
import { newId } from '../scope/id.js'
import type { WorkScope } from '../scope/work-scope.js'
import type { Serializer } from '../serialization/serializer.js'

export type { ExceptionContext }

export class Context implements ExceptionContext {
  readonly origin: Origin
  readonly scope: WorkScope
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
  /** The names of what this failure is to undo. */
  cleanup: string[] | undefined
  /** Added to its record. */
  fields: Fields | undefined
  #id: string | undefined
  readonly #serializer: Serializer

  constructor(thrown: unknown, scope: WorkScope, origin: Origin, serializer: Serializer, http = scope.work.http) {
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

  /** Any data as a record of this failure would show it. */
  redact(fields: Fields): Fields {
    return this.#serializer.record(fields, '', this.scope.work).fields
  }

  serialize(): SerializedError {
    return this.#serializer.error(this.exception, this.scope.work)
  }
}
