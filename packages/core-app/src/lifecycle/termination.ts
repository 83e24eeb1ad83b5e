import { setImmediate, setTimeout } from 'node:timers/promises'
import type { Scope } from '@athenaeum/exceptions'
import {
  AthenaeumError,
  bounded,
  cleanUp,
  outstanding,
  processScope,
  stderr,
  stdout,
} from '@athenaeum/exceptions/internal'
import { Budget } from './budget.js'
import type { Handling } from './handling.js'
import type { Providers } from './providers.js'
import type { Supervisor } from './supervisor.js'

export interface Outcome {
  readonly reason: 'finished' | 'signal' | 'error'
  /** True only when the reason is `'finished'`, nothing in the process scope failed, and no job or `run` is unfinished. */
  readonly ok: boolean
}

export interface Step {
  readonly name: string
  run(): unknown
}

/** After the callbacks and providers come the leftovers, the logs and the console. */
const CLOSING_STEPS = 3

/** The sequence that ends an application. It runs once, and no step can keep a later one from its turn. */
export class Termination {
  state: 'running' | 'draining' | 'unwinding' | 'done' = 'running'
  reason: Outcome['reason'] = 'finished'
  /** A step threw or hung. */
  failed = false
  /** The process has a deadline, so output that is still queued then would be lost. */
  hasDeadline = false
  /** The process is to exit as soon as the sequence has ended. */
  exiting = false
  readonly #handling: Handling
  readonly #supervisor: Supervisor
  readonly #providers: Providers
  readonly #abort: AbortController
  readonly #callbacks: Step[] = []
  /** With handling off there are no reports, so `terminate()` rejects with these. */
  readonly #unreported: unknown[] = []
  #budget = new Budget(0)
  #sequence: Promise<void> | undefined
  #registered = 0
  #lostWork = false

  constructor(handling: Handling, supervisor: Supervisor, providers: Providers, abort: AbortController) {
    this.#handling = handling
    this.#supervisor = supervisor
    this.#providers = providers
    this.#abort = abort
  }

  /** The terminating callbacks and providers that have not had their turn. */
  get remaining(): Step[] {
    return [...this.#callbacks, ...this.#providers.awaitingShutdown]
  }

  cutOff(): Error {
    return new AthenaeumError('ERR_CUT_OFF', `Cut off, because the application is terminating (${this.reason})`)
  }

  add(name: string, callback: (outcome: Outcome) => unknown): void {
    if (this.state === 'done') {
      throw new AthenaeumError('ERR_TERMINATED', 'The application has terminated, so this callback would never run.')
    }
    this.#registered++
    this.#callbacks.push({
      name: `The terminating callback ${name || `number ${this.#registered}`}`,
      run: () => {
        this.#callbacks.shift()
        const ok = this.reason === 'finished' && !this.#supervisor.processFailed && !this.#lostWork
        return callback({ reason: this.reason, ok })
      },
    })
  }

  start(reason: Outcome['reason']): Promise<void> {
    // Until the drain has ended nothing has been committed, so a finish can still turn out to be none.
    if (this.reason === 'finished' && (this.state === 'running' || this.state === 'draining')) this.reason = reason
    if (!this.#sequence) {
      this.state = 'draining'
      this.#budget = new Budget(this.#handling.settings.shutdown.timeout)
      this.#supervisor.limit = (after) => this.#share(after + 1)
      // Assigned before the signal fires, since its listeners may call terminate().
      this.#sequence = Promise.resolve().then(() => processScope.run(() => this.#run(), 'recovery'))
      this.#abort.abort()
    }
    return this.#sequence
  }

  /** Step 6. Also for whatever is written between the end of the sequence and the exit. */
  async flush(budget = new Budget(this.#handling.settings.shutdown.timeout)): Promise<void> {
    if (!(await this.#handling.reporting.flush(budget.share(1)))) this.#markFailed()
    try {
      await bounded(Promise.all([stdout.flush(), stderr.flush()]), budget.share(0), 'Writing to stdout and stderr')
    } catch (error) {
      if (this.hasDeadline) this.#fail('The flush of stdout and stderr', error)
    }
  }

  async #run(): Promise<void> {
    await this.#drain()
    this.state = 'unwinding'
    await this.#rollBack()
    await this.#runRemaining()
    await this.#cleanLeftovers()
    // A rejection that a step left behind must be announced while there is still time to report it.
    await setImmediate()
    await this.flush(this.#budget)
    await this.#runRemaining()
    this.state = 'done'
    this.#supervisor.limit = this.#supervisor.onHandlerFailure = undefined
    if (this.#unreported.length > 1) throw new AggregateError(this.#unreported, 'Several termination steps failed')
    if (this.#unreported.length === 1) throw this.#unreported[0]
  }

  async #drain(): Promise<void> {
    const { delay, drainTimeout } = this.#handling.settings.shutdown
    // Node.js announces an unhandled rejection a moment late, and it must be known before anything commits.
    if (this.reason === 'finished') await setImmediate()
    if (this.reason === 'signal' && delay > 0) await setTimeout(delay)
    const drain = async (): Promise<void> => {
      await Promise.all([...this.#supervisor.intakes].map(async (intake) => intake.drain?.()))
      await this.#supervisor.idle((scope) => scope.kind !== 'process' || this.reason === 'signal' || scope.failed)
    }
    await bounded(drain(), drainTimeout, 'The drain').catch(() => {
      const open = [...this.#supervisor.openScopes].map(({ kind, fields }) => ({ kind, ...fields }))
      this.#warn({ open }, `The drain did not finish within ${drainTimeout} ms. What is still open is cut off.`)
    })
  }

  async #rollBack(): Promise<void> {
    const supervisor = this.#supervisor
    const cutOff = this.cutOff()
    const unfinished = supervisor.unfinished()
    if (this.reason === 'finished' && unfinished.some(({ kind }) => kind === 'job')) {
      this.#lostWork = true
      this.#markFailed()
    }
    if (supervisor.openScopes.some(({ kind }) => kind === 'process')) this.#lostWork = true
    supervisor.onHandlerFailure = () => this.#markFailed()
    const recover = async (scope: Scope): Promise<unknown> => {
      // Handlers that began before termination do not know its deadline.
      if (scope.recovery) return this.#attempt({ name: `A handler for a ${scope.kind}`, run: () => scope.recovery }, 2)
      return supervisor.recover(this.#handling.contextFor(cutOff, scope, 'termination'), true)
    }
    await Promise.all(unfinished.map(recover))
    for (const intake of supervisor.intakes) intake.cut?.()
    await supervisor.recoverProcess(this.reason === 'finished' ? undefined : cutOff)
  }

  async #runRemaining(): Promise<void> {
    for (let [step] = this.remaining; step; [step] = this.remaining) await this.#attempt(step, -1)
  }

  async #cleanLeftovers(): Promise<void> {
    const leftovers = this.#handling.enabled ? outstanding() : []
    if (leftovers.length === 0) return
    const names = leftovers.map(({ resource }) => resource.name)
    this.#warn({ resources: names }, `Cleaning up what was left open: ${[...new Set(names)].join(', ')}`)
    await this.#attempt(
      { name: 'The cleanup of what was left open', run: () => cleanUp(leftovers, this.#share(-1)) },
      -1,
    )
  }

  /** The time for a step that has the remaining ones behind it, and `extra` more. */
  #share(extra: number): number {
    return this.#budget.share(this.remaining.length + CLOSING_STEPS + extra)
  }

  async #attempt(step: Step, extra: number): Promise<void> {
    const limit = this.#share(extra)
    try {
      await bounded(Promise.resolve(step.run()), limit, step.name)
    } catch (error) {
      this.#fail(step.name, error)
    }
  }

  #fail(name: string, cause: unknown): void {
    this.#markFailed()
    if (!this.#handling.enabled) this.#unreported.push(cause)
    else this.#handling.reporting.alert('error', new AthenaeumError('ERR_STEP_FAILED', `${name} failed`, { cause }))
  }

  #markFailed(): void {
    this.failed = true
    if (this.#handling.enabled && !Number(process.exitCode)) process.exitCode = 1
  }

  #warn(fields: Record<string, unknown>, message: string): void {
    if (this.#handling.enabled) this.#handling.reporting.warn(fields, message)
  }
}
