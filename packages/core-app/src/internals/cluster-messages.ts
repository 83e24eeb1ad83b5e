// A primary and its workers have messages that the program's `message` listeners don't get. Without those, a worker never
// says that it is ready, and its primary stops it with a real signal.
import { read } from '@athenaeum/exceptions/integration'

/** A message whose `cmd` starts with this is one of them. */
export const HIDDEN = 'NODE_'
/** The event of a process that brings them. */
export const HIDDEN_MESSAGE = 'internalMessage'

/** Whether the primary hands its worker a connection with this message. */
export function bringsConnection(message: unknown): boolean {
  return read(message, 'act') === 'newconn'
}
