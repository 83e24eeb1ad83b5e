import type { Socket } from 'node:net'
import { symbolOf } from '../read.js'

let timerKey: symbol | undefined

/** The timer that closes a connection which lies idle. Node.js sets it in the context of the last request. */
export function idleTimerOf(socket: Socket | undefined): object | undefined {
  if (!socket?.timeout) return undefined
  timerKey ??= symbolOf(socket, 'timeout')
  if (timerKey === undefined) return undefined
  return (socket as unknown as Record<symbol, object | null>)[timerKey] ?? undefined
}
