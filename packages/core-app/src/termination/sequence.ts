import {
  bounded,
  cleanUp,
  currentWorkScope,
  processScope,
  stderr,
  stdout,
  WorkScope,
} from '@athenaeum/exceptions/internal'
import type { Event } from '../lifecycle/state.js'
import { Budget, fullTurn } from '../lifecycle/timing.js'
import type { Parts } from '../supervision/parts.js'
import { Drain } from './drain.js'
import type { Steps } from './steps.js'

/** After the callbacks and providers come the leftovers, the logs and the console. */
const CLOSING_STEPS = 3

/** The sequence that ends an application. It runs once, and no step can keep a later one from its turn. */
export class Sequence {
  readonly drain: Drain
  readonly #parts: Parts
  readonly #steps: Steps
  #budget = new Budget(0)
  #run: Promise<void> | undefined

  constructor(parts: Parts, steps: Steps) {
    this.#parts = parts
    this.#steps = steps
    this.drain = new Drain(parts, steps)
  }

  /** `cause` is the event that ends the application. Every call resolves when the one run has ended. */
  start(cause: Event): Promise<void> {
    const { lifecycle, handling, supervisor } = this.#parts
    if (!this.#run) {
      this.#budget = new Budget(handling.settings.shutdown.timeout)
      supervisor.recovery.shareTime((after) => this.#share(after + 1))
      // Assigned before `app.signal` fires, since its listeners may call terminate().
      this.#run = Promise.resolve().then(() => processScope.run(() => this.#runSteps(), 'recovery'))
    }
    // A signal listener that waits for the sequence must not be waited for in turn.
    if (cause.type === 'terminateCalled' && this.drain.pending.isListener(currentWorkScope()))
      this.drain.pending.releaseListeners()
    lifecycle.tell(cause)
    return this.#run
  }

  async #runSteps(): Promise<void> {
    const { lifecycle, handling } = this.#parts
    await this.drain.run()
    await this.#rollBackUnits()
    await this.#rollBackProcess()
    await this.#runCallbacks()
    await this.#cleanLeftovers()
    // A rejection that a step left behind must be announced while there is still time to report it.
    await fullTurn()
    await this.flush(this.#budget)
    await this.#runCallbacks()
    lifecycle.tell({ type: 'done' })
    if (lifecycle.state.failed && handling.enabled && !Number(process.exitCode)) process.exitCode = 1
    this.#steps.throwUnreported()
  }

  async #rollBackUnits(): Promise<void> {
    const { lifecycle, supervisor } = this.#parts
    const unfinished = supervisor.unfinished()
    const hasJob = unfinished.some(({ kind }) => kind === 'job')
    // Either way nothing may commit, but a guest leaves the status to the program.
    if (hasJob) lifecycle.tell({ type: this.drain.isSilent ? 'runCutOff' : 'workCutOff' })
    if (supervisor.openScopes.some(({ kind }) => kind === 'process')) lifecycle.tell({ type: 'runCutOff' })
    const rollBack = (scope: WorkScope): Promise<unknown> => {
      if (!scope.recovery) return supervisor.recovery.cutOff(scope)
      // Handlers that began before termination do not know its deadline.
      return this.#steps.attempt({ name: `A handler for a ${scope.kind}`, run: () => scope.recovery }, this.#share(2))
    }
    await Promise.all(unfinished.map(rollBack))
    for (const source of this.drain.isSilent ? [] : supervisor.sources) {
      try {
        source.cut?.()
      } catch (error) {
        this.#steps.fail(`The cut of ${source.name ?? 'a source'}`, error)
      }
    }
  }

  /** The handlers get the errors that waited for the drain. If there are none, an early end still runs the cleanup. */
  async #rollBackProcess(): Promise<void> {
    const { lifecycle, supervisor } = this.#parts
    const { recovery } = supervisor
    const isEarly = lifecycle.state.reason !== 'finished' || lifecycle.state.deferred !== undefined
    if (isEarly) for (const scope of supervisor.openScopes) if (scope.kind === 'process') recovery.writeOff(scope)
    const isCleaned = (await recovery.runWaiting()) || lifecycle.state.fatalErrorSeen
    if (!isEarly || isCleaned) return
    await recovery.cutOff(new WorkScope('process', {}, supervisor))
  }

  async #runCallbacks(): Promise<void> {
    const steps = this.#steps
    for (let [step] = steps.remaining; step; [step] = steps.remaining) await steps.attempt(step, this.#share(-1))
  }

  async #cleanLeftovers(): Promise<void> {
    const { handling, supervisor } = this.#parts
    const leftovers = handling.enabled ? supervisor.leftovers() : []
    if (leftovers.length === 0) return
    const names = leftovers.map(({ resource }) => resource.name)
    const message = `Cleaning up what was left open: ${[...new Set(names)].join(', ')}`
    if (!this.drain.isSilent) handling.warn({ resources: names }, message)
    const ms = this.#share(-1)
    await this.#steps.attempt({ name: 'The cleanup of what was left open', run: () => cleanUp(leftovers, ms) }, ms)
  }

  /** Also for whatever is written between the end of the sequence and the exit. */
  async flush(budget = new Budget(this.#parts.handling.settings.shutdown.timeout)): Promise<void> {
    const { lifecycle, handling } = this.#parts
    if (!(await handling.reporting.flush(budget.share(1)))) lifecycle.tell({ type: 'stepFailed' })
    try {
      await bounded(Promise.all([stdout.flush(), stderr.flush()]), budget.share(0), 'Writing to stdout and stderr')
    } catch (error) {
      // A process that lives on can still write it.
      if (lifecycle.state.exit !== 'none') this.#steps.fail('The flush of stdout and stderr', error)
    }
  }

  /** The time for a step that has the remaining ones behind it, and `extra` more. */
  #share(extra: number): number {
    return this.#budget.share(this.#steps.remaining.length + CLOSING_STEPS + extra)
  }
}
