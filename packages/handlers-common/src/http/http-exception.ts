import type { HttpResponse } from '@athenaeum/exceptions'
import { titleOf } from './problem.js'

/**
 * An error that says which answer the client gets. The client sees its message only below 500.
 *
 * @example
 * throw new HttpException(429, 'Slow down', { headers: { 'Retry-After': 30 } })
 */
export class HttpException extends Error {
  static {
    HttpException.prototype.name = 'HttpException'
  }

  readonly status: number
  readonly headers: HttpResponse['headers']

  constructor(status: number, message?: string, options: { cause?: unknown } & Pick<HttpResponse, 'headers'> = {}) {
    super(message ?? titleOf(status), options)
    this.status = status
    this.headers = options.headers
  }
}
