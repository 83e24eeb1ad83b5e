import { read } from '@athenaeum/exceptions/integration'
import { isOurs } from './listen.js'

export type UncaughtEvent = 'uncaughtException' | 'unhandledRejection'

const emitter: NodeJS.EventEmitter = process

/** The values of a command-line option of Node.js. Those in `NODE_OPTIONS` come first, and so are overridden. */
export function nodeOption(name: string): string[] {
  const line = `${process.env.NODE_OPTIONS ?? ''} ${process.execArgv.join(' ')}`
  const option = new RegExp(`--${name.replaceAll('-', '[-_]')}[= ]+"?([\\w-]+)`, 'g')
  return [...line.matchAll(option)].map(([, value = '']) => value)
}

export const REJECTION_MODE: string = nodeOption('unhandled-rejections').at(-1) ?? 'throw'

export function programListens(event: string): boolean {
  const hasDomain = event === 'uncaughtException' && process.hasUncaughtExceptionCaptureCallback()
  return hasDomain || emitter.listeners(event).some((listener) => !isOurs(listener))
}

/** Whether the process would outlive such an error without us, or at least have the last word on it. */
export function programDecides(event: UncaughtEvent): boolean {
  if (event === 'uncaughtException' || REJECTION_MODE === 'strict') return programListens('uncaughtException')
  return REJECTION_MODE !== 'throw' || programListens(event) || programListens('uncaughtException')
}

/** The signals for which each loaded copy of signal-exit has one listener. */
const OF_SIGNAL_EXIT = /^SIG(?:HUP|INT|TERM|USR2|QUIT|ALRM|ABRT|VTALRM|XCPU|XFSZ|TRAP|SYS|IOT|IO|POLL|PWR|STKFLT)$/

/**
 * Whether any of these listeners is the program's. Those of signal-exit are not: they act only when they are the
 * last, and have no shutdown to wait for. Its versions 3 and 4 each count their copies, so that others can tell.
 */
export function hasProgramsListener(signal: string, listeners: readonly object[]): boolean {
  const emitters = [read(process, '__signal_exit_emitter__'), read(globalThis, Symbol.for('signal-exit emitter'))]
  const [ofVersion3 = 0, ofVersion4 = 0] = emitters.map((one) => Number(read(one, 'count')) || 0)
  const ofSignalExit = OF_SIGNAL_EXIT.test(signal) ? ofVersion3 + ofVersion4 : 0
  return listeners.filter((listener) => !isOurs(listener)).length > ofSignalExit
}
