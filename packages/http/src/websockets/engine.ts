import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import { currentScope } from '@athenaeum/exceptions'
import { type Unit, wrapMethod } from '@athenaeum/exceptions/integration'
import { type Client, clientOf, ofSocketIo, type WebSocket } from './client.js'
import type { ClientDrain } from './drain.js'
import type { Messages } from './messages.js'

/** The layer of socket.io that carries a client's packets, by long polling at first and then over a WebSocket. */
export interface Engine extends EventEmitter {
  handleRequest(request: IncomingMessage, ...rest: unknown[]): unknown
  handleUpgrade(request: IncomingMessage, ...rest: unknown[]): unknown
}

export interface Connection extends EventEmitter {
  readonly transport: { readonly name: string; readonly socket?: Partial<WebSocket>; writable: boolean }
  flush(): void
  close(): void
  onClose(reason: string): void
}

/** socket.io's own close sends no code over a WebSocket, and its `disconnect()` tells the client not to come back. */
export class EngineClient implements Client {
  readonly #connection: Connection
  readonly #flush: () => void
  #isLeaving = false

  constructor(connection: Connection, drain: ClientDrain) {
    this.#connection = connection
    this.#flush = connection.flush.bind(connection)
    wrapMethod(connection, 'flush', () => () => {
      // With the port closed, the open poll is the last, and must carry every reply.
      const isLastPoll = drain.hasBegun && connection.transport.name === 'polling'
      // To write to a closing WebSocket would end the connection, with messages still unread.
      if (this.#isLeaving ? !this.#webSocket : !isLastPoll) this.#flush()
    })
  }

  get isLeaving(): boolean {
    return this.#isLeaving
  }

  isWriting(): boolean {
    return this.#webSocket?.isWriting() === true
  }

  pause(): void {
    this.#webSocket?.pause()
  }

  goAway(): void {
    const webSocket = this.#webSocket
    this.#isLeaving = true
    // A WebSocket queues what it is given, so it need not have finished the write before.
    if (webSocket) this.#connection.transport.writable = true
    this.#flush()
    if (webSocket) webSocket.goAway()
    else this.#connection.close()
  }

  destroy(): void {
    this.#webSocket?.destroy()
    this.#connection.onClose('forced close')
  }

  get #webSocket(): Client | undefined {
    const { socket } = this.#connection.transport
    return socket?.terminate ? clientOf(socket as WebSocket) : undefined
  }
}

export const engineClients: WeakMap<Connection, EngineClient> = new WeakMap()

export function watchEngine(engine: Engine, messages: Messages): void {
  wrapMethod(engine, 'handleRequest', (handleRequest) => (request, ...rest) => {
    // A poll is no work. It ends only when we close its client, which we do once all work is done.
    const scope = currentScope()
    if ((request as IncomingMessage).method === 'GET' && scope.kind === 'request') (scope as Unit).abandon()
    return handleRequest().call(engine, request, ...rest)
  })
  wrapMethod(engine, 'handleUpgrade', (handleUpgrade) => (request, ...rest) => {
    ofSocketIo.add(request as IncomingMessage)
    return handleUpgrade().call(engine, request, ...rest)
  })
  engine.on('connection', (connection: Connection) => {
    const client = new EngineClient(connection, messages.drain)
    engineClients.set(connection, client)
    messages.drain.add(client, connection)
  })
}
