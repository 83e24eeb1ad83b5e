import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import { type Copy, type Host, invalid, supervisorOf, wrapMethod } from '@athenaeum/exceptions/integration'
import { attachFound } from './server/attach.js'
import { clientOf, ofSocketIo, type WebSocket } from './websockets/client.js'
import { routeListeners, throwUnheardErrors } from './websockets/listeners.js'
import { Messages } from './websockets/messages.js'

type Socket = WebSocket & EventEmitter
type OnUpgrade = (socket: Socket, ...rest: unknown[]) => unknown

interface WebSocketServer extends EventEmitter {
  handleUpgrade: (this: WebSocketServer, ...args: unknown[]) => unknown
  readonly _server?: object | null
  /** Its arguments end with those of `handleUpgrade`. */
  completeUpgrade(...args: unknown[]): void
}

const EVENTS = ['message', 'ping', 'pong', 'error', 'close']
const INTERNAL_ERROR = 1011

const pathOf = (request: Partial<IncomingMessage> | undefined): string | undefined => request?.url?.split('?', 1)[0]

function coverSocket(messages: Messages, socket: Socket, path: string | undefined): void {
  const client = clientOf(socket)
  routeListeners(
    socket,
    (event) => EVENTS.includes(event),
    (event, ...call) => {
      if (event === 'message') messages.drain.onMessage(client)
      return messages.deliver({ path, event }, ...call)
    },
  )
  // An invalid or oversized frame is such an error.
  throwUnheardErrors(socket)
  messages.drain.add(client, socket)
}

/**
 * Makes each message of a `ws` server a unit of work. At termination the messages in hand finish, and then
 * the clients are closed with 1001. Attaching twice does nothing. Returns the server.
 *
 * @example
 * const sockets = attachWs(app, new WebSocketServer({ server }))
 */
export function attachWs<S extends object>(app: Host, webSocketServer: S): S {
  const supervisor = supervisorOf(app, 'The first argument of attachWs()')
  const server = webSocketServer as unknown as WebSocketServer
  if (typeof server?.completeUpgrade !== 'function')
    throw invalid('The second argument of attachWs()', 'a WebSocketServer of ws', server)
  const messages = Messages.attach(supervisor, server)
  // While its port is open, a client that we send away would come straight back.
  if (server._server) attachFound(app, server._server)
  if (!messages) return webSocketServer

  wrapMethod(server, 'completeUpgrade', (completeUpgrade) => (...args) => {
    const [request, , , callback] = args.slice(-4) as [IncomingMessage, unknown, unknown, OnUpgrade]
    const onUpgrade: OnUpgrade = (socket, ...rest) => {
      if (!ofSocketIo.has(request)) coverSocket(messages, socket, pathOf(request))
      callback(socket, ...rest)
    }
    completeUpgrade().call(server, ...args.slice(0, -1), onUpgrade)
  })
  routeListeners(
    server,
    (event) => event === 'connection',
    (event, listener, self, args) => {
      const [socket, request] = args as [Socket, IncomingMessage?]
      const refuse = (): void => socket.close(INTERNAL_ERROR)
      return messages.welcome({ path: pathOf(request), event }, refuse, listener, self, args)
    },
  )
  return webSocketServer
}

/** For `@athenaeum/auto`: a copy of ws. */
export function cover({ app, load, wrap }: Copy): void {
  const { prototype } = load<{ Server: { prototype: WebSocketServer } }>().Server
  if (typeof prototype.completeUpgrade !== 'function') throw new Error('it has no method completeUpgrade')
  wrap(
    prototype,
    'handleUpgrade',
    (original) =>
      function handleUpgrade(...args) {
        return original.apply(attachWs(app(), this), args)
      },
  )
}
