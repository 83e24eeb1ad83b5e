import { clearInterval, setInterval } from 'node:timers'
import { AthenaeumError } from '@athenaeum/exceptions/integration'
import {
  cleanUp,
  forget,
  type Holding,
  processScope,
  type Usage,
  verdictOn,
  type WorkScope,
} from '@athenaeum/exceptions/internal'
import type { Handling } from './handling.js'
import type { Recovery } from './recovery.js'
import { nameOfUndone, wasAnnounced } from './to-be-undone.js'

const CHECK_EVERY = 50

function nameOf(scope: WorkScope): string {
  const { method, path } = scope.fields
  return typeof method === 'string' && typeof path === 'string' ? `${method} ${path}` : `A ${scope.kind}`
}

/** A transaction of the program's own kind gives us no facts but its idle time, and only counts after a failure. */
function usageOf({ resource, scope, since }: Holding): Usage | undefined {
  if (resource.usage) return resource.usage()
  if (resource.kind !== 'transaction' || !(scope as WorkScope).isGivenUp) return undefined
  const idleTime = resource.idleTime?.() ?? Number.POSITIVE_INFINITY
  return { state: 'held', borrowedAt: since, transactionSince: since, idleTime, waitTime: 0 }
}

/** Looks again and again at what failed and finished work still holds, and does as the rule says. */
export class Loans {
  readonly #handling: Handling
  readonly #recovery: Recovery
  readonly #watched = new Set<WorkScope>()
  readonly #named = new WeakSet<Holding>()
  #timer: NodeJS.Timeout | undefined

  constructor(handling: Handling, recovery: Recovery) {
    this.#handling = handling
    this.#recovery = recovery
  }

  watch(scope: WorkScope): void {
    if (!this.#handling.enabled || scope.kind === 'process') return
    if (scope.failure !== 'dealtWith' && !scope.holdings.some(({ resource }) => resource.usage !== undefined)) return
    this.#watched.add(scope)
    this.#timer ??= processScope.run(() => setInterval(() => this.#check(), CHECK_EVERY).unref())
  }

  /** The next work may come at any time from now on, so this is as if it were about to join the transaction. */
  async settle(scope: WorkScope): Promise<void> {
    for (const holding of this.#handling.enabled && scope.failure ? scope.holdings : []) {
      const usage = usageOf(holding)
      if (usage && verdictOn(scope, usage, 'join') === 'take') await this.#take(scope, holding, usage)
    }
    await scope.recovery
  }

  onTaken(scope: WorkScope, name: string, usage: Usage): void {
    scope.isRolledBack = true
    if (scope.failure === 'fatal' || !this.#handling.enabled) return
    const undone = nameOfUndone(name, usage)
    if (!wasAnnounced(scope, undone, usage)) this.#announce(scope, name, undone, usage)
    if (usage.state !== 'released') this.#cleanUpTheRest(scope)
  }

  #announce(scope: WorkScope, name: string, undone: string, { state, transactionSince }: Usage): void {
    const fields = { id: scope.id, code: 'ERR_LEFT_OPEN', context: scope.fields, cleanup: [undone] }
    if (state === 'released') {
      const message = `${nameOf(scope)} released ${name} inside a transaction, so that is rolled back`
      return this.#handling.reporting.warnOften(fields, new AthenaeumError('ERR_LEFT_OPEN', message))
    }
    const outcome = transactionSince === undefined ? 'taken back' : 'rolled back'
    const deed = scope.failure ? 'failed and left' : 'ended and left'
    this.#handling.warn(fields, `${nameOf(scope)} ${deed} ${name} open, so it is ${outcome}`)
  }

  #check(): void {
    for (const scope of this.#watched) {
      if (scope.isInHandlers) continue
      const isWaiting = this.#review(scope)
      if (!isWaiting) this.#watched.delete(scope)
    }
    if (this.#watched.size > 0) return
    clearInterval(this.#timer)
    this.#timer = undefined
  }

  /** Returns whether the scope holds anything that is worth another look. */
  #review(scope: WorkScope): boolean {
    let isWaiting = false
    for (const holding of scope.holdings) {
      const usage = scope.manager?.leavesToExit(holding) ? undefined : usageOf(holding)
      if (!usage) continue
      const verdict = verdictOn(scope, usage)
      if (verdict === 'name') this.#name(scope, holding, usage)
      if (verdict === 'take') void this.#take(scope, holding, usage)
      if (verdict === 'leave') this.#leave(scope, holding, usage)
      isWaiting ||= verdict === 'wait' || verdict === 'name'
    }
    return isWaiting
  }

  #leave(scope: WorkScope, holding: Holding, { isJoined }: Usage): void {
    const wasTracked = forget(holding)
    if (wasTracked) holding.resource.leave?.()
    if (isJoined) this.#cleanUpTheRest(scope)
  }

  #name(scope: WorkScope, holding: Holding, { transactionSince }: Usage): void {
    if (this.#named.has(holding)) return
    this.#named.add(holding)
    const { name } = holding.resource
    const harm = transactionSince === undefined ? 'while other work waits for one' : 'with its transaction open'
    this.#handling.warn(
      { id: scope.id, code: 'ERR_CONNECTION_LEAKED', context: scope.fields, route: scope.work.route },
      `${nameOf(scope)} has ended and still holds ${name}, ${harm}. Release it there, or set exceptions.leaks.reclaim.`,
    )
  }

  #take(scope: WorkScope, holding: Holding, usage: Usage): Promise<void> {
    const { reporting, settings } = this.#handling
    const cleaned = scope
      .run(() => cleanUp([holding], settings.exceptions.handlerTimeout ?? 5000), 'recovery')
      .catch((error: unknown) => reporting.alert('error', error as Error))
    this.onTaken(scope, holding.resource.name, usage)
    return cleaned
  }

  /** No handler has run for work that only answered with a 5xx. What it left open shows that it did not clean up. */
  #cleanUpTheRest(scope: WorkScope): void {
    if (!scope.isGivenUp) return
    const error = new AthenaeumError('ERR_LEFT_OPEN', `${nameOf(scope)} failed and left a transaction open`)
    const context = this.#handling.contextFor(error, scope, 'resource')
    void this.#recovery.recover(context, { cleanupOnly: true, isDealtWith: true })
  }
}
