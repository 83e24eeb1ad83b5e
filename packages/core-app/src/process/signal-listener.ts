import { switchable } from '../listeners/listen.js'
import { hasProgramsListener } from '../listeners/program-listeners.js'

/** Our listener for one signal, beside those that the program may have. */
export class SignalListener {
  readonly signal: NodeJS.Signals
  readonly #switch: (on: boolean) => void
  #isWanted = false
  /** A `once` listener that went ahead of ours is gone by the time that we are called. */
  #wasJustRemoved = false

  constructor(signal: NodeJS.Signals, onSignal: (listener: SignalListener) => void) {
    this.signal = signal
    this.#switch = switchable(signal, () => onSignal(this))
  }

  get isHeardByProgram(): boolean {
    return this.#wasJustRemoved || hasProgramsListener(this.signal, process.listeners(this.signal))
  }

  set isWanted(isWanted: boolean) {
    this.#isWanted = isWanted
    this.#switch(isWanted)
  }

  /** Hides from the program's listeners for this one signal, in case they act only when they are the last. */
  stepAside(): void {
    this.#switch(false)
    process.nextTick(() => this.#switch(this.#isWanted))
  }

  onRemoved(listener: object): void {
    // The program may be about to raise the signal again, and we must hear that to clean up.
    this.#switch(this.#isWanted)
    this.#wasJustRemoved = hasProgramsListener(this.signal, [listener, ...process.listeners(this.signal)])
    process.nextTick(() => {
      this.#wasJustRemoved = false
    })
  }
}
