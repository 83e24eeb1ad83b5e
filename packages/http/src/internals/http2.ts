import type { IncomingMessage } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import type { Methods, Protocol } from './protocol.js'

/** The stream behind a request of the HTTP/2 compatibility API, whose objects we otherwise treat as those of HTTP/1. */
export function streamOf(request: IncomingMessage): ServerHttp2Stream | undefined {
  // An HTTP/1 server also takes a request line that says HTTP/2.0.
  return request.httpVersionMajor === 2 ? (request as { stream?: ServerHttp2Stream }).stream : undefined
}

export const http2: Protocol = {
  native: () => process.getBuiltinModule('node:http2').Http2ServerResponse.prototype as unknown as Methods,

  setEnded(response, isEnded) {
    // `finished` has no setter here. It reads what Node.js keeps under a symbol. Without that, only code that took
    // `write` or `end` before the failure could still reach the client.
    const key = Object.getOwnPropertySymbols(response).find(({ description }) => description === 'state')
    if (key) Reflect.get(response, key).ending = isEnded
  },

  isGone: (response) => streamOf(response.req)?.destroyed === true,

  retractHead: (response) => !response.headersSent,

  end(response, body) {
    // end() would send the body through write(), which now does nothing. After a head that allows none, the stream has ended.
    const stream = streamOf(response.req)
    if (stream && !stream.writableEnded) stream.write(body)
    this.native().end.call(response)
  },

  // Only with an error does Node.js reset the stream. Its connection and the other streams go on.
  abort: (response) => void response.destroy(new Error('The request failed')),
}
