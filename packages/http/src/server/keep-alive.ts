import type { ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { clearTimeout, setTimeout } from 'node:timers'
import { setImmediate } from 'node:timers/promises'

/** How long a client that counts on its connection may take to send a request that is already on its way. */
export const LINGER = 250

/** An open response, on a list of them. Every request joins and leaves that, for less than a lookup would cost. */
class Open {
  readonly response: ServerResponse
  readonly socket: Socket
  older: Open | undefined
  newer: Open | undefined
  readonly #onGone: (open: Open) => void

  constructor(response: ServerResponse, socket: Socket, older: Open | undefined, onGone: (open: Open) => void) {
    this.response = response
    this.socket = socket
    this.older = older
    this.#onGone = onGone
  }

  onResponseGone(): void {
    this.#onGone(this)
  }
}

function closing(name: unknown, value: unknown): unknown {
  return /^connection$/i.test(String(name)) && /^keep-alive$/i.test(String(value)) ? 'close' : value
}

/** `writeHead` takes headers as an object, as pairs, or as names and values in turn. Each keeps its form. */
function withConnectionClosed(headers: unknown): unknown {
  if (typeof headers !== 'object' || headers === null) return headers
  const inPair = (pair: unknown[]): unknown[] => [pair[0], closing(pair[0], pair[1])]
  if (!Array.isArray(headers)) return Object.fromEntries(Object.entries(headers).map(inPair))
  if (Array.isArray(headers[0])) return headers.map(inPair)
  return headers.map((item: unknown, index) => (index % 2 === 1 ? closing(headers[index - 1], item) : item))
}

/** Ends HTTP/1 connections without losing a request. */
export class KeepAlive {
  readonly #closeIdle: () => void
  /** Once the end has begun, each connection's newest open response. Of several pipelined ones, only that may close it. */
  readonly #lastOn = new Map<Socket, ServerResponse>()
  /** The responses that we told to close their connection. */
  readonly #closers = new WeakSet<ServerResponse>()
  #newest: Open | undefined
  #isEnding = false
  #linger: NodeJS.Timeout | undefined

  constructor(closeIdle: () => void) {
    this.#closeIdle = closeIdle
  }

  get responses(): ServerResponse[] {
    const responses: ServerResponse[] = []
    for (let open = this.#newest; open; open = open.older) responses.push(open.response)
    return responses
  }

  onRequest(response: ServerResponse, socket: Socket): Open {
    const open = new Open(response, socket, this.#newest, this.#onGone)
    if (open.older !== undefined) open.older.newer = open
    this.#newest = open
    if (this.#isEnding) {
      const earlier = this.#lastOn.get(socket)
      if (earlier && this.#closers.delete(earlier) && !earlier.headersSent) earlier.shouldKeepAlive = true
      this.#closeAfter(open)
    }
    return open
  }

  end(): void {
    this.#isEnding = true
    for (let open = this.#newest; open; open = open.older) if (!this.#lastOn.has(open.socket)) this.#closeAfter(open)
    this.#startLinger()
  }

  stop(): void {
    clearTimeout(this.#linger)
  }

  readonly #onGone = (open: Open): void => {
    const { response, socket, older, newer } = open
    if (older !== undefined) older.newer = newer
    if (newer !== undefined) newer.older = older
    else this.#newest = older
    // Whatever keeps this request in memory must not keep its neighbours.
    open.older = open.newer = undefined
    if (!this.#isEnding) return
    if (this.#lastOn.get(socket) === response) this.#lastOn.delete(socket)
    if (response.shouldKeepAlive) this.#startLinger()
    else this.#closeIfQuiet()
  }

  #closeAfter({ response, socket }: Open): void {
    this.#lastOn.set(socket, response)
    if (response.headersSent || !response.shouldKeepAlive) return
    this.#closers.add(response)
    response.shouldKeepAlive = false
    // A `Connection: keep-alive` header of the program's own would overrule that.
    const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse
    response.writeHead = (...args: unknown[]) => {
      if (!this.#closers.has(response) || response.headersSent) return writeHead(...args)
      // After a first setHeader(), Node.js would read the headers by other rules.
      if (response.hasHeader('Connection')) response.setHeader('Connection', 'close')
      return writeHead(...args.map(withConnectionClosed))
    }
  }

  #startLinger(): void {
    clearTimeout(this.#linger)
    this.#linger = setTimeout(() => {
      // After a stall, timers run before sockets are read. What has arrived meanwhile gets its turn first.
      const timer = this.#linger
      void setImmediate().then(() => {
        if (this.#linger === timer) this.#linger = undefined
        this.#closeIfQuiet()
      })
    }, LINGER).unref()
  }

  #closeIfQuiet(): void {
    // To Node.js a connection is idle once its response has ended, even with megabytes still to send.
    if (!this.#linger && !this.#newest) this.#closeIdle()
  }
}
