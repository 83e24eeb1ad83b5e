import { BaseExceptionHandler } from '@athenaeum/exceptions'
import { PageMovedError } from '../legacy/errors.cjs'

/** The old code throws to redirect. */
export class NavigationExceptions extends BaseExceptionHandler {
  dontReport = [PageMovedError]

  handle(exception, context) {
    if (!(exception instanceof PageMovedError) || !context.http) return false
    context.http.respond({ status: 301, headers: { location: exception.location } })
    return true
  }
}
