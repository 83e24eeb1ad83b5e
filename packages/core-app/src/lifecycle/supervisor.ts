import { setImmediate } from 'node:timers/promises'
import { currentScope, type Fields, type Origin, Scope } from '@athenaeum/exceptions'
import {
  type Context,
  type Intake,
  isRefusal,
  outstanding,
  read,
  type Supervisor as SupervisorPort,
} from '@athenaeum/exceptions/internal'
import type { Handling } from './handling.js'
import { OpenScopes } from './open-scopes.js'

/** Knows which work is open, and takes each failure to the chain in the scope that owns it. */
export class Supervisor implements SupervisorPort {
  /** Something in the process scope failed, handled or not. */
  processFailed = false
  /** The cleanup handlers have run for the failure that is ending the process. */
  processCleaned = false
  /** What `run` last rejected with. Should it come back uncaught, the chain has already seen it. */
  rethrown: { thrown: unknown; into: Scope } | undefined
  booted = false
  /** Set by termination: the time for a handler, and who must hear when one fails. */
  limit: ((after: number) => number) | undefined
  onHandlerFailure: (() => void) | undefined
  readonly openScopes: OpenScopes = new OpenScopes()
  readonly intakes: Set<Intake> = new Set()
  readonly #handling: Handling
  readonly #signal: AbortSignal
  /** Failures of the process scope that wait for the drain, because open work may still need what they would clean. */
  #deferred: (() => Promise<boolean>)[] | undefined = []
  #onClose: (() => void) | undefined

  constructor(handling: Handling, signal: AbortSignal) {
    this.#handling = handling
    this.#signal = signal
  }

  get enabled(): boolean {
    return this.#handling.enabled
  }

  get ready(): boolean {
    return this.booted && !this.#signal.aborted
  }

  open(scope: Scope): void {
    scope.supervisor = this
    this.openScopes.add(scope)
  }

  close(scope: Scope): void {
    this.openScopes.delete(scope)
    this.#onClose?.()
  }

  enlist(intake: Intake): void {
    this.intakes.add(intake)
  }

  dismiss(intake: Intake): void {
    this.intakes.delete(intake)
  }

  /** Runs `work` in a scope of its own. A handled failure resolves; any other rejects with what was thrown. */
  supervise<T>(kind: 'process' | 'job', work: () => T, fields?: Fields): Promise<Awaited<T> | undefined> {
    const outer = currentScope()
    return new Promise((resolve, reject) => {
      const finish = (): void => {
        scope.end()
        this.close(scope)
      }
      const conclude = (context: Context, verdict: string): void => {
        finish()
        if (verdict === 'handled') return resolve(undefined)
        if (kind === 'process') this.rethrown = { thrown: context.thrown, into: outer }
        this.#handling.reporting.ledger.handOver(context, outer)
        reject(context.thrown)
      }
      const scope: Scope = new Scope(kind, { fields, conclude })
      this.open(scope)
      scope
        .run(async (): Promise<Awaited<T>> => await work())
        .then(
          (value) => {
            if (scope.recovery) return
            finish()
            resolve(value)
          },
          (thrown: unknown) => void this.fail(thrown, scope, kind === 'job' ? 'isolate' : 'run'),
        )
    })
  }

  fail(thrown: unknown, scope: Scope, origin: Origin): Promise<boolean> {
    const context = this.#handling.contextFor(thrown, scope, origin)
    const isEcho = this.isEcho(thrown, scope)
    if (this.enabled && !isEcho) this.#handling.reporting.report(context)
    return this.recover(context, isEcho)
  }

  /** True for an error that is no news: it only follows from termination, a hang-up or the scope's own failure. */
  isEcho(thrown: unknown, scope: Scope): boolean {
    if (this.#signal.aborted) {
      const reason: unknown = this.#signal.reason
      if (thrown === reason || read(thrown, 'cause') === reason || read(thrown, 'code') === 'ERR_CUT_OFF') return true
    }
    if ((scope.failed || !this.#deferred) && isRefusal(thrown)) return true
    return scope.work.isHangUp?.(thrown) === true
  }

  /** Runs the chain for a scope's first failure. Later ones share its verdict. */
  recover(context: Context, cleanupOnly = false): Promise<boolean> {
    const { scope } = context
    if (scope.kind === 'process') this.processFailed = true
    if (scope.recovery) return scope.recovery
    let settle!: (verdict: Promise<boolean>) => void
    scope.recovery = new Promise((resolve) => {
      settle = resolve
    })
    const recovery = scope.recovery
    scope.failed = true
    scope.work.halt?.()
    const handle = (): Promise<boolean> => {
      settle(this.#handle(context, cleanupOnly))
      return recovery
    }
    if (scope.kind !== 'process' || !this.#signal.aborted || !this.#deferred) return handle()
    this.#deferred.push(handle)
    this.close(scope)
    return recovery
  }

  /** Resolves when no open scope is `awaited`. */
  async idle(awaited: (scope: Scope) => boolean): Promise<void> {
    while (this.openScopes.some(awaited)) {
      await new Promise<void>((resolve) => {
        this.#onClose = resolve
      })
      // The end of one job often starts the next.
      await setImmediate()
    }
  }

  /** The requests and jobs that have not ended, with those whose client has left but which still hold something. */
  unfinished(): Scope[] {
    const holders = outstanding().map(({ scope }) => scope)
    const scopes = new Set([...this.openScopes, ...holders.filter((scope) => scope.supervisor === this)])
    return [...scopes].filter((scope) => scope.kind !== 'process' && !scope.ended)
  }

  /** The drain is over: runs the process failures that waited for it, or else, given a `cutOff`, only the cleanup. */
  async recoverProcess(cutOff: Error | undefined): Promise<void> {
    const deferred = this.#deferred ?? []
    this.#deferred = undefined
    if (cutOff) for (const scope of this.openScopes) if (scope.kind === 'process') this.writeOff(scope)
    for (const handle of deferred) await handle()
    if (!cutOff || deferred.length > 0 || this.processCleaned) return
    await this.recover(this.#handling.contextFor(cutOff, new Scope('process'), 'termination'), true)
  }

  /** The process is ending, and will be cleaned up as a whole: this `run` call neither goes on nor comes back. */
  writeOff(scope: Scope): void {
    scope.failed = true
    scope.recovery ??= Promise.resolve(false)
    this.close(scope)
  }

  async #handle(context: Context, cleanupOnly: boolean): Promise<boolean> {
    const terminating = this.#signal.aborted
    context.terminating = terminating
    // A nested run() has already taken this one down the chain.
    const isSeen = this.rethrown?.into === context.scope && Object.is(this.rethrown.thrown, context.thrown)
    const handled =
      this.enabled &&
      !isSeen &&
      (await this.#handling.runChain(context, {
        cleanupOnly,
        thorough: terminating,
        limit: this.#limit,
        onFailure: this.onHandlerFailure,
      }))
    if (handled && context.scope.kind === 'process')
      this.#handling.reporting.ledger.forget(context.thrown, context.scope)
    context.scope.work.conclude?.(context, handled ? 'handled' : cleanupOnly ? 'cutOff' : 'unhandled')
    return handled
  }

  readonly #limit = (after: number): number => this.limit?.(after) ?? Number.POSITIVE_INFINITY
}
