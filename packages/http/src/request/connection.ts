import { executionAsyncId } from 'node:async_hooks'
import type { IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { symbolOf } from '../read.js'

/** What Node.js keeps on the socket of an HTTP/1 connection. */
interface Internals {
  readonly parser?: { readonly incoming: unknown; getAsyncId?(): number } | null
  readonly [timer: symbol]: object | null
}

let timerKey: symbol | undefined

/** Whether the running callback is the one that announces this request. A program may also emit requests itself. */
export function isFromParser(request: IncomingMessage): boolean {
  const parser = (request.socket as unknown as Internals | undefined)?.parser
  return parser?.incoming === request && parser.getAsyncId?.() === executionAsyncId()
}

/** The timer that closes a connection which lies idle. Node.js sets it in the context of the last request. */
export function idleTimerOf(socket: Socket | undefined): object | null | undefined {
  if (!socket?.timeout) return undefined
  timerKey ??= symbolOf(socket, 'timeout')
  return timerKey && (socket as unknown as Internals)[timerKey]
}
