import { describe, read } from './inspection.js'

/** Stands in for a thrown value that is no error. The value is its `cause`. */
export class ErrorException extends Error {
  static {
    ErrorException.prototype.name = 'ErrorException'
  }

  readonly code = 'ERR_NON_ERROR_THROWN'

  constructor(thrown: unknown) {
    const text = typeof thrown === 'string' ? thrown : read(thrown, 'message')
    super(
      typeof text === 'string' && text !== '' ? text : `Something other than an error was thrown: ${describe(thrown)}`,
      {
        cause: thrown,
      },
    )
  }
}

/** A handler threw or hung. `cause` is the handler's own error, `exception` the one that it was given. */
export class ExceptionHandlerFailure extends Error {
  static {
    ExceptionHandlerFailure.prototype.name = 'ExceptionHandlerFailure'
  }

  readonly code = 'ERR_HANDLER_FAILED'
  readonly handler: string
  readonly exception: Error

  constructor(handler: string, cause: unknown, exception: Error) {
    super(`The exception handler ${handler} failed`, { cause })
    this.handler = handler
    this.exception = exception
  }
}
