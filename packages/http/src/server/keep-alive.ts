import type { ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { clearTimeout, setTimeout } from 'node:timers'
import { setImmediate } from 'node:timers/promises'
import { wrapMethod } from '@athenaeum/exceptions/integration'
import { List } from '@athenaeum/exceptions/internal'
import { keepsAlive, setKeepsAlive } from '../internals/connection.js'

/** How long a client that counts on its connection may take to send a request that is already on its way. */
export const LINGER = 250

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

interface OpenResponse {
  readonly response: ServerResponse
  readonly socket: Socket
}

/** Ends HTTP/1 connections without losing a request. */
export class KeepAlive {
  readonly #closeIdle: () => void
  /** Once the end has begun, each connection's newest open response. Of several pipelined ones, only that may close it. */
  readonly #lastOn = new Map<Socket, ServerResponse>()
  /** The responses that we told to close their connection. */
  readonly #closers = new WeakSet<ServerResponse>()
  /** Oldest first. */
  readonly #open = new List<OpenResponse>()
  #isEnding = false
  #linger: NodeJS.Timeout | undefined

  constructor(closeIdle: () => void) {
    this.#closeIdle = closeIdle
  }

  get responses(): ServerResponse[] {
    return this.#open.values().map(({ response }) => response)
  }

  /** Returns the function to call when the response is gone. */
  onRequest(open: OpenResponse): () => void {
    const { response, socket } = open
    const unlist = this.#open.add(open)
    if (this.#isEnding) {
      this.#reprieve(this.#lastOn.get(socket))
      this.#closeAfter(response, socket)
    }
    return () => {
      unlist()
      if (this.#isEnding) this.#onGone(response, socket)
    }
  }

  end(): void {
    this.#isEnding = true
    for (const { response, socket } of this.#open.values().reverse()) {
      if (!this.#lastOn.has(socket)) this.#closeAfter(response, socket)
    }
    this.#startLinger()
  }

  stop(): void {
    clearTimeout(this.#linger)
  }

  #onGone(response: ServerResponse, socket: Socket): void {
    if (this.#lastOn.get(socket) === response) this.#lastOn.delete(socket)
    if (keepsAlive(response)) this.#startLinger()
    else this.#closeIfQuiet()
  }

  /** Another request has come behind this one, which therefore must not close the connection. */
  #reprieve(response: ServerResponse | undefined): void {
    if (!response || !this.#closers.has(response)) return
    this.#closers.delete(response)
    if (!response.headersSent) setKeepsAlive(response, true)
  }

  #closeAfter(response: ServerResponse, socket: Socket): void {
    this.#lastOn.set(socket, response)
    if (response.headersSent || !keepsAlive(response)) return
    this.#closers.add(response)
    setKeepsAlive(response, false)
    // A `Connection: keep-alive` header of the program's own would overrule that.
    wrapMethod(response, 'writeHead', (writeHead) => (...args) => {
      if (!this.#closers.has(response) || response.headersSent) return writeHead().apply(response, args)
      // After a first setHeader(), Node.js would read the headers by other rules.
      if (response.hasHeader('Connection')) response.setHeader('Connection', 'close')
      return writeHead().apply(response, args.map(withConnectionClosed))
    })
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
    if (!this.#linger && this.#open.size === 0) this.#closeIdle()
  }
}
