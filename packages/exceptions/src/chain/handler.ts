import type { Exception, ExceptionContext } from '../contracts/exception-context.js'
import type { Matcher } from '../reporting/matcher.js'

export interface ExceptionHandler {
  /** Exceptions that are not worth a report. They still go down the chain. */
  readonly dontReport?: readonly Matcher[]
  /** Set on a handler that handles everything, so that one listed after it is warned about. */
  readonly isLastResort?: boolean
  /** Called once as the application boots: the time to load whatever `handle` will need. */
  prepare?(settings: { debug: boolean }): void | Promise<void>
  /** Return exactly `true` to end the chain. */
  handle(exception: Exception, context: ExceptionContext): boolean | Promise<boolean>
}

/** A class, an instance or a plain function. */
export type HandlerEntry =
  ExceptionHandler | (new () => ExceptionHandler) | ((exception: Exception, context: ExceptionContext) => unknown)

/**
 * @example
 * class SoldOut extends BaseExceptionHandler {
 *   dontReport = [OutOfStockError]
 *   handle(exception, context) {
 *     if (!(exception instanceof OutOfStockError)) return false
 *     context.http?.respond({ status: 409, body: 'Sold out' })
 *     return true
 *   }
 * }
 */
export abstract class BaseExceptionHandler implements ExceptionHandler {
  declare dontReport?: readonly Matcher[]

  abstract handle(exception: Exception, context: ExceptionContext): boolean | Promise<boolean>
}

/** Undoes the work of `context.scope` and lets the chain go on. It also runs when termination cuts work off. */
export abstract class CleanupHandler extends BaseExceptionHandler {
  abstract cleanup(exception: Exception, context: ExceptionContext): unknown

  async handle(exception: Exception, context: ExceptionContext): Promise<boolean> {
    await this.cleanup(exception, context)
    return false
  }
}
