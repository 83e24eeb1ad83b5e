import { setImmediate } from 'node:timers'
import { isMainThread } from 'node:worker_threads'
import { Primary } from '../cluster/primary.js'
import { followPrimary } from '../cluster/worker.js'
import { interceptEmit } from '../listeners/emit.js'
import { listen, type Undo } from '../listeners/listen.js'
import { programListens } from '../listeners/program-listeners.js'
import type { Parts } from '../supervision/parts.js'
import type { Sequence } from '../termination/sequence.js'
import type { Steps } from '../termination/steps.js'
import type { Watchdog } from '../watchdog/watchdog.js'
import { Exit } from './exit.js'
import { hasStepsToRun, isTerminationNeeded, watchNeed } from './needs.js'
import { Shutdown } from './shutdown.js'
import { Signals } from './signals.js'
import { StopRequests } from './stop-requests.js'
import { letCompilersFinish } from './stuck-exit.js'
import { incidentOf, Uncaught } from './uncaught.js'
import { listenForUncaught, watchUncaught } from './uncaught-events.js'
import { listenForWarnings } from './warnings.js'

/** Every listener that the application puts on the process. */
export class ProcessHooks {
  readonly #parts: Parts
  readonly #steps: Steps
  readonly #exit: Exit
  readonly #primary: Primary
  readonly #shutdown: Shutdown
  readonly #uncaught: Uncaught
  readonly #signals: Signals
  readonly #stopRequests: StopRequests
  #watchdog: Watchdog | undefined
  #undo: Undo[] = []
  #hasRunEmpty = false

  constructor(parts: Parts, sequence: Sequence, steps: Steps) {
    this.#parts = parts
    this.#steps = steps
    this.#exit = new Exit(parts, steps, sequence.drain)
    this.#primary = new Primary(parts)
    this.#shutdown = new Shutdown(parts, sequence, steps, this.#exit, this.#primary, (ms) =>
      this.#watchdog?.setDeadline(ms),
    )
    this.#uncaught = new Uncaught(parts, this.#shutdown)
    this.#signals = new Signals(parts, this.#shutdown, sequence.drain.pending)
    this.#stopRequests = new StopRequests(parts, this.#shutdown)
  }

  /** For settings that are final, since it starts a thread and tells a cluster's primary of us. */
  watch(): Undo[] {
    const { enabled, watchdog } = this.#parts.handling.settings.exceptions
    if (!enabled || !isMainThread) return []
    const cluster = [this.#primary.install(), ...followPrimary(this.#parts)]
    return watchdog ? [...cluster, this.#startWatchdog(watchdog)] : cluster
  }

  /** Makes the listeners match the settings. The new go on before the old come off, so that no signal slips between. */
  update(): void {
    const installed = this.#parts.handling.enabled && isMainThread ? this.#install() : []
    this.remove()
    this.#undo = installed
    if (installed.length > 0) installed.push(this.#shutdown.enrol())
  }

  remove(): void {
    for (const undo of this.#undo.splice(0)) undo()
  }

  /** Its code loads only for a program that has asked for it. */
  #startWatchdog(limit: number): Undo {
    const { Watchdog } = require('../watchdog/watchdog.js') as typeof import('../watchdog/watchdog.js')
    this.#watchdog = new Watchdog(this.#parts.handling, {
      stopsOn: (signal, listeners) => this.#signals.stopsOn(signal, listeners),
      exit: () => this.#exit.atOnce(),
    })
    return this.#watchdog.start(limit)
  }

  #install(): Undo[] {
    const { handling } = this.#parts
    const { exceptions, shutdown } = handling.settings
    const signals = this.#signals.install()
    if (shutdown.listen === 'always') signals.hear(true)
    return [
      ...(shutdown.listen === 'always' ? [] : watchNeed(this.#parts, this.#steps, signals.hear)),
      signals.undo,
      ...(exceptions.onUncaught === 'defer' ? watchUncaught : listenForUncaught)(this.#uncaught),
      ...listenForWarnings(handling, (warning) => this.#uncaught.onUnheard(incidentOf(warning, 'warning'))),
      ...this.#stopRequests.install(),
      this.#parts.supervisor.stalls.watch((error, route) => this.#uncaught.onStall(error, route)),
      listen(process, 'beforeExit', () => this.#onBeforeExit()),
      listen(process, 'exit', (status: number) => {
        this.#exit.onExit(status, this.#hasRunEmpty)
        // Should the exit hang, a signal must still end the process.
        signals.hear(false)
        // A program that ends by itself does not go through process.exit().
        if (!this.#hasRunEmpty) letCompilersFinish()
      }),
    ]
  }

  get #hasLastWork(): boolean {
    const { handling, supervisor } = this.#parts
    const hostHasWork = !handling.defersSignals && isTerminationNeeded(this.#parts, this.#steps)
    const mayBeStuck = !supervisor.ready
    return hostHasWork || mayBeStuck || hasStepsToRun(this.#parts, this.#steps)
  }

  #onBeforeExit(): void {
    const { lifecycle, handling } = this.#parts
    this.#hasRunEmpty = true
    if (lifecycle.isTerminating) return
    if (handling.settings.shutdown.listen === 'whenNeeded' && !this.#hasLastWork) return
    if (!programListens('beforeExit')) return this.#onLoopEmptied()
    // The program's own listeners may give it more to do. It has not finished then, and we wait for the next time.
    const before = process.getActiveResourcesInfo().length
    process.nextTick(queueMicrotask, () => {
      if (process.getActiveResourcesInfo().length > before) setImmediate(() => {})
      else this.#onLoopEmptied()
    })
  }

  #onLoopEmptied(): void {
    const { lifecycle, handling, supervisor } = this.#parts
    const isGuest = handling.defersSignals && lifecycle.state.booted
    // A request that is still open has a socket which the program has unreferenced, and so would not wait for.
    for (const scope of supervisor.openScopes) if (scope.kind === 'request') scope.abandon()
    if (!isGuest && this.#uncaught.failStuckWork()) return
    // The sequence takes turns of the event loop, after which Node.js says `beforeExit` again.
    if (isGuest) this.#undo.push(interceptEmit((event, _args, pass) => event !== 'beforeExit' && pass()))
    this.#shutdown.begin({ type: 'loopEmptied' })
  }
}
