import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { type Host, type Source, supervisorOf } from '@athenaeum/exceptions/integration'
import { invalid, read } from '@athenaeum/exceptions/internal'
import { Exchange } from '../request/exchange.js'
import { Drain } from './drain.js'

type Emit = (event: string | symbol, ...args: unknown[]) => boolean

const attached = new WeakSet<object>()

function isHttpServer(server: unknown): server is Server {
  return typeof read(server, 'closeAllConnections') === 'function'
}

/** Node.js never tells a pipelined response that waits for its turn that the connection has closed. */
const queued = new WeakMap<Socket, Set<Exchange>>()

function watchQueued(exchange: Exchange): void {
  const { socket } = exchange
  const waiting = queued.get(socket) ?? new Set()
  if (!queued.has(socket)) {
    queued.set(socket, waiting)
    socket.once('close', () => {
      for (const one of waiting) if (!one.response.socket) one.leave()
    })
  }
  waiting.add(exchange)
  exchange.response.once('socket', () => waiting.delete(exchange))
}

/**
 * Gives each request of a `node:http` or `node:https` server its own scope, and drains the server at
 * termination. Attaching twice does nothing. Returns the server.
 *
 * @example
 * attach(app, createServer(listener)).listen(3000)
 */
export function attach<S extends Server>(app: Host, server: S): S {
  const supervisor = supervisorOf(app, 'The first argument of attach()')
  if (!isHttpServer(server))
    throw invalid('The second argument of attach()', 'a server, such as listen() returns', server)
  if (attached.has(server)) return server
  attached.add(server)

  const drain = new Drain(server)
  const onGone = (exchange: Exchange): void => drain.onResponseGone(exchange.response, exchange.socket)
  const emit = (server as { emit: Emit }).emit
  const hadOwnEmit = Object.hasOwn(server, 'emit')
  let isDetached = false

  const open = (request: IncomingMessage, response: ServerResponse): Exchange => {
    const exchange = new Exchange(request, response, supervisor, onGone)
    drain.onRequest(response)
    if (!response.socket) watchQueued(exchange)
    return exchange
  }

  // Wrapping emit on this one server covers listeners that are added later, and patches no prototype.
  const guardedEmit: Emit = (event, ...args) => {
    if (isDetached) return emit.call(server, event, ...args)
    if (event === 'request' || event === 'checkContinue' || event === 'checkExpectation') {
      const request = args[0] as IncomingMessage
      return (Exchange.of(request) ?? open(request, args[1] as ServerResponse)).dispatch(emit, server, event, args)
    }
    if (event === 'connection') drain.onConnection(args[0] as Socket)
    if (event === 'listening') {
      supervisor.addSource(source)
      drain.onListening()
    }
    if (event === 'close') {
      // A program that opens many short-lived servers must not have them all kept alive.
      removeSource()
      drain.onClose()
    }
    return emit.call(server, event, ...args)
  }
  // V8 searches the whole server for the key of a method that has another name, in each stack that it formats.
  Object.defineProperty(guardedEmit, 'name', { value: 'emit' })

  const source: Source = {
    drain: () => drain.run(),
    cut: () => drain.cut(),
    detach() {
      isDetached = true
      attached.delete(server)
      if (server.emit !== guardedEmit) return
      if (hadOwnEmit) server.emit = emit
      else Reflect.deleteProperty(server, 'emit')
    },
  }
  server.emit = guardedEmit
  const removeSource = supervisor.addSource(source)
  return server
}

/** For whatever a diagnostics channel hands over. That happens on every request, so the usual case comes first. */
export function attachFound(app: Host, server: object): void {
  if (!attached.has(server) && isHttpServer(server)) attach(app, server)
}
