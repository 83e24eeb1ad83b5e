import { setTimeout } from 'node:timers'
import { now } from '@athenaeum/exceptions/internal'
import type { Primary } from '../cluster/primary.js'
import type { Event } from '../lifecycle/state.js'
import { EXIT_GRACE } from '../lifecycle/timing.js'
import type { Undo } from '../listeners/listen.js'
import type { Parts } from '../supervision/parts.js'
import type { Sequence } from '../termination/sequence.js'
import type { Steps } from '../termination/steps.js'
import { haltOutsiders } from '../termination/transactions.js'
import type { Exit } from './exit.js'
import { hasStepsToRun } from './needs.js'
import { threadPoolEmpties } from './stuck-exit.js'

/** How long a file operation may hold an exit that is already due. */
const PATIENCE = 100

/** A process has one exit, so when one application ends it, each gets to terminate, and the last one exits. */
const enrolled = new Set<Shutdown>()
const underWay = new Set<Shutdown>()

/** Ends the process: sets the deadline, runs the sequence, and exits. */
export class Shutdown {
  readonly #parts: Parts
  readonly #sequence: Sequence
  readonly #steps: Steps
  readonly #exit: Exit
  readonly #primary: Primary
  readonly #onDeadlineSet: (ms: number) => void
  #deadline: number | undefined
  #lateHandlers: Promise<unknown> | undefined

  constructor(
    parts: Parts,
    sequence: Sequence,
    steps: Steps,
    exit: Exit,
    primary: Primary,
    onDeadlineSet: (ms: number) => void,
  ) {
    this.#parts = parts
    this.#sequence = sequence
    this.#steps = steps
    this.#exit = exit
    this.#primary = primary
    this.#onDeadlineSet = onDeadlineSet
  }

  enrol(): Undo {
    enrolled.add(this)
    return () => void enrolled.delete(this)
  }

  begin(cause: Event): void {
    const { lifecycle, handling, supervisor } = this.#parts
    const { timeout, onSignal } = handling.settings.shutdown
    const before = lifecycle.state
    // Forced: we will exit. Otherwise the program has run out of work, and ends by itself.
    const isForced = cause.type !== 'loopEmptied'
    // A program that leads its own shutdown may take as long as it likes to end by itself.
    if (isForced || onSignal !== 'defer') this.#setDeadline(timeout)
    // Without us, a script would be dead by now.
    const isScriptsEnd =
      isForced && onSignal === 'defer' && !supervisor.hasSourceToDrain && supervisor.openScopes.isEmpty
    // Code outside the work that we drain would be dead without us, so it sends no more statements.
    if (cause.type === 'fatalError' || isScriptsEnd) haltOutsiders()
    const sequence = this.#sequence.start(cause)
    if (before.exit === 'forced') return
    if (isForced) underWay.add(this)
    const others = isForced ? [...enrolled].filter((other) => !other.#parts.lifecycle.isExiting) : []
    for (const other of others) other.begin(cause)
    const workersGone = isForced ? this.#primary.stop() : undefined
    const exit = (): Promise<void> => this.#exitAfterSequence(isForced, before.phase === 'done')
    void Promise.allSettled([sequence, workersGone]).then(exit)
  }

  /** After a fatal error with nothing to wait for, exits before any more of the program can run, as Node.js does. */
  crashIfIdle(): void {
    const { lifecycle, handling } = this.#parts
    if (enrolled.size > 1 || !lifecycle.isReady || handling.hasOwnHandlers) return
    if (hasStepsToRun(this.#parts, this.#steps) || this.#hasWork) return
    const isPoolEmpty = threadPoolEmpties(handling.settings.shutdown.timeout)
    if (isPoolEmpty === undefined) return
    lifecycle.tell({ type: 'fatalError' })
    this.#exit.atOnce(undefined, !isPoolEmpty)
  }

  get #hasWork(): boolean {
    const { supervisor } = this.#parts
    const { pending } = this.#sequence.drain
    if (!supervisor.openScopes.isEmpty || [...supervisor.sources].some(({ isBusy }) => isBusy)) return true
    if (!supervisor.hasHadWork) return false
    pending.watch()
    return pending.list().length > 0
  }

  /** Holds the exit for handlers that started after the sequence had ended. The sequence itself awaits earlier ones. */
  waitFor(handlers: Promise<unknown>): void {
    if (this.#parts.lifecycle.state.phase === 'done') this.#lateHandlers = Promise.all([this.#lateHandlers, handlers])
  }

  exitNow(status?: number): void {
    void this.#exit.now(PATIENCE, status)
  }

  async #exitAfterSequence(isForced: boolean, hadEnded: boolean): Promise<void> {
    const { lifecycle } = this.#parts
    await this.#lateHandlers
    if (hadEnded || this.#lateHandlers) await this.#sequence.flush()
    // A program that ran out of work ends by itself, which lets other code's `beforeExit` work finish.
    if (!isForced && (lifecycle.isExiting || !lifecycle.state.failed)) return
    underWay.delete(this)
    if (underWay.size > 0) return
    // Without us a signal would have ended a file operation at once, while any other exit waits for it.
    const isSignalled = lifecycle.state.stopStatus !== undefined
    await this.#exit.now(isSignalled ? PATIENCE : Math.max(PATIENCE, (this.#deadline ?? 0) - now()))
  }

  #setDeadline(timeout: number): void {
    if (this.#deadline !== undefined) return
    this.#deadline = now() + timeout
    this.#onDeadlineSet(timeout + EXIT_GRACE)
    setTimeout(() => {
      this.#parts.handling.warn({}, 'Something still holds the process open after shutdown.timeout, so it exits now')
      this.exitNow()
    }, timeout + EXIT_GRACE).unref()
  }
}
