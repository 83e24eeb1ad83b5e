import type { ServerResponse } from 'node:http'
import { nodeHttp } from '../node-http.js'
import type { Methods, Protocol } from './protocol.js'

/** What Node.js keeps about a head that `writeHead` has prepared. There is no public way to take one back. Without
 * these, such a response is cut and not replaced. */
interface PreparedHead {
  _header: string | null
  _headerSent?: boolean
  _hasBody: boolean
}

/** A header that was given to `writeHead` alone is only in the text of the head. */
export function contentTypeOf(response: ServerResponse): unknown {
  const { _header: text } = response as unknown as PreparedHead
  return typeof text === 'string' ? /^content-type:.*/im.exec(text)?.[0] : response.getHeader('content-type')
}

export const http1: Protocol = {
  native: () => nodeHttp().ServerResponse.prototype as unknown as Methods,

  setEnded(response, isEnded) {
    response.finished = isEnded
  },

  isGone: (response) => response.destroyed,

  retractHead(response) {
    const head = response as unknown as PreparedHead
    if (response.headersSent && (head._headerSent !== false || typeof head._header !== 'string')) return false
    response.statusMessage = ''
    if (!response.headersSent) return true
    const lines = head._header?.split('\r\n').slice(1) ?? []
    head._header = null
    // Headers that were given to writeHead() are nowhere else.
    for (const [name = '', value] of lines.map((line) => line.split(/: (.*)/))) {
      const isLost = value !== undefined && !/^(?:date|connection|keep-alive)$/i.test(name) && !response.hasHeader(name)
      if (isLost) this.native().setHeader.call(response, name, value)
    }
    head._hasBody = response.req.method !== 'HEAD'
    response.chunkedEncoding = false
    return true
  },

  end(response, body) {
    this.native().end.call(response, body)
  },

  abort(response) {
    const { socket } = response
    // A body that only the end of the connection delimits would look whole after an orderly close.
    // Only plain TCP can be reset.
    if (!response.chunkedEncoding && socket?.remotePort && !('encrypted' in socket)) socket.resetAndDestroy()
    else response.destroy()
  },
}
