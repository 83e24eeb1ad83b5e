import { interceptEmit } from '../listeners/emit.js'
import { listen, switchable, type Undo } from '../listeners/listen.js'
import { programListens, REJECTION_MODE, type UncaughtEvent } from '../listeners/program-listeners.js'
import { type Incident, incidentOf, type Uncaught } from './uncaught.js'

function eventOf(origin: unknown): UncaughtEvent {
  return origin === 'unhandledRejection' ? origin : 'uncaughtException'
}

/** Promise libraries emit `unhandledRejection` too, for promises of their own. That never ends a process. */
function isNative(promise: unknown): boolean {
  return process.getBuiltinModule('node:util').types.isPromise(promise)
}

/** The host's way: it takes every uncaught error, whoever else listens. */
export function listenForUncaught(uncaught: Uncaught): Undo[] {
  // Under --unhandled-rejections=strict a rejection is raised as an exception, and then at once emitted as well.
  let isJustRaised = false
  const onException = (thrown: unknown, origin: string): void => {
    uncaught.onUnheard(incidentOf(thrown, eventOf(origin)))
    isJustRaised = origin === 'unhandledRejection' && REJECTION_MODE === 'strict'
    process.nextTick(() => {
      isJustRaised = false
    })
  }
  const onRejection = (thrown: unknown, promise: unknown): void => {
    const incident = incidentOf(thrown, 'unhandledRejection')
    if (!isNative(promise)) uncaught.onDropped(incident)
    else if (!isJustRaised) uncaught.onUnheard(incident)
    isJustRaised = false
  }
  return [listen(process, 'uncaughtException', onException), listen(process, 'unhandledRejection', onRejection)]
}

/**
 * The guest's way: Node.js offers each error to the program, and its answer says whether anyone took it. It emits
 * `uncaughtExceptionMonitor` first, and then `uncaughtException`, which returns whether there was a listener.
 */
export function watchUncaught(uncaught: Uncaught): Undo[] {
  /** What Node.js is offering. A domain or a capture callback takes it with no further event. */
  let offered: Incident | undefined
  let isExiting = false

  // source-map-support wraps `emit` in turn, and exits without calling us if it finds no listener.
  const showListener = switchable('uncaughtException', () => settle(false))

  const settle = (isTaken: boolean): void => {
    const incident = offered
    offered = undefined
    showListener(false)
    if (incident && isTaken) uncaught.onTaken(incident)
    else if (incident) uncaught.onUnheard(incident)
  }

  const onMonitor = (incident: Incident, pass: () => boolean): boolean => {
    // An earlier error that is still on offer never came to the second event, so a domain has taken it.
    settle(true)
    // The record comes first, since a listener may exit. So does Node.js, after a throw in an `exit` listener.
    if (isExiting || programListens('uncaughtException')) uncaught.report(incident)
    if (isExiting) return pass()
    offered = incident
    queueMicrotask(() => offered === incident && settle(true))
    const hasMonitors = pass()
    showListener(Reflect.get(process, 'emit') !== ourEmit && process.listenerCount('uncaughtException') === 0)
    return hasMonitors
  }

  const onException = (pass: () => boolean): boolean => {
    showListener(false)
    settle(pass() && !uncaught.hasHost)
    return true
  }

  const onRejection = (incident: Incident, promise: unknown, pass: () => boolean): boolean => {
    const isOfNode = isNative(promise)
    // It has been raised as an exception already.
    if (isOfNode && REJECTION_MODE === 'strict') return pass()
    if (programListens('unhandledRejection')) uncaught.report(incident)
    const hasListeners = pass()
    if (hasListeners && !uncaught.hasHost) uncaught.onTaken(incident)
    else if (!isOfNode) uncaught.onDropped(incident)
    else if (hasListeners) uncaught.onUnheard(incident)
    else if (REJECTION_MODE !== 'throw') uncaught.onTaken(incident)
    // Otherwise Node.js now raises it as an exception.
    return hasListeners
  }

  const undo = interceptEmit((event, [thrown, detail], pass) => {
    if (event === 'uncaughtExceptionMonitor') return onMonitor(incidentOf(thrown, eventOf(detail)), pass)
    if (event === 'uncaughtException' && offered) return onException(pass)
    if (event === 'unhandledRejection') return onRejection(incidentOf(thrown, event), detail, pass)
    if (event === 'exit') {
      isExiting = true
      if (offered) uncaught.report(offered)
    }
    return pass()
  })
  const ourEmit: unknown = Reflect.get(process, 'emit')
  return [undo]
}
