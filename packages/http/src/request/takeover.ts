import type { ServerResponse } from 'node:http'
import { type Answer, FRAMING } from './answer.js'

/** Headers that were about the answer which the failed code meant to give. CORS, security and request ids stay. */
const STALE =
  /^(?:content-(?!security-policy)|(?:etag|last-modified|expires|age|location|refresh|link|set-cookie|accept-ranges|transfer-encoding|trailer|(?:repr-)?digest|surrogate-\w+|x-accel-\w+|x-sendfile)$)|cache-control$/

const SILENCED = [
  'writeHead',
  'setHeaders',
  'flushHeaders',
  'addTrailers',
  'writeContinue',
  'writeEarlyHints',
  'end',
] as const
const HEADER_SETTERS = ['setHeader', 'appendHeader', 'removeHeader'] as const

type Method = (this: ServerResponse, ...args: unknown[]) => unknown

/** What Node.js keeps about a head that `writeHead` has prepared. There is no public way to take one back. */
interface PreparedHead {
  _header: string | null
  _headerSent?: boolean
  _hasBody: boolean
}

const SENDING = Symbol('sending')
type Response = ServerResponse & { [SENDING]?: boolean }

function native(): Record<string, Method> {
  return process.getBuiltinModule('node:http').ServerResponse.prototype as unknown as Record<string, Method>
}

const muted: Record<string, Method> = {
  // False, so that a loop or a pipe that feeds the response comes to rest.
  write: () => false,
}
for (const name of SILENCED) {
  muted[name] = function () {
    return this
  }
}
for (const name of HEADER_SETTERS) {
  muted[name] = function (this: Response, header, value) {
    const key = String(header).toLowerCase()
    // Middleware may add headers as the answer goes out, but the body does not pass through it to be encoded.
    if (this[SENDING] && !FRAMING.has(key) && key !== 'content-encoding') native()[name]?.call(this, header, value)
    return this
  }
}

/** Takes a response away from the code that failed. From then on that code's writes do nothing. */
export class Takeover {
  readonly #response: Response
  /** With whatever middleware has wrapped around it, to add a cookie or to time the request. */
  readonly #writeHead: Method

  constructor(response: ServerResponse) {
    this.#response = response
    this.#writeHead = Reflect.get(response, 'writeHead') as Method
    Object.assign(response, muted)
  }

  /** Sends the answer if that is still possible. Otherwise makes sure that half a body does not look whole. */
  finish(answer: Answer): void {
    const response = this.#response
    if (response.writableEnded || response.destroyed) return
    try {
      if (this.#retractHead()) return this.#send(answer)
    } catch {
      // A broken connection is still better than a client that waits for ever.
    }
    this.#abort()
  }

  /** True if no byte has gone out. */
  #retractHead(): boolean {
    const response = this.#response
    if (!response.headersSent) return true
    const head = response as unknown as PreparedHead
    if (head._headerSent !== false) return false
    head._header = null
    head._hasBody = response.req.method !== 'HEAD'
    response.chunkedEncoding = false
    return true
  }

  #send({ status, headers, body }: Answer): void {
    const response = this.#response
    const { setHeader, removeHeader, writeHead, end } = native()
    for (const name of response.getHeaderNames()) if (STALE.test(name)) removeHeader?.call(response, name)
    const vary = response.getHeader('vary')
    for (const [name, value] of headers) {
      setHeader?.call(response, name, name === 'vary' && vary ? `${String(vary)}, ${String(value)}` : value)
    }
    if (status !== 204 && status !== 304) setHeader?.call(response, 'content-length', Buffer.byteLength(body))
    response.statusMessage = ''
    response[SENDING] = true
    try {
      this.#writeHead.call(response, status)
    } catch {
      // A hook of some middleware threw. The answer goes out without it.
    }
    response[SENDING] = false
    if (!response.headersSent) writeHead?.call(response, status)
    end?.call(response, body)
  }

  #abort(): void {
    const response = this.#response
    const { socket } = response
    // A body that only the end of the connection delimits would look whole after an orderly close.
    const needsReset = !response.chunkedEncoding && socket !== null && !('encrypted' in socket) && socket.remotePort
    if (needsReset) socket.resetAndDestroy()
    else response.destroy()
  }
}
