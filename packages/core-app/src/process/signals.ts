import { constants } from 'node:os'
import { now } from '@athenaeum/exceptions/internal'
import { DEFAULT_SIGNALS } from '../config/config.js'
import { isOurs, listen, type Undo } from '../listeners/listen.js'
import { hasProgramsListener } from '../listeners/program-listeners.js'
import type { Parts } from '../supervision/parts.js'
import type { PendingWork } from '../termination/pending-work.js'
import type { Shutdown } from './shutdown.js'
import { SignalListener } from './signal-listener.js'

/** A package manager passes on the Ctrl+C that the terminal has already sent us. Within this many ms it is the same one. */
const REPEAT_WINDOW = 500
/** A program that listens for one of these uses it to reload or to rotate its logs. */
const RELOAD_SIGNALS = ['SIGHUP', 'SIGUSR2']

/** The kernel gives PID 1 only the signals that it listens for. */
function isDeafWithout(signal: NodeJS.Signals): boolean {
  return process.pid === 1 && !RELOAD_SIGNALS.includes(signal)
}

/** Decides what a signal means: the start of our shutdown, the program's own affair, or an order to go at once. */
export class Signals {
  readonly #parts: Parts
  readonly #shutdown: Shutdown
  readonly #pending: PendingWork
  #firstAt: number | undefined
  /** The signal that the program's listeners are working on, and may raise again when they are done. */
  #heard: NodeJS.Signals | undefined

  constructor(parts: Parts, shutdown: Shutdown, pending: PendingWork) {
    this.#parts = parts
    this.#shutdown = shutdown
    this.#pending = pending
  }

  /** Returns the switch for the listeners, which start out off, and the undo. */
  install(): { hear: (isWanted: boolean) => void; undo: Undo } {
    const listeners = [...new Set(this.#parts.handling.settings.shutdown.signals)]
      .filter((signal) => Object.hasOwn(constants.signals, signal))
      .map((signal) => new SignalListener(signal, (listener) => this.#onSignal(listener)))
    const stopWatching = listen(process, 'removeListener', (event: string, removed: object) => {
      if (!isOurs(removed)) listeners.find(({ signal }) => signal === event)?.onRemoved(removed)
    })
    const hear = (isWanted: boolean): void => {
      for (const listener of listeners) listener.isWanted = isWanted || isDeafWithout(listener.signal)
    }
    const undo = (): void => {
      stopWatching()
      for (const listener of listeners) listener.isWanted = false
    }
    return { hear, undo }
  }

  /** Whether a signal with these listeners would begin our shutdown. */
  stopsOn(signal: NodeJS.Signals, listeners: readonly object[]): boolean {
    return listeners.some(isOurs) && this.#leads(signal, hasProgramsListener(signal, listeners))
  }

  #isReload(signal: NodeJS.Signals): boolean {
    return this.#parts.handling.settings.shutdown.signals === DEFAULT_SIGNALS && RELOAD_SIGNALS.includes(signal)
  }

  #leads(signal: NodeJS.Signals, isHeardByProgram: boolean): boolean {
    const { lifecycle, handling } = this.#parts
    const isDeferred = handling.settings.shutdown.onSignal === 'defer' && !lifecycle.isExiting
    return !isHeardByProgram || !(this.#isReload(signal) || isDeferred)
  }

  #onSignal(listener: SignalListener): void {
    const { signal, isHeardByProgram } = listener
    if (this.#leads(signal, isHeardByProgram)) return this.#lead(signal, isHeardByProgram)
    if (!this.#isReload(signal)) this.#parts.lifecycle.tell({ type: 'signalDeferred' })
    listener.stepAside()
  }

  #lead(signal: NodeJS.Signals, isHeardByProgram: boolean): void {
    const { lifecycle, handling } = this.#parts
    const status = 128 + constants.signals[signal]
    this.#firstAt ??= now()
    if (signal === this.#heard && !isHeardByProgram) {
      // To remove its listener and raise the signal again is how a program says that it is done, as NestJS does.
      this.#heard = undefined
      this.#pending.releaseListeners()
    } else if (now() - this.#firstAt > REPEAT_WINDOW) {
      this.#shutdown.exitNow(status)
    } else {
      this.#shutdown.begin({ type: 'stopRequested', status: handling.settings.shutdown.signalExitCode ?? status })
      if (!isHeardByProgram || lifecycle.isDrained) return
      this.#heard = signal
      this.#pending.followListeners()
    }
  }
}
