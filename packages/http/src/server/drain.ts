import type { Server, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { clearTimeout, setTimeout } from 'node:timers'
import { setImmediate } from 'node:timers/promises'

/** How long a client that was told "keep-alive" may take to send a request that is already on its way. */
const LINGER = 250
const MAX_BACKLOG_TURNS = 512

/** Ends a server's connections without losing a request. */
export class Drain {
  readonly #server: Server
  readonly #sockets = new Set<Socket>()
  readonly #responses = new Set<ServerResponse>()
  /** While draining: the response that will close each connection. */
  readonly #closers = new WeakMap<Socket, ServerResponse>()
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
    this.#responses.add(response)
    if (this.#done) this.#closeAfter(response)
  }

  onResponseGone(response: ServerResponse): void {
    this.#responses.delete(response)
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
      for (const response of this.#responses) this.#closeAfter(response)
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

  /** Only the last of several pipelined responses may close the connection. */
  #closeAfter(response: ServerResponse): void {
    const { socket } = response.req
    const earlier = this.#closers.get(socket)
    if (earlier && !earlier.headersSent) earlier.shouldKeepAlive = true
    if (response.headersSent || !response.shouldKeepAlive) return
    this.#closers.set(socket, response)
    response.shouldKeepAlive = false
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
    if (this.#linger || this.#responses.size > 0) return
    this.#server.closeIdleConnections()
    // Browsers connect ahead of need, and Node.js does not count a connection that was never used as idle.
    for (const socket of this.#sockets) if (socket.bytesRead === 0) socket.destroy()
  }
}
