import type { ChildProcess } from 'node:child_process'
import type { EventEmitter } from 'node:events'
import type { Socket } from 'node:net'
import { now } from '@athenaeum/exceptions/internal'
import { isReferenced } from '../internals/handles.js'
import { Connection } from './connection.js'

export interface OpenConnection {
  readonly connection: Connection
  /** What is under way on it, in words for a record. */
  readonly activity: () => string | undefined
}

/** The sockets, child processes and workers that the program has opened, until they close. */
export const openConnections: Map<object, OpenConnection> = new Map()

const FIRST_SEND = 2000
const HTTP_REQUEST = /^[A-Z]{3,9} \S+ HTTP\/1\.[01]\r\n/

function watch(
  emitter: EventEmitter,
  lastEvent: string,
  activity: OpenConnection['activity'],
  onEvent?: (event: unknown) => void,
): Connection {
  const connection = new Connection()
  openConnections.set(emitter, { connection, activity })
  connection.watchEvents(emitter, (event) => {
    if (event === lastEvent) openConnections.delete(emitter)
    // A socket that has closed may connect again.
    else if (event === 'connect') openConnections.set(emitter, { connection, activity })
    onEvent?.(event)
  })
  return connection
}

const watched = new WeakSet<object>()

/** `mayUpgrade` is called at the moments at which a driver puts TLS on top of the socket. */
export function watchSocket(socket: Socket, mayUpgrade: () => void): void {
  if (watched.has(socket)) return
  watched.add(socket)
  let protocol: 'http' | 'other' | undefined
  let isFresh = socket.bytesRead === 0
  const openedAt = now()
  const activity = (): string | undefined => {
    if (socket.destroyed || !isReferenced(socket)) return undefined
    // The first fetch() connects, and compiles its parser before it sends anything.
    const isAboutToSend = !protocol && isFresh && now() - openedAt < FIRST_SEND
    const isSending = isAboutToSend || socket.connecting || socket.writableLength > 0 || socket.writableEnded
    // HTTP clients unreference a socket once the whole response has arrived.
    if (!isSending && !connection.awaitsReply && protocol !== 'http') return undefined
    return socket.remotePort ? `a call to ${socket.remoteAddress}:${socket.remotePort}` : 'an outbound call'
  }
  const connection = watch(socket, 'close', activity, (event) => {
    const isFirstRead = isFresh && connection.hasReplied
    if (isFirstRead) isFresh = false
    if ((isFirstRead || event === 'connect') && protocol !== 'http') mayUpgrade()
  })
  if (!isFresh) connection.noteReply()
  connection.watchSends(socket, 'write', (chunk) => {
    const isHttp = typeof chunk === 'string' && HTTP_REQUEST.test(chunk) && !/^upgrade:/im.test(chunk)
    protocol = isHttp ? 'http' : 'other'
  })
}

export function watchWorker(worker: EventEmitter): void {
  const activity = (): string | undefined => {
    // One that a request or job has started may have got its task as `workerData`.
    const owesFirstReply = !connection.hasReplied && !connection.isShared && connection.user.kind !== 'process'
    return (connection.awaitsReply || owesFirstReply) && isReferenced(worker) ? 'a call to a worker thread' : undefined
  }
  const connection = watch(worker, 'exit', activity)
  connection.watchSends(worker, 'postMessage')
}

export function watchChild(child: ChildProcess): void {
  const activity = (): string | undefined => {
    // One that serves many scopes is a server of sorts, and is only waited for while it owes a reply.
    const isAtWork = child.killed || !connection.isShared || connection.awaitsReply
    return isAtWork && isReferenced(child) ? `the child process ${child.spawnfile}` : undefined
  }
  const connection = watch(child, 'close', activity)
  // It is announced before it is spawned, and has no pipes yet.
  queueMicrotask(() => {
    if (child.pid === undefined) openConnections.delete(child)
    connection.watchSends(child, 'send')
    if (child.stdin) connection.watchSends(child.stdin, 'write')
    for (const output of [child.stdout, child.stderr]) if (output) connection.watchEvents(output, () => {})
  })
}

/** Whether the other end of a server's socket is in this very process. */
export function isOwnClient(served: Socket | undefined): boolean {
  if (served?.remotePort === undefined) return false
  const isOtherEnd = (client: Partial<Socket>): boolean =>
    client.localPort === served.remotePort && client.remotePort === served.localPort
  return [...openConnections.keys()].some(isOtherEnd)
}
