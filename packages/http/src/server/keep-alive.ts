import type { ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { clearTimeout, setTimeout } from 'node:timers'
import { setImmediate } from 'node:timers/promises'
import { forgetIn } from './forget.js'

/** How long a client that counts on its connection may take to send a request that is already on its way. */
export const LINGER = 250

class Connection {
  /** Its newest open response. Of several pipelined ones, only that may close it. */
  newest: ServerResponse | undefined
  readonly #onGone: (response: ServerResponse) => void

  constructor(onGone: (response: ServerResponse) => void) {
    this.#onGone = onGone
  }

  onResponseGone(response: ServerResponse): void {
    if (this.newest === response) this.newest = undefined
    this.#onGone(response)
  }
}

function withoutConnection(headers: unknown): unknown {
  if (typeof headers !== 'object' || headers === null || Array.isArray(headers)) return headers
  return Object.fromEntries(Object.entries(headers).filter(([name]) => name.toLowerCase() !== 'connection'))
}

/** Ends HTTP/1 connections without losing a request. */
export class KeepAlive {
  readonly #closeIdle: () => void
  readonly #connections = new Map<Socket, Connection>()
  readonly #forget = forgetIn(this.#connections)
  /** The responses that we told to close their connection. */
  readonly #closers = new WeakSet<ServerResponse>()
  #inFlight = 0
  #isEnding = false
  #linger: NodeJS.Timeout | undefined

  constructor(closeIdle: () => void) {
    this.#closeIdle = closeIdle
  }

  onRequest(response: ServerResponse, socket: Socket): Connection {
    const connection = this.#connections.get(socket) ?? this.#add(socket)
    if (this.#isEnding) {
      const earlier = connection.newest
      if (earlier && this.#closers.delete(earlier) && !earlier.headersSent) earlier.shouldKeepAlive = true
      this.#closeAfter(response)
    }
    connection.newest = response
    this.#inFlight++
    return connection
  }

  end(): void {
    this.#isEnding = true
    for (const { newest } of this.#connections.values()) if (newest) this.#closeAfter(newest)
    this.#startLinger()
  }

  stop(): void {
    clearTimeout(this.#linger)
  }

  #add(socket: Socket): Connection {
    const connection = new Connection(this.#onResponseGone)
    this.#connections.set(socket, connection)
    socket.on('close', this.#forget)
    return connection
  }

  readonly #onResponseGone = (response: ServerResponse): void => {
    this.#inFlight--
    if (!this.#isEnding) return
    if (response.shouldKeepAlive) this.#startLinger()
    else this.#closeIfQuiet()
  }

  #closeAfter(response: ServerResponse): void {
    if (response.headersSent || !response.shouldKeepAlive) return
    this.#closers.add(response)
    response.shouldKeepAlive = false
    // A `Connection: keep-alive` header of the program's own would overrule that.
    const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse
    response.writeHead = (...args: unknown[]) => {
      if (!this.#closers.has(response) || response.headersSent) return writeHead(...args)
      response.setHeader('Connection', 'close')
      return writeHead(...args.map(withoutConnection))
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
    if (!this.#linger && this.#inFlight === 0) this.#closeIdle()
  }
}
