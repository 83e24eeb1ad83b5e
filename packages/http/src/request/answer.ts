import type { HttpResponse } from '@athenaeum/exceptions'
import { invalid } from '@athenaeum/exceptions/integration'
import { nodeHttp } from '../node-http.js'

/** A response that is known to be sendable. */
export interface Answer {
  readonly status: number
  /** Names are in lower case. */
  readonly headers: Map<string, string | string[]>
  readonly body: string | Uint8Array
}

/** These describe how the body is sent, which is never a handler's to say. */
export const FRAMING: ReadonlySet<string> = new Set(['content-length', 'transfer-encoding', 'trailer', 'connection'])

/** Throws on nonsense now, while the handler that made it can be named and the chain can still go on. */
export function toAnswer(response: HttpResponse): Answer {
  if (typeof response !== 'object' || response === null)
    throw invalid('The response', 'an object with a status', response)
  const { status, headers: given = {}, body = '' } = response
  if (!Number.isInteger(status) || status < 200 || status > 599)
    throw invalid('The status of a response', 'a whole number from 200 to 599', status)
  const isRaw = typeof body === 'string' || body instanceof Uint8Array
  const type = !isRaw
    ? 'application/json'
    : typeof body === 'string'
      ? 'text/plain; charset=utf-8'
      : 'application/octet-stream'
  const headers: Answer['headers'] = new Map()
  headers.set('content-type', type).set('cache-control', 'no-store')
  const { validateHeaderName, validateHeaderValue } = nodeHttp()
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue
    const text = Array.isArray(value) ? value.map(String) : String(value)
    validateHeaderName(name)
    validateHeaderValue(name, String(text))
    const key = name.toLowerCase()
    if (!FRAMING.has(key)) headers.set(key, text)
  }
  return { status, headers, body: isRaw ? body : (JSON.stringify(body) ?? '') }
}

/** For when no handler has responded. */
export function plainAnswer(status: number, id: string): Answer {
  const title = nodeHttp().STATUS_CODES[status] ?? 'Error'
  return toAnswer({ status, body: `${title}\nReference: ${id}\n` })
}
