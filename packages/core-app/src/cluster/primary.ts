import type { Worker } from 'node:cluster'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { constants } from 'node:os'
import { clearTimeout, setTimeout } from 'node:timers'
import { setTimeout as sleep } from 'node:timers/promises'
import { read, type Source } from '@athenaeum/exceptions/integration'
import { HIDDEN_MESSAGE } from '../internals/cluster-messages.js'
import { Ports } from '../internals/cluster-ports.js'
import { loadedCluster } from '../internals/loaded-cluster.js'
import { EXIT_GRACE, fullTurn } from '../lifecycle/timing.js'
import { listen, type Undo } from '../listeners/listen.js'
import type { Parts } from '../supervision/parts.js'
import { CLOSING, LAST_CALL, READY, STOP } from './messages.js'

/** A signal to the whole group gets this long to reach each of its processes, so that none sees two or acts alone. */
const GROUP_SIGNAL_SPREAD = 50
/** Workers get all of their own deadline, and we keep this much of ours to name those that missed it. */
const LAST_WORD = 150
/** The drain stops waiting this long before its limit, at which it would report the workers as cut off. */
const DRAIN_MARGIN = 400
/** What a program that forks on each exit gets during the shutdown: a process that only waits for ours to end. */
const STAND_IN = ['-e', 'process.on("message", () => {})']

/** In a cluster's primary: passes a shutdown on to the workers, and waits for them. */
export class Primary {
  readonly #parts: Parts
  readonly #seen = new WeakSet<Worker>()
  /** The living workers, and a promise for the exit of each. */
  readonly #workers = new Map<Worker, Promise<void>>()
  readonly #ready = new WeakSet<Worker>()
  readonly #ports = new Ports()
  #portsClosed: Promise<void> | undefined
  #removeSource: Undo | undefined
  #stopped: Promise<void> | undefined

  /** The primary's own steps wait for the workers as long as the drain may. Only its exit waits longer. */
  readonly #source: Source = {
    name: "the cluster's workers",
    isBusy: true,
    drain: ({ timeLimit }) =>
      Promise.race([this.#stopped, sleep(Math.max(0, timeLimit - DRAIN_MARGIN), undefined, { ref: false })]),
  }

  constructor(parts: Parts) {
    this.#parts = parts
  }

  install(): Undo {
    const stopWatching = watchWorkers((worker) => this.#onWorker(worker))
    return () => {
      stopWatching()
      this.#ports.stopWatching()
    }
  }

  /** Resolves when the workers are gone. Returns nothing if there are none. */
  stop(): Promise<void> | undefined {
    if (this.#workers.size > 0) this.#stopped ??= this.#stopAll()
    return this.#stopped
  }

  #onWorker(worker: Worker): void {
    const hasFailedToStart = worker.process.pid === undefined
    if (this.#seen.has(worker) || hasFailedToStart || worker.isDead()) return
    this.#seen.add(worker)
    if (this.#stopped) return this.#dismiss(worker)
    this.#ports.watch()
    worker.process.on(HIDDEN_MESSAGE, (message: unknown) => void this.#answer(worker, read(message, 'cmd')))
    const exited = new Promise<void>((resolve) => {
      worker.process.once('exit', () => {
        this.#workers.delete(worker)
        if (this.#workers.size === 0) this.#removeSource?.()
        resolve()
      })
    })
    this.#workers.set(worker, exited)
    this.#removeSource = this.#parts.supervisor.addSource(this.#source)
  }

  async #answer(worker: Worker, cmd: unknown): Promise<void> {
    if (cmd !== READY && cmd !== CLOSING) return
    this.#ready.add(worker)
    if (cmd === CLOSING) await this.#waitForPortsIfStopping()
    if (worker.isConnected()) worker.send({ cmd, isStopping: this.#stopped !== undefined }, () => {})
  }

  /** A worker may act on the group's signal before we see ours. If it closed then, clients would reconnect to a closing port. */
  async #waitForPortsIfStopping(): Promise<void> {
    if (!this.#stopped) await sleep(GROUP_SIGNAL_SPREAD).then(fullTurn)
    await this.#portsClosed
  }

  /** It was forked during the shutdown. If it ended before us, the program would only fork another. */
  #dismiss(worker: Worker): void {
    worker.process.unref()
    listen(process, 'exit', () => void worker.process.kill())
  }

  async #stopAll(): Promise<void> {
    const { lifecycle, handling } = this.#parts
    const { timeout, delay } = handling.settings.shutdown
    this.#portsClosed = this.#ports.close(lifecycle.state.reason === 'signal' ? delay : 0)
    const cluster = loadedCluster()
    if (cluster) cluster.settings.execArgv = STAND_IN
    for (const worker of this.#workers.keys()) {
      // By this a program tells an exit that was asked for from a crash.
      worker.exitedAfterDisconnect = true
      // Otherwise the drain would count it as the program's child process, and report it as cut off.
      worker.process.unref()
    }
    const asking = setTimeout(() => this.#askAll(), GROUP_SIGNAL_SPREAD)
    const lastCall = setTimeout(() => this.#callLast(), timeout)
    let deadline: NodeJS.Timeout | undefined
    await new Promise((resolve) => {
      deadline = setTimeout(resolve, timeout + EXIT_GRACE - LAST_WORD)
      void Promise.all(this.#workers.values()).then(resolve)
    })
    clearTimeout(asking)
    clearTimeout(lastCall)
    clearTimeout(deadline)
    if (this.#workers.size > 0) this.#killAll()
  }

  #askAll(): void {
    const isInterrupt = this.#parts.lifecycle.state.stopStatus === 128 + constants.signals.SIGINT
    const signal = isInterrupt ? 'SIGINT' : 'SIGTERM'
    for (const worker of this.#workers.keys()) {
      if (this.#ready.has(worker) && worker.isConnected()) worker.send({ cmd: STOP, signal }, () => {})
      else if (!worker.process.killed) worker.process.kill(signal)
    }
  }

  /** A worker that is blocked has not heard our message. If it has a watchdog, it now says where, and exits with 1. */
  #callLast(): void {
    if (!(LAST_CALL in constants.signals)) return
    for (const { process: child } of this.#workers.keys()) {
      child.prependOnceListener('exit', (status) => status === 1 && this.#parts.lifecycle.tell({ type: 'stepFailed' }))
      child.kill(LAST_CALL)
    }
  }

  #killAll(): void {
    const { lifecycle, handling } = this.#parts
    const workers = [...this.#workers.keys()].map(({ id, process: { pid } }) => ({ id, pid }))
    for (const worker of this.#workers.keys()) worker.process.kill('SIGKILL')
    const names = workers.map(({ id, pid }) => `worker ${id} (pid ${pid})`).join(', ')
    lifecycle.tell({ type: 'stepFailed' })
    handling.warn({ workers }, `Killed what had not exited within shutdown.timeout: ${names}`)
  }
}

/** Calls `onWorker` at least once for each worker that the program has forked, or forks from now on. */
function watchWorkers(onWorker: (worker: Worker) => void): Undo {
  const scan = (): void => {
    for (const worker of Object.values(loadedCluster()?.workers ?? {})) if (worker) onWorker(worker)
  }
  // A child process is announced before it has become a worker.
  const onChild = (): void => queueMicrotask(scan)
  subscribe('child_process', onChild)
  scan()
  return () => void unsubscribe('child_process', onChild)
}
