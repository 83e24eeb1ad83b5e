import type { Socket } from 'node:net'
import type { Exchange } from '../request/exchange.js'

const queued = new WeakMap<Socket, Set<Exchange>>()

/** Node.js never tells a pipelined response that waits for its turn that the connection has closed. */
export function watchQueued(exchange: Exchange): void {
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
