import { BaseExceptionHandler } from '@athenaeum/exceptions'

/** Database trouble is reported, and the customer is asked to come back. A job's goes on to the last resort. */
export class DatabaseExceptions extends BaseExceptionHandler {
  handle(exception, context) {
    if (!String(exception.code).startsWith('SQLITE_') || !context.http) return false
    const body = `The shop is taking stock. Please try again shortly.\nReference: ${context.id}\n`
    context.http.respond({ status: 503, headers: { 'retry-after': 30 }, body })
    return true
  }
}
