import { currentScope } from '@athenaeum/exceptions'
import { type Class, type Copy, type Method, refusal, wrapMethod } from '@athenaeum/exceptions/integration'
import type { Usage } from '@athenaeum/exceptions/internal'
import { inBackground } from '../connections/refusals.js'
import { Activity, askForTransaction, type Track, type TrackedTransaction } from './activity.js'

export interface QueryRunner {
  readonly isTransactionActive: boolean
  readonly driver?: { readonly queryRunner?: unknown }
  readonly isReleased: boolean
  rollbackTransaction(): Promise<void>
  release: () => Promise<void>
}

const ROLLS_BACK = /^ROLLBACK\b/

const hasConnection = (runner: QueryRunner): boolean => Boolean(Reflect.get(runner, 'databaseConnection'))

/** A query runner holds a connection until it is released, and a transaction may begin on it at any time. */
class Runner {
  readonly #runner: QueryRunner
  readonly #activity = new Activity()
  readonly #running = new Set<Promise<unknown>>()
  #closing: Promise<void> | undefined

  constructor(runner: QueryRunner) {
    this.#runner = runner
    wrapMethod(
      runner,
      'connect',
      (connect) =>
        (...args) =>
          this.#watch(connect().apply(runner, args)),
    )
    wrapMethod(runner, 'query', (query) => (...args) => {
      // After the rollback a statement would be committed by itself.
      if (this.#closing && !ROLLS_BACK.test(String(args[0]))) return Promise.reject(refusal('send a query'))
      return this.#watch(query().apply(runner, args))
    })
    wrapMethod(runner, 'release', (release) => (...args) => {
      if (this.#closing) return this.#closing.catch(() => {})
      return runner.isTransactionActive && !runner.isReleased ? this.close(release()) : release().apply(runner, args)
    })
  }

  usage(): () => Usage {
    return this.#activity.usage(() => this.#runner.isTransactionActive)
  }

  close(release = (Object.getPrototypeOf(this.#runner) as QueryRunner).release as Method<QueryRunner>): Promise<void> {
    this.#closing ??= this.#rollBack()
      .finally(() => release.call(this.#runner))
      // On SQLite, all scopes share one runner, which is never really released.
      .finally(() => (this.#closing = undefined))
    return this.#closing
  }

  async #rollBack(): Promise<void> {
    await Promise.allSettled(this.#running)
    const runner = this.#runner
    const couldNotConnect = Reflect.get(runner, 'databaseConnectionPromise') && !hasConnection(runner)
    if (couldNotConnect) return
    // Each call undoes one savepoint.
    while (runner.isTransactionActive && !runner.isReleased) await runner.rollbackTransaction()
  }

  #watch(result: unknown): unknown {
    if (!(result instanceof Promise)) return result
    // The caller gets a new promise, so that a rejection which it ignores stays unhandled.
    const watched = result.finally(() => {
      this.#running.delete(result)
      this.#activity.finish()
    })
    this.#running.add(result)
    this.#activity.start()
    return watched
  }
}

const runners = new WeakMap<QueryRunner, Runner>()

export function fromTypeorm(queryRunner: QueryRunner): TrackedTransaction {
  const runner = runners.get(queryRunner) ?? new Runner(queryRunner)
  runners.set(queryRunner, runner)
  return {
    // It may be far back in the pool's queue, and the answer need not wait for that.
    cleanup: () => (hasConnection(queryRunner) ? runner.close() : inBackground(() => runner.close())),
    isClosed: () => queryRunner.isReleased,
    usage: runner.usage(),
  }
}

/** Every query has a runner, so only one that begins a transaction is tracked, and only by the scope that made it. */
function trackOnceBegun(runner: QueryRunner, trackTransaction: Track): void {
  const maker = currentScope()
  wrapMethod(runner, 'startTransaction', (start) => (...args) => {
    if (currentScope() === maker) askForTransaction(trackTransaction).track(runner)
    return start().apply(runner, args)
  })
}

/** For `@athenaeum/auto`: a copy of TypeORM. */
export function coverTypeorm({ load, wrap }: Copy, trackTransaction: Track): void {
  const { DataSource, Connection } = load<Record<string, Class<'createQueryRunner'>>>()
  wrap(
    ((DataSource ?? Connection) as Class<'createQueryRunner'>).prototype,
    'createQueryRunner',
    (original) =>
      function (...args) {
        const runner = original.apply(this, args) as QueryRunner
        // On SQLite all scopes share one runner, so it is no request's.
        if (runner.driver?.queryRunner !== runner) trackOnceBegun(runner, trackTransaction)
        return runner
      },
  )
}
