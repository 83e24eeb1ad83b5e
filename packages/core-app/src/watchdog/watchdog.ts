import { constants } from 'node:os'
import { clearInterval, setInterval } from 'node:timers'
import { currentWorkScope, stderr, stdout } from '@athenaeum/exceptions/internal'
import { LAST_CALL } from '../cluster/messages.js'
import { EXIT_GRACE } from '../lifecycle/timing.js'
import { listen, type Undo } from '../listeners/listen.js'
import type { Handling } from '../supervision/handling.js'
import { blockedError, saveLastMatch } from './blocked-error.js'
import { Blocks } from './blocks.js'
import { type Call, SLOTS, type WatcherData } from './shared.js'
import { relaySignals, type StopsOn } from './signal-relay.js'
import { watcherSource } from './watcher.js'

const [MIN_TICK, MAX_TICK] = [40, 250]
const FLUSH_MS = 50

/** What the watchdog needs of the process's shutdown. */
export interface Ending {
  /** Whether a signal with these listeners would begin it. */
  readonly stopsOn: StopsOn
  /** Cleans what can be cleaned synchronously, and exits. */
  exit(): void
}

/** Has a worker thread watch the event loop, and reports or exits when that thread interrupts a block. */
export class Watchdog {
  readonly #handling: Handling
  readonly #ending: Ending
  readonly #blocks = new Blocks()
  #memory: Int32Array | undefined
  #isExiting = false

  constructor(handling: Handling, ending: Ending) {
    this.#handling = handling
    this.#ending = ending
  }

  /** A runtime that can't be watched gives a warning, never a failed start. */
  start(limit: number): Undo {
    try {
      return this.#start(limit)
    } catch (err) {
      this.#handling.warn({ err }, 'The watchdog could not start')
      return () => {}
    }
  }

  /** Shutdown has begun, and must be over in `ms`. */
  setDeadline(ms: number): void {
    if (this.#memory) Atomics.store(this.#memory, SLOTS.deadline, ms)
  }

  #start(limit: number): Undo {
    const { timeout, signals } = this.#handling.settings.shutdown
    const inspector = process.getBuiltinModule('node:inspector')
    const memory = new Int32Array(new SharedArrayBuffer(4 * Object.keys(SLOTS).length))
    const tick = Math.min(MAX_TICK, Math.max(MIN_TICK, Math.round(limit / 8)))
    const key = `athenaeum.watchdog.${Math.random()}`
    const lastCall = constants.signals[LAST_CALL]
    const workerData: WatcherData = { memory, slots: SLOTS, tick, limit, timeout: timeout + EXIT_GRACE, lastCall, key }
    // With flags and an environment of its own, it preloads nothing. With streams of its own, it leaves ours alone.
    const apart = { execArgv: ['--expose-internals', '--no-warnings'], env: {}, stdout: true, stderr: true }
    const { Worker } = process.getBuiltinModule('node:worker_threads')
    const worker = new Worker(watcherSource(), { eval: true, workerData, ...apart })
    worker.on('error', (err) => this.#handling.warn({ err }, 'The watchdog has failed')).unref()
    this.#memory = memory

    const onCall = (call: Call): void => {
      const restoreLastMatch = saveLastMatch()
      try {
        // A debugger's pause looks like a block.
        if (inspector.url() === undefined) this.#answer(call, limit, onCall)
      } finally {
        restoreLastMatch()
        Atomics.add(memory, SLOTS.answered, 1)
      }
    }
    // Under a test runner, `globalThis` may be a sandbox's.
    const global = process.getBuiltinModule('node:vm').runInThisContext('globalThis') as object
    Object.defineProperty(global, Symbol.for(key), { value: onCall, configurable: true })
    const heartbeat = setInterval(() => Atomics.add(memory, SLOTS.beat, 1), tick).unref()
    const stopRelay = relaySignals(worker, memory, signals, this.#ending.stopsOn)
    // In any exit but ours, the program's listeners may take as long as they would without us.
    const stopListening = listen(process, 'exit', () => this.#isExiting || stop())
    const stop = (): void => {
      stopListening()
      stopRelay()
      clearInterval(heartbeat)
      Reflect.deleteProperty(global, Symbol.for(key))
      void worker.terminate()
    }
    return stop
  }

  /** Runs on top of the blocking code's stack and in its scope. The loop may never turn again, so nothing can wait. */
  #answer(call: Call, limit: number, caller: (call: Call) => void): void {
    const { reporting } = this.#handling
    const message =
      call === 'exit'
        ? 'The event loop is blocked at the shutdown deadline, so the process exits now'
        : `The event loop has been blocked for more than ${limit} ms`
    const error = blockedError(message, caller)
    if (!error) return
    const scope = currentWorkScope()
    if (call === 'report') this.#blocks.noteFirst(scope, error.stack)
    if (call === 'look' && !this.#blocks.isNew(scope, error.stack)) return
    reporting.report(this.#handling.contextFor(error, scope, 'watchdog'), call === 'exit' ? 'fatal' : 'error')
    for (const output of [reporting, stderr, stdout]) output.flushSync(FLUSH_MS)
    this.#isExiting = call === 'exit'
    if (this.#isExiting) this.#ending.exit()
  }
}
