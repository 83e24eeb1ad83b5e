import { createHook } from 'node:async_hooks'
import { Frame, type Manager, read, scopeOf, WorkScope } from '@athenaeum/exceptions/internal'
import { openConnections } from '../../connections/kinds.js'
import { activeHandles, threadPoolRequests } from '../../process/active.js'
import { findTimers, type Timer } from './timers.js'

/** A longer timer is taken for a time limit or a pool's housekeeping, and not for work. */
const SHORT_TIMER = 3000
const SHORT_INTERVAL = 1000

export const LISTENER_TIMER = 'a timer of a signal listener'
export const LISTENER_PROMISE = 'a promise of a signal listener'

/** Says what is under way, or nothing once that is over. */
type Task = () => string | undefined

/**
 * Finds the work that the program has under way outside any open scope: what answered requests left behind,
 * and what its own signal listeners start. It watches nothing until termination has begun.
 */
export class PendingWork {
  readonly #manager: Manager
  readonly #tasks = new Map<unknown, Task>()
  readonly #promises = new Set<number>()
  /** File operations that began after the watch did, and that are nobody's pending work. */
  readonly #ignored = new WeakSet<object>()
  /** Set once the program's own signal listeners run. */
  #listeners: WorkScope | undefined
  #awaitsListeners = true
  #isWatching = false

  readonly #hook = createHook({
    init: (id, type, _trigger, resource) => this.#onResource(id, type, resource),
    after: (id) => void this.#tasks.delete(id),
    promiseResolve: (id) => void this.#promises.delete(id),
  })

  constructor(manager: Manager) {
    this.#manager = manager
  }

  watch(): void {
    if (this.#isWatching) return
    this.#isWatching = true
    for (const timer of findTimers(SHORT_TIMER)) this.#addTimer(timer, Frame.of(timer), true)
    this.#hook.enable()
  }

  stop(): void {
    this.#hook.disable()
    this.#isWatching = false
    this.#tasks.clear()
  }

  /** Called just before the program's own signal listeners, which then run in a scope that marks what they start. */
  followListeners(): void {
    // What was found before is looked at again, since all of the program's work counts from here on.
    if (!this.#listeners) this.stop()
    this.#listeners ??= new WorkScope('process', {}, this.#manager)
    this.watch()
    new Frame(this.#listeners).enter()
  }

  isListener(scope: WorkScope): boolean {
    return scope === this.#listeners
  }

  /** The listeners have said that they are done, or are themselves waiting for the termination. */
  releaseListeners(): void {
    this.#awaitsListeners = false
  }

  /** In words for a record, with no repeats. Without `ofListeners`, it omits what may itself wait for a source to close. */
  list(ofListeners = true): string[] {
    if (!this.#isWatching) return []
    const found = new Set<string | undefined>()
    for (const [key, task] of this.#tasks) {
      const name = task()
      if (!name) this.#tasks.delete(key)
      else if (ofListeners || name !== LISTENER_TIMER) found.add(name)
    }
    if (threadPoolRequests().some((request) => !this.#ignored.has(request)))
      found.add('a file operation or name lookup')
    for (const { connection, activity } of openConnections.values()) {
      if (this.#counts(connection.user)) found.add(activity())
    }
    const isOfClosingServer = (handle: object): boolean => read(read(handle, 'server'), 'listening') === false
    if (ofListeners && this.#listeners && activeHandles().some(isOfClosingServer))
      found.add('a connection of a closing server')
    if (ofListeners && this.#awaitsListeners && this.#promises.size > 0) found.add(LISTENER_PROMISE)
    return [...found].filter((name) => name !== undefined)
  }

  /** A listener may only set a flag that other code acts on. So where there is one, all work counts. */
  #counts(scope: WorkScope): boolean {
    const isAnotherApplications = scope.manager !== undefined && scope.manager !== this.#manager
    if (scope.failed || isAnotherApplications) return false
    return scope.kind !== 'process' || this.#listeners !== undefined
  }

  #countsIn(frame: Frame | undefined): boolean {
    return (frame?.role ?? 'work') === 'work' && this.#counts(scopeOf(frame))
  }

  #onResource(id: number, type: string, resource: object): void {
    const frame = Frame.current
    if (type === 'PROMISE') {
      if (frame?.role === 'work' && frame.scope === this.#listeners && !frame.via) this.#promises.add(id)
    } else if (type === 'Timeout' || type === 'Immediate') {
      this.#addTimer(resource as Timer, frame, false)
    } else if (!this.#countsIn(frame)) {
      this.#ignored.add(resource)
    } else if (type.endsWith('REQUEST') && type !== 'HTTPCLIENTREQUEST') {
      // A synchronous call makes such a request too, with no callback.
      this.#tasks.set(id, () => (read(resource, 'ondone') ? 'a cryptographic operation' : undefined))
    } else if (type === 'ZLIB') {
      this.#tasks.set(resource, () => (read(resource, 'buffer') ? 'a compression' : undefined))
    }
  }

  #addTimer(timer: Timer, frame: Frame | undefined, isOld: boolean): void {
    if (!this.#countsIn(frame)) return
    const scope = scopeOf(frame)
    // A timer that a job leaves is how a poller schedules the next one.
    if (scope.kind === 'job' && scope.manager && !this.#listeners) return
    const startedAt = timer._idleStart
    const isWork = (): boolean => {
      if (this.isListener(scope) && this.#awaitsListeners) return true
      if (!timer._repeat) return !(timer._idleTimeout > SHORT_TIMER)
      // An interval may be what looks at a listener's flag, so it gets one more turn.
      return isOld && this.#listeners !== undefined && timer._repeat <= SHORT_INTERVAL && timer._idleStart === startedAt
    }
    const isDue = (): boolean => !timer._destroyed && timer.hasRef?.() === true && !scope.failed
    const name = this.isListener(scope) ? LISTENER_TIMER : 'a timer'
    this.#tasks.set(timer, () => (isDue() && isWork() ? name : undefined))
  }
}
