import type { HttpResponse } from '@athenaeum/exceptions'
import { read } from '@athenaeum/exceptions/integration'
import { isObject } from '@athenaeum/exceptions/internal'
import { HttpException } from './http-exception.js'

/** The answer that an error asks for. */
export interface Intent {
  readonly status: number
  readonly headers?: HttpResponse['headers']
  /** Whether its message is meant for the client. */
  readonly expose?: boolean
}

/** What HTTP clients and SDKs put on an error that describes someone else's response. */
const FOREIGN_MARKS = [
  'response',
  'isAxiosError',
  '$metadata',
  'rawType',
  'requestID',
  'request_id',
  'retryable',
  'moreInfo',
  'responseBody',
  '__isAuthError',
]
const SAFE_HEADER =
  /^(?:retry-after|www-authenticate|allow|accept(?:-[a-z]+)?|content-range|(?:x-)?ratelimit(?:-[a-z]+)?)$/i
const RECEIVED_HEADER = /^(?:date|server|content-type|content-length)$/i

function isForeign(error: unknown): boolean {
  // http-errors and Koa set `expose`, which shows that the status was chosen for our own client.
  if (typeof read(error, 'expose') === 'boolean') return false
  if (FOREIGN_MARKS.some((mark) => read(error, mark) !== undefined)) return true
  const headers = read(error, 'headers')
  if (!isObject(headers)) return false
  return typeof headers.get === 'function' || Object.keys(headers).some((name) => RECEIVED_HEADER.test(name))
}

/** Throws on a header that can't be sent. */
function headersOf(given: unknown, isTrusted: boolean): Intent['headers'] {
  if (given == null) return undefined
  if (!isObject(given) || Array.isArray(given)) throw new TypeError('The headers are no object')
  const { validateHeaderName, validateHeaderValue } = process.getBuiltinModule('node:http')
  const headers: Record<string, string[]> = {}
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue
    const values: unknown[] = Array.isArray(value) ? value : [value]
    if (values.some((one) => typeof one !== 'string' && typeof one !== 'number'))
      throw new TypeError('A header is no text')
    validateHeaderName(name)
    validateHeaderValue(name, values.join())
    if (isTrusted ? !/^content-(?:type|encoding)$/i.test(name) : SAFE_HEADER.test(name))
      headers[name] = values.map(String)
  }
  return headers
}

/** Undefined unless the error asks for a status of our own, and all that it asks for makes sense. */
export function intentOf(exception: Error): Intent | undefined {
  // next({ status: 404 }) is as old a habit as err.status = 404.
  const error = read(exception, 'code') === 'ERR_NON_ERROR_THROWN' ? exception.cause : exception
  const isBoom = read(error, 'isBoom') === true
  const source = isBoom ? read(error, 'output') : error
  const status = [read(source, 'status'), read(source, 'statusCode')].find((value) => typeof value === 'number')
  if (status === undefined || !Number.isInteger(status) || status < 400 || status > 599) return undefined
  try {
    const isOurs = error instanceof HttpException
    if (!isOurs && !isBoom && isForeign(error)) return undefined
    return {
      status,
      headers: headersOf(read(source, 'headers'), isOurs),
      expose: status < 500 && read(error, 'expose') !== false && Boolean(read(error, 'message')),
    }
  } catch {
    return undefined
  }
}
