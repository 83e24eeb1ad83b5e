import type { ServerResponse } from 'node:http'
import type { ServerHttp2Stream } from 'node:http2'
import type { Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Drain } from '@athenaeum/exceptions/integration'
import { now } from '@athenaeum/exceptions/internal'
import { contentTypeOf } from '../internals/http1.js'
import type { Exchange } from '../request/exchange.js'

/** A stream on which nothing has moved for this long is only waiting, and may do so for ever. */
const QUIET = 500
const POLL = 50
/** HTTP/2's code for a stream that is no longer wanted. */
const CANCEL = 8
/** Time for an adapter to close its own WebSocket clients in good order, once the work is done. */
const ADAPTERS_FIRST = 150

function isEventStream(response: ServerResponse): boolean {
  return response.headersSent && /text\/event-stream/i.test(String(contentTypeOf(response)))
}

/** A server's long-lived streams. At termination the quiet ones are ended, since they are no work. */
export class Streams {
  readonly #upgraded = new Set<Socket>()
  /** Each HTTP/2 stream, with its exchange if the program uses the request API. */
  readonly #http2 = new Map<ServerHttp2Stream, Exchange | undefined>()
  readonly #traffic = new WeakMap<object, { bytes: number; since: number }>()

  /** Whether a listener for the `stream` event may be at work. */
  get isBusy(): boolean {
    return [...this.#http2.values()].includes(undefined)
  }

  addUpgraded(socket: Socket): void {
    this.#upgraded.add(socket)
    socket.once('close', () => this.forget(socket))
  }

  forget(socket: Socket): void {
    this.#upgraded.delete(socket)
  }

  addHttp2(stream: ServerHttp2Stream, exchange?: Exchange): void {
    if (!this.#http2.has(stream)) stream.once('close', () => this.#http2.delete(stream))
    this.#http2.set(stream, exchange)
  }

  /** Runs until `isOver`. `http1` gives the open exchanges of HTTP/1. */
  async endQuietOnes(drain: Drain, http1: () => Exchange[], isOver: () => boolean): Promise<void> {
    const endUpgraded = async (): Promise<void> => {
      while (!isOver() && this.#upgraded.size > 0) {
        // A socket is also quiet while its message is being worked on.
        await drain.idle()
        await sleep(ADAPTERS_FIRST, undefined, { ref: false })
        for (const socket of this.#upgraded) if (this.#look(socket, socket) === 'quiet') socket.destroy()
      }
    }
    void endUpgraded()
    for (; !isOver(); await sleep(POLL, undefined, { ref: false })) {
      for (const socket of this.#upgraded) this.#look(socket, socket)
      for (const { response, socket, scope } of http1()) {
        if (!isEventStream(response)) continue
        if (this.#look(socket, response) === 'quiet') drain.dismiss(scope)
      }
      for (const [stream, exchange] of this.#http2) {
        const isStream = exchange ? isEventStream(exchange.response) : stream.headersSent
        const socket = stream.session?.socket
        if (!isStream || !socket) continue
        if (this.#look(socket, stream) === 'moving') continue
        if (exchange) drain.dismiss(exchange.scope)
        else stream.close(CANCEL)
      }
    }
  }

  /** Notes the traffic, and says what it has been like. The quiet time counts from the first look. */
  #look(socket: Socket, stream: { readonly writableLength: number }): 'quiet' | 'moving' {
    const bytes = socket.bytesRead + socket.bytesWritten
    const last = this.#traffic.get(stream)
    const hasMoved = last === undefined || !Object.is(last.bytes, bytes) || stream.writableLength > 0
    if (hasMoved) this.#traffic.set(stream, { bytes, since: now() })
    return !hasMoved && now() - last.since >= QUIET ? 'quiet' : 'moving'
  }
}
