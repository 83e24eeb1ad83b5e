import { AthenaeumError } from '@athenaeum/exceptions/integration'

const MAX_FRAMES = 30
/** The frame of the expression that the watcher had evaluated. */
const INTERRUPTION = /\n {4}at <anonymous>:1:\d+/

/** An error with the stack of the code that `caller` interrupted, or none if the loop was only waiting for a CPU. */
export function blockedError(message: string, caller: (...args: never[]) => void): Error | undefined {
  const error = new AthenaeumError('ERR_EVENT_LOOP_BLOCKED', message)
  const { stackTraceLimit } = Error
  Reflect.set(Error, 'stackTraceLimit', MAX_FRAMES)
  Error.captureStackTrace(error, caller)
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  error.stack = String(error.stack).replace(INTERRUPTION, '')
  return error.stack.includes('\n') ? error : undefined
}

/**
 * Old code reads `RegExp.$1` after a match, and may have been interrupted between the two.
 * Returns a function that brings those groups back.
 */
export function saveLastMatch(): () => void {
  const groups = Array.from({ length: 9 }, (_, index) => String(Reflect.get(RegExp, `$${index + 1}`)))
  return () => void new RegExp(groups.map(({ length }) => `([^]{${length}})`).join('')).test(groups.join(''))
}
