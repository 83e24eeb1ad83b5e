import { listen, switchable, type Undo } from './listen.js'
import { programListens, REJECTION_MODE, type UncaughtEvent } from './program-listeners.js'

type Capture = (thrown: unknown, event: UncaughtEvent) => void

/** The listeners that are on only while another is, be that the program's or another application's. */
const followers = new WeakSet<object>()
const isInOwnRight = (listener: object): boolean => !followers.has(listener)

/**
 * Calls `capture` once for each uncaught exception and unhandled rejection. If `discreetly`, the program's own
 * listeners get every event that they would without us, and a program that has none finds none of ours.
 */
export function listenForUncaught(capture: Capture, discreetly: boolean): Undo[] {
  // Under --unhandled-rejections=strict a rejection is raised as an exception, and then at once emitted as well.
  let isJustRaised = false
  const onException = (thrown: unknown, origin: string): void => {
    capture(thrown, origin === 'unhandledRejection' ? origin : 'uncaughtException')
    isJustRaised = origin === 'unhandledRejection' && REJECTION_MODE === 'strict'
    process.nextTick(() => {
      isJustRaised = false
    })
  }
  const onRejection = (thrown: unknown): void => {
    if (!isJustRaised) capture(thrown, 'unhandledRejection')
    isJustRaised = false
  }
  if (!discreetly) {
    return [listen(process, 'uncaughtException', onException), listen(process, 'unhandledRejection', onRejection)]
  }

  // Node.js asks the monitors first, and ends the process only if there is no listener after that.
  const survive = switchable('uncaughtException', () => survive(false))
  const hearRejections = switchable('unhandledRejection', onRejection)
  // A rejection that nobody listens for is raised as an exception. The monitor hears that, and the program may count on it.
  const update = (adding?: string): void => {
    const isHeard = adding === 'unhandledRejection' || process.listeners('unhandledRejection').some(isInOwnRight)
    hearRejections(REJECTION_MODE !== 'throw' || isHeard)
  }
  followers.add(onRejection)
  update()
  return [
    listen(process, 'uncaughtExceptionMonitor', (thrown: unknown, origin: string) => {
      survive(!programListens('uncaughtException'))
      onException(thrown, origin)
    }),
    listen(process, 'newListener', (event: string, listener: object) => isInOwnRight(listener) && update(event)),
    listen(process, 'removeListener', (_event: string, listener: object) => isInOwnRight(listener) && update()),
    () => hearRejections(false),
  ]
}
