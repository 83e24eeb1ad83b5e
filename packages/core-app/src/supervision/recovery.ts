import type { Origin } from '@athenaeum/exceptions'
import { read } from '@athenaeum/exceptions/integration'
import { type Context, type Pass, shareWrite, type WorkScope } from '@athenaeum/exceptions/internal'
import type { Lifecycle } from '../lifecycle/lifecycle.js'
import type { Handling } from './handling.js'
import { cleanupOf } from './to-be-undone.js'

/** How libraries speak of a transaction or connection that was taken from under them. */
const USED_AFTER_ROLLBACK = /transaction|rollback|rolled back|connection|queryable|released|query runner/i
const HANDLED = Promise.resolve(true)
const UNHANDLED = Promise.resolve(false)

interface Options {
  /** Only the cleanup handlers run. */
  readonly cleanupOnly?: boolean
  /** Whether the program has dealt with the error, and would have lived on. By default the unit's work says. */
  readonly isDealtWith?: boolean
  /** No answer may go out before this. */
  readonly written?: Promise<void>
}

/** Query builders and data layers wrap the driver's error, under one of these names. */
function isRefusal(thrown: unknown): boolean {
  const errors = [thrown, read(thrown, 'cause'), read(thrown, 'original')]
  return errors.some((error) => read(error, 'code') === 'ERR_SCOPE_FAILED')
}

function isCaught({ scope, origin }: Context): boolean {
  return scope.work.isCaught === true || (origin === 'request' && scope.work.http?.answered === true)
}

/** Takes a failure through its report and the chain, in the scope that owns it. */
export class Recovery {
  readonly #handling: Handling
  readonly #lifecycle: Lifecycle
  readonly #release: (scope: WorkScope) => void
  /** Failures of the process that wait for the drain, because open work may still need what they would clean. */
  #waiting: (() => Promise<boolean>)[] | undefined = []
  /** What `run` last rejected with. Should it come back, the chain has already seen it. */
  #rethrown: { thrown: unknown; into: WorkScope } | undefined
  #timeShare: ((after: number) => number) | undefined

  /** `release` is called for a scope that the drain need not wait for. */
  constructor(handling: Handling, lifecycle: Lifecycle, release: (scope: WorkScope) => void) {
    this.#handling = handling
    this.#lifecycle = lifecycle
    this.#release = release
  }

  fail(thrown: unknown, scope: WorkScope, origin: Origin): Promise<boolean> {
    const context = this.#handling.contextFor(thrown, scope, origin)
    const isSideEffect = this.isSideEffect(thrown, scope)
    if (isSideEffect || !this.#handling.enabled) {
      // What only follows from a failure does not make that any worse.
      return scope.recovery ?? this.recover(context, { cleanupOnly: isSideEffect })
    }
    context.cleanup = cleanupOf(scope, isCaught(context))
    const report = (): void => this.#handling.reporting.report(context)
    // Requests tend to fail together, and their records share one write. Each answer waits for it.
    if (scope.kind === 'request') return this.recover(context, { written: shareWrite(report) })
    report()
    return this.recover(context)
  }

  /** Rolls back and answers a unit that termination does not wait for. */
  cutOff(scope: WorkScope): Promise<boolean> {
    const context = this.#handling.contextFor(this.#lifecycle.cutOff(), scope, 'termination')
    return this.recover(context, { cleanupOnly: true, isDealtWith: false })
  }

  /** True for an error that only follows from termination, a hang-up or the scope's own failure. It gets no report. */
  isSideEffect(thrown: unknown, scope: WorkScope): boolean {
    const { isTerminating, signal } = this.#lifecycle
    const isAbort = isTerminating && [thrown, read(thrown, 'cause')].includes(signal.reason)
    const isCutOff = isTerminating && read(thrown, 'code') === 'ERR_CUT_OFF'
    const isRefused = (scope.failed || scope.isGivenUp || this.#waiting === undefined) && isRefusal(thrown)
    const message = scope.failed && scope.isRolledBack ? read(thrown, 'message') : undefined
    const isUsedAfterRollback = typeof message === 'string' && USED_AFTER_ROLLBACK.test(message)
    return isAbort || isCutOff || isRefused || isUsedAfterRollback || scope.work.isHangUp?.(thrown) === true
  }

  /** Runs the chain for a scope's first failure. Later ones share its verdict. */
  recover(
    context: Context,
    { cleanupOnly = false, isDealtWith = isCaught(context), written }: Options = {},
  ): Promise<boolean> {
    const { scope } = context
    scope.noteFailure(isDealtWith ? 'dealtWith' : 'fatal')
    if (scope.kind === 'process') this.#lifecycle.tell({ type: 'processFailed' })
    if (scope.recovery) return scope.recovery
    let settle!: (verdict: Promise<boolean>) => void
    const recovery = new Promise<boolean>((resolve) => {
      settle = resolve
    })
    scope.recovery = recovery
    scope.failed = true
    scope.work.halt?.()
    const handle = (): Promise<boolean> => {
      settle(this.#handle(context, cleanupOnly, written))
      return recovery
    }
    const mustWait = scope.kind === 'process' && this.#lifecycle.isTerminating
    if (!mustWait || !this.#waiting) return handle()
    this.#waiting.push(handle)
    this.#release(scope)
    return recovery
  }

  isRunningFor(scope: WorkScope): boolean {
    return scope.isInHandlers
  }

  /** The process is ending, and will be cleaned up as a whole: this `run` call neither goes on nor comes back. */
  writeOff(scope: WorkScope): void {
    scope.failed = true
    scope.noteFailure('fatal')
    scope.recovery ??= UNHANDLED
    this.#release(scope)
  }

  /** The drain is over: runs the failures that waited for it, and resolves whether there were any. */
  async runWaiting(): Promise<boolean> {
    const waiting = this.#waiting ?? []
    this.#waiting = undefined
    for (const handle of waiting) await handle()
    return waiting.length > 0
  }

  /** An unhandled exception is about to be thrown into `outer`, where it must not count as a new one. */
  rethrow(context: Context, outer: WorkScope): void {
    if (context.scope.kind === 'process') this.#rethrown = { thrown: context.thrown, into: outer }
    this.#handling.reporting.ledger.handOver(context, outer)
  }

  isRethrown(thrown: unknown): boolean {
    return this.#rethrown !== undefined && Object.is(this.#rethrown.thrown, thrown)
  }

  /** From now until termination is done, a handler with `after` others behind it gets this many milliseconds. */
  shareTime(share: (after: number) => number): void {
    this.#timeShare = share
  }

  async #handle(context: Context, cleanupOnly: boolean, written: Promise<void> | undefined): Promise<boolean> {
    const { scope, thrown } = context
    context.terminating = this.#lifecycle.isTerminating
    const isSeenByNestedRun = this.isRethrown(thrown) && this.#rethrown?.into === scope
    const pass: Pass = { cleanupOnly, thorough: context.terminating, limit: this.#limit, onFailure: this.#onFailure }
    scope.isInHandlers = true
    // Some native drivers abort the process if they are called from inside the `uncaughtException` event, so let that return.
    if (context.origin === 'uncaughtException' || context.origin === 'unhandledRejection') await Promise.resolve()
    const handled = this.#handling.enabled && !isSeenByNestedRun && (await this.#handling.runChain(context, pass))
    if (handled && scope.kind === 'process') this.#handling.reporting.ledger.forget(thrown, scope)
    if (written) await written
    const unhandled = cleanupOnly ? 'cutOff' : 'unhandled'
    scope.work.conclude?.(context, handled ? 'handled' : unhandled, context.exception)
    scope.isInHandlers = false
    // A shared promise takes the place of this run's own, whose async context would keep earlier jobs in memory.
    scope.recovery = handled ? HANDLED : UNHANDLED
    if (!scope.isActive) this.#release(scope)
    return handled
  }

  readonly #limit = (after: number): number => {
    const share = this.#lifecycle.state.phase === 'done' ? undefined : this.#timeShare
    return share?.(after) ?? Number.POSITIVE_INFINITY
  }

  /** Once the drain is over, the handlers are steps of the sequence. */
  readonly #onFailure = (): void => {
    if (this.#lifecycle.state.phase === 'unwinding') this.#lifecycle.tell({ type: 'stepFailed' })
  }
}
