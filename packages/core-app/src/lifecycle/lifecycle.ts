import { setMaxListeners } from 'node:events'
import { AthenaeumError } from '@athenaeum/exceptions/integration'
import { type Event, INITIAL, nextState, type State } from './state.js'

/** Owns the state of an application. The other parts tell it what happened, and read what follows from that. */
export class Lifecycle {
  #state = INITIAL
  readonly #abort = new AbortController()

  constructor() {
    // Every open event stream may watch the signal.
    setMaxListeners(0, this.#abort.signal)
  }

  get state(): State {
    return this.#state
  }

  get signal(): AbortSignal {
    return this.#abort.signal
  }

  get isTerminating(): boolean {
    return this.#state.phase !== 'running'
  }

  get isDrained(): boolean {
    return this.#state.phase === 'unwinding' || this.#state.phase === 'done'
  }

  get isReady(): boolean {
    return this.#state.booted && !this.isTerminating
  }

  /** Whether we exit the process as soon as the sequence has ended. */
  get isExiting(): boolean {
    return this.#state.exit === 'forced'
  }

  tell(event: Event): void {
    this.#state = nextState(this.#state, event)
    if (this.isTerminating) this.#abort.abort()
  }

  /** The error for work that termination does not wait for. */
  cutOff(): Error {
    return new AthenaeumError('ERR_CUT_OFF', `Cut off, because the application is terminating (${this.#state.reason})`)
  }
}
