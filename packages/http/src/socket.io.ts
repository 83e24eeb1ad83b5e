import type { EventEmitter } from 'node:events'
import { type Class, type Copy, type Host, invalid, supervisorOf, wrapMethod } from '@athenaeum/exceptions/integration'
import { attachFound } from './server/attach.js'
import { type Connection, type Engine, engineClients, watchEngine } from './websockets/engine.js'
import { type Listener, routeListeners, throwUnheardErrors } from './websockets/listeners.js'
import { Messages } from './websockets/messages.js'

interface Server {
  readonly engine?: Engine
  readonly httpServer?: object
  of(...args: unknown[]): Namespace
  bind(engine: Engine): unknown
}

interface Namespace extends EventEmitter {
  readonly name: string
  /** Runs the middleware for a new socket. */
  run: Listener
}

interface Socket extends EventEmitter {
  readonly id: string
  readonly conn: Connection
  readonly nsp: Namespace
  /** Runs the catch-all listeners and the middleware for a packet. Its listeners follow on a later tick. */
  onevent: Listener
  onack: Listener
}

const covered = new WeakSet<object>()

function coverSocket(messages: Messages, socket: Socket): void {
  if (covered.has(socket)) return
  covered.add(socket)
  const client = engineClients.get(socket.conn)
  const fields = { namespace: socket.nsp.name, socketId: socket.id }
  routeListeners(
    socket,
    (event) => event !== 'newListener' && event !== 'removeListener',
    (event, ...call) => messages.deliver({ ...fields, event }, ...call),
  )
  throwUnheardErrors(socket)
  wrapMethod(socket, 'onevent', (onevent) => (packet) => {
    const { id, data } = packet as { id?: number; data?: unknown[] }
    if (client) messages.drain.onMessage(client)
    // No acknowledgement can reach it now, so the client will send this one again elsewhere.
    if (client?.isLeaving && id !== undefined) return
    messages.deliver({ ...fields, event: data?.[0] }, onevent() as Listener, socket, [packet])
  })
  wrapMethod(socket, 'onack', (onack) => (packet) => messages.deliver(fields, onack() as Listener, socket, [packet]))
}

function coverNamespace(messages: Messages, namespace: Namespace): Namespace {
  if (covered.has(namespace)) return namespace
  covered.add(namespace)
  const fields = { namespace: namespace.name, event: 'connection' }
  wrapMethod(
    namespace,
    'run',
    (run) =>
      (...args) =>
        messages.deliver(fields, run() as Listener, namespace, args),
  )
  routeListeners(
    namespace,
    (event) => event === 'connection' || event === 'connect',
    (_event, listener, self, args) => {
      const socket = args[0] as Socket
      coverSocket(messages, socket)
      return messages.welcome(fields, () => socket.conn.close(), listener, self, args)
    },
  )
  return namespace
}

/**
 * Makes each event of a socket.io server, in every namespace, a unit of work. At termination the events in hand
 * finish, and then the clients are closed so that they reconnect. Attaching twice does nothing. Returns the server.
 *
 * @example
 * const io = attachSocketIo(app, new Server(server))
 */
export function attachSocketIo<S extends object>(app: Host, io: S): S {
  const supervisor = supervisorOf(app, 'The first argument of attachSocketIo()')
  const server = io as unknown as Server
  if (typeof server?.of !== 'function' || typeof server.bind !== 'function')
    throw invalid('The second argument of attachSocketIo()', 'a Server of socket.io', server)
  const messages = Messages.attach(supervisor, server)
  // While its port is open, a client that we send away would come straight back.
  if (server.httpServer) attachFound(app, server.httpServer)
  if (!messages) return io

  // Each client's way into a namespace leads through of(), also into one that is made on demand.
  wrapMethod(
    server,
    'of',
    (of) =>
      (...args) =>
        coverNamespace(messages, of().apply(server, args) as Namespace),
  )
  if (server.engine) watchEngine(server.engine, messages)
  wrapMethod(server, 'bind', (bind) => (engine) => {
    watchEngine(engine as Engine, messages)
    if (server.httpServer) attachFound(app, server.httpServer)
    return bind().call(server, engine)
  })
  return io
}

/** For `@athenaeum/auto`: a copy of socket.io. */
export function cover({ app, load, wrap }: Copy): void {
  // Version 2 exports the class itself.
  const main = load<Class & { Server?: Class }>()
  // At each connection too, since the program may have booted an application of its own since.
  for (const name of ['bind', 'onconnection'] as const) {
    wrap(
      (main.Server ?? main).prototype,
      name,
      (original) =>
        function (this: object, argument) {
          original.call(this, argument)
          return attachSocketIo(app(), this)
        },
    )
  }
}
