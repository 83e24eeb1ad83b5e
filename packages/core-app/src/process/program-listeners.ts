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

/**
 * Libraries such as signal-exit count the listeners of a signal, and act only when they are the last. They
 * have no shutdown of their own to wait for or defer to.
 */
export function isProgramsSignalListener(listener: object): boolean {
  return !isOurs(listener) && !/\.(?:listeners|listenerCount)\(/.test(Function.prototype.toString.call(listener))
}
