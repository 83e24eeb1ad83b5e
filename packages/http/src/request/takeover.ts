import type { ServerResponse } from 'node:http'
import { http1 } from '../internals/http1.js'
import { http2, streamOf } from '../internals/http2.js'
import type { HeaderSetter, Method, Methods, Protocol } from '../internals/protocol.js'
import { type Answer, FRAMING } from './answer.js'

/** Headers that were about the answer which the failed code meant to give. CORS, security and request ids stay. */
const STALE =
  /^(?:content-(?!security-policy)|(?:etag|last-modified|expires|age|location|refresh|link|set-cookie|accept-ranges|transfer-encoding|trailer|(?:repr-)?digest|surrogate-\w+|x-accel-\w+|x-sendfile)$)|cache-control$/

/** The response whose answer is going out at this moment. */
let sending: ServerResponse | undefined

const special = new WeakMap<ServerResponse, Protocol>()

/** For a response that no server has made. */
export function useProtocol(response: ServerResponse, protocol: Protocol): void {
  special.set(response, protocol)
}

function protocolOf(response: ServerResponse): Protocol {
  return special.get(response) ?? (streamOf(response.req) ? http2 : http1)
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
    const isAllowed = this === sending && !FRAMING.has(key) && key !== 'content-encoding'
    if (isAllowed) protocolOf(this).native()[name].call(this, header, value)
    return this
  }
}

const setHeader = onlyWhileSending('setHeader')
const appendHeader = onlyWhileSending('appendHeader')
const removeHeader = onlyWhileSending('removeHeader')

/** Takes a response away from the code that failed. From then on that code's writes do nothing. */
export class Takeover {
  readonly #response: ServerResponse
  readonly #protocol: Protocol
  /** With whatever middleware has wrapped around it, to add a cookie or to time the request. */
  readonly #writeHead: Method
  readonly #wasEnded: boolean

  constructor(response: ServerResponse) {
    const methods = response as unknown as Methods
    this.#response = response
    this.#protocol = protocolOf(response)
    this.#writeHead = methods.writeHead
    this.#wasEnded = response.writableEnded
    this.#protocol.setEnded(response, true)
    methods.setHeader = setHeader
    methods.appendHeader = appendHeader
    methods.removeHeader = removeHeader
    methods.setHeaders = methods.writeHead = methods.flushHeaders = methods.end = ignore
    methods.write = ignoreWrite
  }

  /** Sends the answer if that is still possible. Otherwise makes sure that half a body does not look whole. */
  finish(answer: Answer): void {
    const response = this.#response
    const protocol = this.#protocol
    protocol.setEnded(response, this.#wasEnded)
    if (this.#wasEnded || protocol.isGone(response)) return
    try {
      if (protocol.retractHead(response)) return this.#send(answer)
    } catch {
      // A broken connection is still better than a client that waits for ever.
    }
    protocol.abort(response)
  }

  #send({ status, headers, body }: Answer): void {
    const response = this.#response
    const real = this.#protocol.native()
    for (const name of response.getHeaderNames()) if (STALE.test(name)) real.removeHeader.call(response, name)
    for (const [name, value] of headers) {
      const earlier = name === 'vary' && response.getHeader(name)
      real.setHeader.call(response, name, earlier ? `${String(earlier)}, ${String(value)}` : value)
    }
    if (status !== 204 && status !== 304) real.setHeader.call(response, 'content-length', Buffer.byteLength(body))
    sending = response
    try {
      this.#writeHead.call(response, status)
    } catch {
      // A hook of some middleware threw. The answer goes out without it.
    }
    sending = undefined
    if (!response.headersSent) real.writeHead.call(response, status)
    this.#protocol.end(response, body)
  }
}
