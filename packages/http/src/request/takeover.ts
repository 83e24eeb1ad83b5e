import type { ServerResponse } from 'node:http'
import { type Answer, FRAMING } from './answer.js'

/** Headers that were about the answer which the failed code meant to give. CORS, security and request ids stay. */
const STALE =
  /^(?:content-(?!security-policy)|(?:etag|last-modified|expires|age|location|refresh|link|set-cookie|accept-ranges|transfer-encoding|trailer|(?:repr-)?digest|surrogate-\w+|x-accel-\w+|x-sendfile)$)|cache-control$/

type Method = (this: ServerResponse, ...args: unknown[]) => unknown
type HeaderSetter = 'setHeader' | 'appendHeader' | 'removeHeader'
type Methods = Record<HeaderSetter | 'setHeaders' | 'writeHead' | 'flushHeaders' | 'write' | 'end', Method>

/** What Node.js keeps about a head that `writeHead` has prepared. There is no public way to take one back. */
interface PreparedHead {
  _header: string | null
  _headerSent?: boolean
  _hasBody: boolean
}

let prototype: Methods | undefined
/** The response whose answer is going out at this moment. */
let sending: ServerResponse | undefined

/** Not imported: `node:http` is slow to load, and a job that shares its config with a server has no use for it. */
function native(): Methods {
  prototype ??= process.getBuiltinModule('node:http').ServerResponse.prototype as unknown as Methods
  return prototype
}

function ignore(this: ServerResponse): ServerResponse {
  return this
}

/** False, so that a loop or a pipe that feeds the response comes to rest. */
const ignoreWrite = (): boolean => false

/** Middleware may add headers as the answer goes out, but the body does not pass through it to be encoded. */
function onlyWhileSending(name: HeaderSetter): Method {
  return function (header, value) {
    const key = String(header).toLowerCase()
    if (this === sending && !FRAMING.has(key) && key !== 'content-encoding') native()[name].call(this, header, value)
    return this
  }
}

const setHeader = onlyWhileSending('setHeader')
const appendHeader = onlyWhileSending('appendHeader')
const removeHeader = onlyWhileSending('removeHeader')

/** Takes a response away from the code that failed. From then on that code's writes do nothing. */
export class Takeover {
  readonly #response: ServerResponse
  /** With whatever middleware has wrapped around it, to add a cookie or to time the request. */
  readonly #writeHead: Method
  readonly #wasFinished: boolean

  constructor(response: ServerResponse) {
    const methods = response as unknown as Methods
    this.#response = response
    this.#writeHead = methods.writeHead
    this.#wasFinished = response.writableEnded
    // Code that holds the real write() or end(), as through bind(), finds the response ended.
    response.finished = true
    // One by one: assigned in a loop, this many would turn the response into a slow dictionary.
    methods.setHeader = setHeader
    methods.appendHeader = appendHeader
    methods.removeHeader = removeHeader
    methods.setHeaders = methods.writeHead = methods.flushHeaders = methods.end = ignore
    methods.write = ignoreWrite
  }

  /** Sends the answer if that is still possible. Otherwise makes sure that half a body does not look whole. */
  finish(answer: Answer): void {
    const response = this.#response
    response.finished = this.#wasFinished
    if (response.finished || response.destroyed) return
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
    const lines = head._header?.split('\r\n').slice(1) ?? []
    head._header = null
    // Headers that were given to writeHead() are nowhere else.
    for (const [name = '', value] of lines.map((line) => line.split(/: (.*)/))) {
      const isLost = value !== undefined && !/^(?:date|connection|keep-alive)$/i.test(name) && !response.hasHeader(name)
      if (isLost) native().setHeader.call(response, name, value)
    }
    head._hasBody = response.req.method !== 'HEAD'
    response.chunkedEncoding = false
    return true
  }

  #send({ status, headers, body }: Answer): void {
    const response = this.#response
    const real = native()
    for (const name of response.getHeaderNames()) if (STALE.test(name)) real.removeHeader.call(response, name)
    for (const [name, value] of headers) {
      const earlier = name === 'vary' && response.getHeader(name)
      real.setHeader.call(response, name, earlier ? `${String(earlier)}, ${String(value)}` : value)
    }
    if (status !== 204 && status !== 304) real.setHeader.call(response, 'content-length', Buffer.byteLength(body))
    response.statusMessage = ''
    sending = response
    try {
      this.#writeHead.call(response, status)
    } catch {
      // A hook of some middleware threw. The answer goes out without it.
    }
    sending = undefined
    if (!response.headersSent) real.writeHead.call(response, status)
    real.end.call(response, body)
  }

  #abort(): void {
    const response = this.#response
    const { socket } = response
    // A body that only the end of the connection delimits would look whole after an orderly close.
    // Only plain TCP can be reset.
    if (!response.chunkedEncoding && socket?.remotePort && !('encrypted' in socket)) socket.resetAndDestroy()
    else response.destroy()
  }
}
