import type { Socket } from 'node:net'

/** A `close` listener that all sockets share. A closure for each would be most of what a connection costs us. */
export function forgetIn(sockets: Set<Socket>): (this: Socket) => void {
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
