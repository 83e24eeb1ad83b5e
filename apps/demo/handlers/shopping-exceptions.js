import { BaseExceptionHandler } from '@athenaeum/exceptions'
import { OutOfStockError } from '../legacy/errors.cjs'

/** Selling out is business as usual: tell the customer or the operator, and wake nobody. */
export class ShoppingExceptions extends BaseExceptionHandler {
  dontReport = [OutOfStockError]

  handle(exception, context) {
    if (!(exception instanceof OutOfStockError)) return false
    if (context.http) {
      context.http.respond({ status: 409, body: exception.message })
    } else {
      console.log(`${exception.message} Nothing was imported.`)
      process.exitCode = 2
    }
    return true
  }
}
