import { isMainThread } from 'node:worker_threads'
import type { Handling } from '../lifecycle/handling.js'
import type { Supervisor } from '../lifecycle/supervisor.js'
import type { Termination } from '../lifecycle/termination.js'
import { Exit } from './exit.js'
import { listen, type Undo } from './listen.js'
import { StopRequests } from './stop-requests.js'
import { Uncaught } from './uncaught.js'

/** Every listener that the application puts on the process. */
export class ProcessHooks {
  readonly exit: Exit
  readonly #handling: Handling
  readonly #termination: Termination
  readonly #uncaught: Uncaught
  readonly #stopRequests: StopRequests
  #undo: Undo[] = []

  constructor(handling: Handling, supervisor: Supervisor, termination: Termination) {
    this.#handling = handling
    this.#termination = termination
    this.exit = new Exit(handling, termination)
    this.#uncaught = new Uncaught(handling, supervisor, this.exit)
    this.#stopRequests = new StopRequests(handling, supervisor, this.exit)
  }

  /** Makes the listeners match the settings. The new go on before the old come off, so that no signal slips between. */
  update(): void {
    const installed = this.#handling.enabled && isMainThread ? this.#install() : []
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
        if (this.#termination.state === 'running' && !this.#uncaught.failStuckWork()) this.exit.begin('finished')
      }),
      listen(process, 'exit', (status: number) => this.exit.onExit(status)),
    ]
  }
}
