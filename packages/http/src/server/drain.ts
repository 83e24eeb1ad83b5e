import type { Server as HttpServer } from 'node:http'
import type { Server, Socket } from 'node:net'
import { setImmediate, setTimeout as sleep } from 'node:timers/promises'
import type { Drain as Termination } from '@athenaeum/exceptions/integration'
import { Exchange } from '../request/exchange.js'
import { KeepAlive } from './keep-alive.js'
import { Port } from './port.js'
import { Sessions } from './sessions.js'
import { Streams } from './streams.js'

const MAX_BACKLOG_TURNS = 512
const MIN_SWEEP = 64
const POLL = 20

/** Ends a server without losing a request. */
export class Drain {
  readonly port: Port
  readonly http1: KeepAlive = new KeepAlive(() => this.#closeIdle())
  readonly http2: Sessions = new Sessions()
  readonly streams: Streams = new Streams()
  readonly #server: Server & Partial<Pick<HttpServer, 'closeAllConnections'>>
  readonly #sockets = new Set<Socket>()
  readonly #forget = forgetIn(this.#sockets)
  #accepted = 0
  #sweepAt = MIN_SWEEP
  #hasPassedOn = false
  #isOver = false
  #isClosed: boolean
  #done: (() => void) | undefined

  constructor(server: Server, signal: AbortSignal) {
    this.#server = server
    this.#isClosed = !server.listening
    this.port = new Port(server, signal)
  }

  /** Whether it neither listens nor has a connection. */
  get isClosed(): boolean {
    return this.#isClosed
  }

  onListening(): void {
    this.#isClosed = false
    this.port.onListening()
    if (this.#done) this.port.close()
  }

  onConnection(socket: Socket): void {
    this.#accepted++
    if (this.#sockets.size >= this.#sweepAt) this.#sweep()
    this.#sockets.add(socket)
    socket.on('close', this.#forget)
  }

  onPassedOn(socket: Socket): void {
    this.#hasPassedOn = true
    this.#sockets.delete(socket)
    this.streams.forget(socket)
  }

  onClose(): void {
    this.#isClosed = true
    this.port.onClose()
    this.http1.stop()
    this.#done?.()
  }

  async run(termination: Termination): Promise<void> {
    const exchanges = (): Exchange[] => this.http1.responses.flatMap(({ req }) => Exchange.of(req) ?? [])
    void this.streams.endQuietOnes(termination, exchanges, () => this.#isOver)
    await this.#acceptBacklog()
    if (await this.http2.catchUp()) await this.#acceptBacklog()
    await new Promise<void>((resolve) => {
      this.#done = resolve
      if (this.#isClosed) return resolve()
      this.port.close()
      this.http1.end()
      this.http2.end()
      void this.#lastOfOursGone().then(resolve)
    })
    this.#isOver = true
  }

  cut(): void {
    this.#isOver = true
    this.#sweep()
    this.http1.stop()
    this.port.close()
    // Unlike closeAllConnections(), this reaches upgraded sockets and HTTP/2 too.
    for (const socket of this.#sockets) socket.destroy()
    this.#server.closeAllConnections?.()
  }

  /** Closing the port resets the connections that the kernel has completed. Node.js may take only one a turn. */
  async #acceptBacklog(): Promise<void> {
    for (let turn = 0; this.#server.listening && turn < MAX_BACKLOG_TURNS; turn++) {
      const before = this.#accepted
      await setImmediate()
      // The first turn may have started just behind the phase that accepts.
      if (turn > 0 && this.#accepted === before) return
    }
  }

  /** A socket that was passed to a child has lost its handle, and never says `close`. */
  #sweep(): void {
    for (const socket of this.#sockets) {
      if (socket.pending && !socket.destroyed) this.onPassedOn(socket)
    }
    this.#sweepAt = Math.max(MIN_SWEEP, this.#sockets.size * 2)
  }

  /** The server itself would also wait for the sockets that children have. */
  async #lastOfOursGone(): Promise<void> {
    for (; !this.#isOver; await sleep(POLL, undefined, { ref: false })) {
      this.#sweep()
      if (this.#hasPassedOn && this.#sockets.size === 0) return
    }
  }

  #closeIdle(): void {
    this.#sweep()
    this.port.closeIdle()
    // Browsers connect ahead of need, and Node.js does not count a connection that was never used as idle.
    for (const socket of this.#sockets) if (socket.bytesRead === 0) socket.destroy()
  }
}

/** A `close` listener that takes a socket out of the set. */
function forgetIn(sockets: Set<Socket>): (this: Socket) => void {
  let unfound = 0
  return function () {
    // If the server was given a proxy, the event comes from the socket behind it.
    if (!sockets.delete(this)) unfound++
    // Only when half have closed, or many connections that close together would take quadratic time.
    if (unfound * 2 < sockets.size) return
    unfound = 0
    for (const socket of sockets) if (socket.destroyed) sockets.delete(socket)
  }
}
