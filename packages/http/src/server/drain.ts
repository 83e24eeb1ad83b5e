import type { Server, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { clearTimeout, setTimeout } from 'node:timers'
import { setImmediate } from 'node:timers/promises'
import { isObject } from '@athenaeum/exceptions/internal'

/** How long a client that was told "keep-alive" may take to send a request that is already on its way. */
const LINGER = 250
const MAX_BACKLOG_TURNS = 512

function withoutConnection(headers: unknown): unknown {
  if (!isObject(headers) || Array.isArray(headers)) return headers
  return Object.fromEntries(Object.entries(headers).filter(([name]) => name.toLowerCase() !== 'connection'))
}

/** Ends a server's connections without losing a request. */
export class Drain {
  readonly #server: Server
  readonly #sockets = new Set<Socket>()
  /** The newest open response of each connection. Of several pipelined ones, only that may close it. */
  readonly #newest = new Map<Socket, ServerResponse | undefined>()
  /** The responses that we told to close their connection. */
  readonly #closers = new WeakSet<ServerResponse>()
  #inFlight = 0
  #accepted = 0
  #isClosed: boolean
  #done: (() => void) | undefined
  #linger: NodeJS.Timeout | undefined

  constructor(server: Server) {
    this.#server = server
    this.#isClosed = !server.listening
  }

  onListening(): void {
    this.#isClosed = false
    if (this.#done) this.#stopAccepting()
  }

  onConnection(socket: Socket): void {
    this.#accepted++
    this.#sockets.add(socket)
    socket.on('close', () => this.#sockets.delete(socket))
  }

  onRequest(response: ServerResponse): void {
    const { socket } = response.req
    if (!this.#newest.has(socket)) socket.once('close', () => this.#newest.delete(socket))
    if (this.#done) {
      const earlier = this.#newest.get(socket)
      if (earlier && this.#closers.delete(earlier) && !earlier.headersSent) earlier.shouldKeepAlive = true
      this.#closeAfter(response)
    }
    this.#newest.set(socket, response)
    this.#inFlight++
  }

  onResponseGone(response: ServerResponse, socket: Socket): void {
    if (this.#newest.get(socket) === response) this.#newest.set(socket, undefined)
    this.#inFlight--
    if (!this.#done) return
    if (response.shouldKeepAlive) this.#startLinger()
    else this.#closeIdle()
  }

  /** The server has stopped listening and its last connection is gone. */
  onClose(): void {
    this.#isClosed = true
    clearTimeout(this.#linger)
    this.#done?.()
  }

  async run(): Promise<void> {
    // Closing the port resets the connections that the kernel has completed and we have not taken yet.
    // Node.js may take only one in each turn of the event loop.
    for (
      let turn = 0, seen = -1;
      this.#server.listening && seen !== this.#accepted && turn < MAX_BACKLOG_TURNS;
      turn++
    ) {
      seen = this.#accepted
      await setImmediate()
      if (turn === 0) seen = -1
    }
    await new Promise<void>((resolve) => {
      this.#done = resolve
      if (this.#isClosed) return resolve()
      this.#stopAccepting()
      for (const response of this.#newest.values()) if (response) this.#closeAfter(response)
      this.#startLinger()
    })
  }

  cut(): void {
    clearTimeout(this.#linger)
    this.#stopAccepting()
    // Unlike closeAllConnections(), this reaches upgraded sockets too.
    for (const socket of this.#sockets) socket.destroy()
    this.#server.closeAllConnections()
  }

  #stopAccepting(): void {
    const server = this.#server
    if (!server.listening) return
    // close() also destroys every idle connection at once, and with it any request that is on the wire.
    server.closeIdleConnections = () => {}
    server.close()
    Reflect.deleteProperty(server, 'closeIdleConnections')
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
        this.#closeIdle()
      })
    }, LINGER).unref()
  }

  #closeIdle(): void {
    // To Node.js a connection is idle once its response has ended, even with megabytes still to send.
    if (this.#linger || this.#inFlight > 0) return
    this.#server.closeIdleConnections()
    // Browsers connect ahead of need, and Node.js does not count a connection that was never used as idle.
    for (const socket of this.#sockets) if (socket.bytesRead === 0) socket.destroy()
  }
}
