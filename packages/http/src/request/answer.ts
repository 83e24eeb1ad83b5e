import type { HttpResponse } from '@athenaeum/exceptions'
import { invalid, isObject, rules } from '@athenaeum/exceptions/internal'

/** A response that is known to be sendable. */
export interface Answer {
  readonly status: number
  /** Names are in lower case. */
  readonly headers: Map<string, string | string[]>
  readonly body: string | Uint8Array
}

/** These describe how the body is sent, which is never a handler's to say. */
export const FRAMING: ReadonlySet<string> = new Set(['content-length', 'transfer-encoding', 'trailer', 'connection'])

const checkStatus = rules.integer(200, 599)

/** Throws on nonsense now, while the handler that made it can be named and the chain can still go on. */
export function toAnswer(response: HttpResponse): Answer {
  if (!isObject(response)) throw invalid('The response', 'an object with a status', response)
  const { status, headers: given = {}, body = '' } = response
  checkStatus(status, 'The status of a response')
  const isRaw = typeof body === 'string' || body instanceof Uint8Array
  const type = !isRaw
    ? 'application/json'
    : typeof body === 'string'
      ? 'text/plain; charset=utf-8'
      : 'application/octet-stream'
  const headers: Answer['headers'] = new Map()
  headers.set('content-type', type).set('cache-control', 'no-store')
  const { validateHeaderName, validateHeaderValue } = process.getBuiltinModule('node:http')
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue
    const text = Array.isArray(value) ? value.map(String) : String(value)
    validateHeaderName(name)
    validateHeaderValue(name, String(text))
    if (!FRAMING.has(name.toLowerCase())) headers.set(name.toLowerCase(), text)
  }
  return { status, headers, body: isRaw ? body : (JSON.stringify(body) ?? '') }
}
