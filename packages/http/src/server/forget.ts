import type { Socket } from 'node:net'

/** A `close` listener that all sockets share. A closure for each would be most of what a connection costs us. */
export function forgetIn(sockets: Set<Socket> | Map<Socket, unknown>): (this: Socket) => void {
  return function () {
    if (sockets.delete(this)) return
    // The server was given a proxy, and the event comes from the socket behind it.
    for (const socket of sockets.keys()) if (socket.destroyed) sockets.delete(socket)
  }
}
