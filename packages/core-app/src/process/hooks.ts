import { isMainThread } from 'node:worker_threads'
import type { Parts } from '../parts.js'
import type { Sequence } from '../termination/sequence.js'
import type { Steps } from '../termination/steps.js'
import { Exit } from './exit.js'
import { listen, type Undo } from './listen.js'
import { Shutdown } from './shutdown.js'
import { StopRequests } from './stop-requests.js'
import { Uncaught } from './uncaught.js'

/** Every listener that the application puts on the process. */
export class ProcessHooks {
  readonly #parts: Parts
  readonly #exit: Exit
  readonly #shutdown: Shutdown
  readonly #uncaught: Uncaught
  readonly #stopRequests: StopRequests
  #undo: Undo[] = []

  constructor(parts: Parts, sequence: Sequence, steps: Steps) {
    this.#parts = parts
    this.#exit = new Exit(parts, steps)
    this.#shutdown = new Shutdown(parts, sequence, this.#exit)
    this.#uncaught = new Uncaught(parts, this.#shutdown)
    this.#stopRequests = new StopRequests(parts, this.#shutdown, this.#exit)
  }

  /** Makes the listeners match the settings. The new go on before the old come off, so that no signal slips between. */
  update(): void {
    const installed = this.#parts.handling.enabled && isMainThread ? this.#install() : []
    this.remove()
    this.#undo = installed
  }

  remove(): void {
    for (const undo of this.#undo.splice(0)) undo()
  }

  #install(): Undo[] {
    return [
      ...this.#uncaught.install(),
      ...this.#stopRequests.install(),
      listen(process, 'beforeExit', () => {
        if (this.#parts.lifecycle.isTerminating) return
        if (!this.#uncaught.failStuckWork()) this.#shutdown.begin({ type: 'loopEmptied' })
      }),
      listen(process, 'exit', (status: number) => this.#exit.onExit(status)),
    ]
  }
}
