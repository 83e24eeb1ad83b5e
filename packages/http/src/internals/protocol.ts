import type { ServerResponse } from 'node:http'

export type Method = (this: ServerResponse, ...args: unknown[]) => unknown
export type HeaderSetter = 'setHeader' | 'appendHeader' | 'removeHeader'
export type Methods = Record<HeaderSetter | 'setHeaders' | 'writeHead' | 'flushHeaders' | 'write' | 'end', Method>

/** What taking a response over needs, and HTTP/1 and HTTP/2 do differently. */
export interface Protocol {
  /** Node.js's own methods. Its modules are slow to load, so they are got only once a request has failed. */
  native(): Methods
  /** While set, code that holds the real `write` or `end`, as through `bind`, finds the response ended. */
  setEnded(response: ServerResponse, isEnded: boolean): void
  isGone(response: ServerResponse): boolean
  /** Makes way for another head. Returns false if a byte has gone out. */
  retractHead(response: ServerResponse): boolean
  /** Sends the body after the head. */
  end(response: ServerResponse, body: string | Uint8Array): void
  /** Cuts the transfer, so that half a body does not look whole. */
  abort(response: ServerResponse): void
}
