import { createHook, executionAsyncResource } from 'node:async_hooks'
import { Frame, type Manager, now, scopeOf, WorkScope } from '@athenaeum/exceptions/internal'
import { openConnections } from '../connections/kinds.js'
import { activeHandles, threadPoolRequests } from '../internals/active.js'
import { isOfClosingServer } from '../internals/handles.js'
import { hasCallback, isCompressing, isFileJob } from '../internals/pool-work.js'
import { busyThreads } from '../internals/threads.js'
import { findTimers, frameOf, stateOf } from '../internals/timers.js'

/** A longer timer is taken for a time limit or a pool's housekeeping, and not for work. */
const SHORT_TIMER = 3000

export interface Item {
  /** In words for a record. */
  readonly name: string
  /**
   * `left`: a request or job left it behind. `started`: a signal listener started it. `possible`: it may be
   * part of the program's own shutdown, or just as well housekeeping. `promise`: it may never settle.
   */
  readonly kind: 'left' | 'started' | 'possible' | 'promise'
}

/**
 * Finds the work that the program has under way outside any open scope: what answered requests left behind,
 * and what its own signal listeners start. It watches nothing until termination has begun.
 */
export class PendingWork {
  readonly #manager: Manager
  /** Each says what is under way, or nothing once that is over. */
  readonly #tasks = new Map<unknown, () => Item | false>()
  /** A stream is idle between two chunks, so these are kept until the drain ends. */
  readonly #compressions = new Map<object, Item>()
  readonly #promises = new Set<number>()
  /** File operations that began after the watch did, and outside any request or job. */
  readonly #ofProcess = new WeakSet<object>()
  /** Set once the program's own signal listeners run. */
  #listeners: WorkScope | undefined
  #awaitsListeners = true
  #isWatching = false
  #firstLook: number | undefined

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
    for (const timer of findTimers(SHORT_TIMER)) this.#addTimer(timer, frameOf(timer), true)
    this.#hook.enable()
  }

  stop(): void {
    this.#hook.disable()
    this.#isWatching = false
    this.#tasks.clear()
    this.#compressions.clear()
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

  list(): Item[] {
    if (!this.#isWatching) return []
    const items: Item[] = []
    for (const [key, task] of this.#tasks) {
      const item = task()
      if (!item) this.#tasks.delete(key)
      else if (key !== executionAsyncResource()) items.push(item)
    }
    for (const [handle, item] of this.#compressions) if (isCompressing(handle)) items.push(item)
    if (this.#isThreadPoolAtWork())
      items.push({ name: 'a file operation or other work in the thread pool', kind: 'left' })
    for (const { connection, activity } of openConnections.values()) {
      const name = this.#counts(connection.user) && activity()
      if (name) items.push({ name, kind: this.#kindOf(connection.user) })
    }
    if (!this.#listeners || !this.#awaitsListeners) return items
    if (activeHandles().some(isOfClosingServer)) items.push({ name: 'the close of a server', kind: 'possible' })
    if (this.#promises.size > 0) items.push({ name: 'a promise of a signal listener', kind: 'promise' })
    return items
  }

  /**
   * A request may hand its write to a queue that the process started, and Node.js does not say whose older work is.
   * So all that the pool does counts, but what may be the process's only for a while, since it may never end.
   */
  #isThreadPoolAtWork(): boolean {
    const requests = threadPoolRequests()
    if (requests.some((request) => typeof request === 'object' && !this.#ofProcess.has(request))) return true
    this.#firstLook ??= now()
    return now() - this.#firstLook < SHORT_TIMER && (requests.length > 0 || busyThreads().length > 0)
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

  #kindOf(scope: WorkScope): Item['kind'] {
    if (scope.kind !== 'process') return 'left'
    return this.isListener(scope) ? 'started' : 'possible'
  }

  #onResource(id: number, type: string, resource: object): void {
    const frame = Frame.current
    const item = (name: string): Item => ({ name, kind: this.#kindOf(scopeOf(frame)) })
    if (type === 'PROMISE') {
      if (frame?.role === 'work' && frame.scope === this.#listeners && !frame.via) this.#promises.add(id)
    } else if (type === 'Timeout' || type === 'Immediate') {
      this.#addTimer(resource, frame, false)
    } else if (!this.#countsIn(frame)) {
      this.#ofProcess.add(resource)
    } else if (type.endsWith('REQUEST') && type !== 'HTTPCLIENTREQUEST') {
      this.#tasks.set(id, () => hasCallback(resource) && item('a cryptographic operation'))
    } else if (type === 'FSREQCALLBACK' && isFileJob(resource)) {
      this.#tasks.set(id, () => item('a file operation'))
    } else if (type === 'ZLIB') {
      this.#compressions.set(resource, item('a compression'))
    }
  }

  #addTimer(timer: object, frame: Frame | undefined, isOld: boolean): void {
    if (!this.#countsIn(frame)) return
    const scope = scopeOf(frame)
    // A timer that a job leaves is how a poller schedules the next one.
    const isPoller = scope.kind === 'job' && scope.manager !== undefined
    if (isPoller && !this.#listeners) return
    const { startedAt } = stateOf(timer)
    const name = this.isListener(scope) ? 'a timer of a signal listener' : 'a timer'
    this.#tasks.set(timer, () => {
      const state = stateOf(timer)
      if (!state.isPending || scope.failed) return false
      const isShort = !state.repeats && state.ms <= SHORT_TIMER
      if (isShort) return { name, kind: isPoller ? 'possible' : this.#kindOf(scope) }
      if (!this.#listeners || !this.#awaitsListeners) return false
      // An interval may be what looks at a listener's flag, so it gets one more turn.
      const awaitsTurn = isOld && state.startedAt === startedAt
      return (awaitsTurn || this.isListener(scope)) && { name, kind: 'possible' }
    })
  }
}
