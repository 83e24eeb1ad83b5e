import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2Session, ServerHttp2Stream } from 'node:http2'
import type { Server, Socket } from 'node:net'
import {
  read,
  type Source,
  type Supervisor,
  type Drain as Termination,
  wrapMethod,
} from '@athenaeum/exceptions/integration'
import { afterDetach } from '../internals/connection.js'
import { streamOf } from '../internals/http2.js'
import { Exchange } from '../request/exchange.js'
import { Drain } from './drain.js'
import { watchQueued } from './pipelined.js'

/** One server as a source of work for one application. */
export class Attachment implements Source {
  readonly supervisor: Supervisor
  /** Whether a provider came across the server, and the program did not choose it. */
  isFound = false
  #isDetached = false
  readonly #server: Server
  readonly #drain: Drain
  readonly #unwrap: () => void
  #removeSource: () => void

  constructor(server: Server, supervisor: Supervisor, signal: AbortSignal) {
    this.supervisor = supervisor
    this.#server = server
    this.#drain = new Drain(server, signal)
    // Wrapping emit covers listeners that are added later too.
    const onEvent = (args: unknown[]): Exchange | undefined => (this.#isDetached ? undefined : this.#onEvent(args))
    this.#unwrap = wrapMethod(
      server,
      'emit',
      (original) =>
        function emit(...args) {
          const exchange = onEvent(args)
          return exchange?.isGuarded
            ? (exchange.scope.call(original(), server, args) ?? true)
            : original().apply(server, args)
        },
    )
    this.#removeSource = supervisor.addSource(this)
    if (server.listening) this.#announce()
  }

  get isDetached(): boolean {
    return this.#isDetached
  }

  get isClosed(): boolean {
    return this.#drain.isClosed
  }

  get isBusy(): boolean {
    return this.#drain.streams.isBusy
  }

  drain(termination: Termination): Promise<void> {
    return this.#drain.run(termination)
  }

  cut(): void {
    this.#drain.cut()
  }

  detach(): void {
    this.#isDetached = true
    this.#removeSource()
    this.#unwrap()
    this.#drain.port.detach()
  }

  /** Returns the exchange, if the event brings a request. */
  #onEvent(args: unknown[]): Exchange | undefined {
    const event = args[0]
    if (event === 'request' || event === 'checkContinue' || event === 'checkExpectation')
      return this.#exchangeFor(args[1] as IncomingMessage, args[2] as ServerResponse)
    if (event === 'connection') this.#drain.onConnection(args[1] as Socket)
    if (event === 'upgrade' || event === 'connect') this.#onUpgrade(args[2])
    if (event === 'stream') this.#drain.streams.addHttp2(args[1] as ServerHttp2Stream)
    if (event === 'session') this.#drain.http2.add(args[1] as Http2Session)
    if (event === 'listening') {
      this.#announce()
      this.#removeSource = this.supervisor.addSource(this)
      this.#drain.onListening()
    }
    if (event === 'close') {
      // A program that opens many short-lived servers must not have them all kept alive.
      this.#removeSource()
      this.#drain.onClose()
    }
    return undefined
  }

  #exchangeFor(request: IncomingMessage, response: ServerResponse): Exchange {
    // A request that is emitted twice, as after `checkContinue`, keeps its exchange.
    const known = Exchange.of(request)
    if (known !== undefined) return known
    const stream = streamOf(request)
    const exchange = new Exchange(request, response, this.supervisor)
    if (!stream) exchange.whenGone(this.#drain.http1.onRequest(exchange))
    if (!stream && !response.socket) watchQueued(exchange)
    if (stream) this.#drain.streams.addHttp2(stream, exchange)
    else this.#watchDetach(exchange)
    // A session may be older than the attachment.
    if (stream?.session) this.#drain.http2.add(stream.session)
    // Node.js tells the response to a HEAD request of its stream's end only if the program has ended it.
    if (stream && request.method === 'HEAD') stream.once('close', () => exchange.leave())
    return exchange
  }

  #watchDetach(exchange: Exchange): void {
    const { response } = exchange
    afterDetach(response, () => {
      if (response.writableEnded) return
      if (exchange.socket.pending) this.#drain.onPassedOn(exchange.socket)
      exchange.onDetach()
    })
  }

  /** For a CONNECT of HTTP/2 it is a response, whose stream we have already. */
  #onUpgrade(socket: unknown): void {
    if (read(socket, 'bytesRead') !== undefined) this.#drain.streams.addUpgraded(socket as Socket)
  }

  #announce(): void {
    this.supervisor.debug({ address: this.#server.address() }, 'Covering an HTTP server')
  }
}
