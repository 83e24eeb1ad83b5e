import { setTimeout } from 'node:timers'
import type { Event } from '../lifecycle/state.js'
import type { Parts } from '../parts.js'
import { EXIT_GRACE } from '../termination/budget.js'
import type { Sequence } from '../termination/sequence.js'
import type { Exit } from './exit.js'

/** Ends the process: sets the deadline, runs the sequence, and exits. */
export class Shutdown {
  readonly #parts: Parts
  readonly #sequence: Sequence
  readonly #exit: Exit
  #lateHandlers: Promise<unknown> | undefined

  constructor(parts: Parts, sequence: Sequence, exit: Exit) {
    this.#parts = parts
    this.#sequence = sequence
    this.#exit = exit
  }

  begin(cause: Event): void {
    const { lifecycle, handling } = this.#parts
    const before = lifecycle.state
    if (before.exit === 'none') {
      setTimeout(() => this.#onDeadline(), handling.settings.shutdown.timeout + EXIT_GRACE).unref()
    }
    const sequence = this.#sequence.start(cause)
    if (before.exit === 'forced') return
    const exit = async (): Promise<void> => {
      await this.#lateHandlers
      if (before.phase === 'done' || this.#lateHandlers) await this.#sequence.flush()
      // A program that ran out of work ends by itself, which lets other code's `beforeExit` work finish.
      const endsByItself = cause.type === 'loopEmptied' && (lifecycle.isExiting || !lifecycle.state.failed)
      if (!endsByItself) this.#exit.now()
    }
    void sequence.then(exit, exit)
  }

  /** Holds the exit for handlers that started after the sequence had ended. */
  waitFor(handlers: Promise<unknown>): void {
    if (this.#parts.lifecycle.state.phase === 'done') this.#lateHandlers = Promise.all([this.#lateHandlers, handlers])
  }

  #onDeadline(): void {
    this.#parts.handling.warn({}, 'Something still holds the process open after shutdown.timeout, so it exits now')
    this.#exit.now()
  }
}
