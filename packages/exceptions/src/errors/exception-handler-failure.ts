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
