import { AthenaeumError, type Source } from '@athenaeum/exceptions/integration'
import { bounded } from '@athenaeum/exceptions/internal'
import { type Outcome, outcomeOf } from '../lifecycle/state.js'
import type { Parts } from '../supervision/parts.js'

interface Providers {
  readonly awaitingShutdown: Step[]
}

function tooLate(state: string): Error {
  return new AthenaeumError('ERR_TERMINATED', `The application has ${state}, so this callback would never run.`)
}

/** The program's steps that have not had their turn, and how any step is run: within a limit, its failure reported. */
export class Steps {
  /** The draining callbacks, which are the program's own sources. */
  readonly draining: Set<Source> = new Set()
  readonly #parts: Parts
  readonly #providers: Providers
  readonly #callbacks: Step[] = []
  /** With handling off there are no reports, so `terminate()` rejects with these. */
  readonly #unreported: unknown[] = []
  #added = 0

  constructor(parts: Parts, providers: Providers) {
    this.#parts = parts
    this.#providers = providers
  }

  get remaining(): Step[] {
    return [...this.#callbacks, ...this.#providers.awaitingShutdown]
  }

  addTerminating(name: string, callback: (outcome: Outcome) => unknown): void {
    const { lifecycle } = this.#parts
    if (lifecycle.state.phase === 'done') throw tooLate('terminated')
    this.#added++
    this.#callbacks.push({
      name: `The terminating callback ${name || `number ${this.#added}`}`,
      run: () => {
        this.#callbacks.shift()
        return callback(outcomeOf(lifecycle.state))
      },
    })
    this.#parts.supervisor.announce('source')
  }

  addDraining(name: string, callback: () => unknown): void {
    const { lifecycle, supervisor } = this.#parts
    if (lifecycle.isDrained) throw tooLate('drained')
    const source = { name: name ? `the draining callback ${name}` : 'a draining callback', drain: callback }
    this.draining.add(source)
    supervisor.addSource(source)
  }

  async attempt(step: Step, ms: number): Promise<void> {
    try {
      await bounded(Promise.resolve(step.run()), ms, step.name)
    } catch (error) {
      this.fail(step.name, error)
    }
  }

  fail(name: string, cause: unknown): void {
    const { lifecycle, handling } = this.#parts
    lifecycle.tell({ type: 'stepFailed' })
    if (!handling.enabled) this.#unreported.push(cause)
    else handling.reporting.alert('error', new AthenaeumError('ERR_STEP_FAILED', `${name} failed`, { cause }))
  }

  throwUnreported(): void {
    if (this.#unreported.length > 1) throw new AggregateError(this.#unreported, 'Several termination steps failed')
    if (this.#unreported.length === 1) throw this.#unreported[0]
  }
}

/** Something of the program's that termination runs and waits for. `name` starts a sentence in a report. */
export interface Step {
  readonly name: string
  run(): unknown
}
