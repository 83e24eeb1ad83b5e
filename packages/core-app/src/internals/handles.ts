// A socket, a child process or a worker thread has a handle, which Node.js does not document.
import { read } from '@athenaeum/exceptions/integration'

/** A property that Node.js keeps under a symbol of its own. */
function hidden(owner: object, name: string): unknown {
  const key = Object.getOwnPropertySymbols(owner).find(({ description }) => description === name)
  return key && read(owner, key)
}

/** Whether it keeps the event loop running. Where that can't be read, it does not, and so is not waited for. */
export function isReferenced(owner: object): boolean {
  const handle = read(owner, '_handle') ?? hidden(owner, 'kHandle')
  const inner = (read(handle, '_parent') ?? handle) as { hasRef?(): boolean } | undefined
  return inner?.hasRef?.() === true
}

/** Without it, only the sockets that Node.js announces are watched. */
export function socketOf(handle: object): unknown {
  return hidden(handle, 'owner_symbol')
}

export function isServersSocket(socket: unknown): boolean {
  return Boolean(read(socket, 'server') || read(socket, '_server') || read(read(socket, '_tlsOptions'), 'isServer'))
}

/** Without a socket's `server`, the drain does not wait for a `close` that a signal listener has begun. */
export function isOfClosingServer(socket: object): boolean {
  return read(read(socket, 'server'), 'listening') === false
}
