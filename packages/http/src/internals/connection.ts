// How Node.js ties an HTTP/1 response to its connection.
import type { ServerResponse } from 'node:http'
import { read } from '@athenaeum/exceptions/integration'
import { originalOf } from '@athenaeum/exceptions/internal'

/** Without this flag every connection counts as kept alive, and a drain closes it once it is idle. */
export function keepsAlive(response: ServerResponse): boolean {
  return response.shouldKeepAlive !== false
}

/** Decides the `Connection` header of a response that has sent no head yet. */
export function setKeepsAlive(response: ServerResponse, keepsAlive: boolean): void {
  response.shouldKeepAlive = keepsAlive
}

/**
 * Node.js takes the socket off a response after each answer, and when it passes that socket to a child. If it no longer
 * does so by this method, a drain waits for a request whose socket a child has.
 */
export function afterDetach(response: ServerResponse, callback: () => void): void {
  const original = originalOf(response, 'detachSocket')
  response.detachSocket = (socket) => {
    original().call(response, socket)
    callback()
  }
}

/** Without this mark, a request of a server that is not attached is handled as one that has no server. */
export function hasServer(socket: unknown): boolean {
  return Boolean(read(socket, 'server'))
}
