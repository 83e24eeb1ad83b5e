import { currentScope } from '@athenaeum/exceptions'
import type { Library } from '../library.js'
import type { Class, Method } from './callbacks.js'
import { askForTransaction } from './transactions.js'

interface QueryRunner {
  readonly driver?: { readonly queryRunner?: unknown }
  startTransaction: Method
}

/** Every query has a runner, so only one that begins a transaction is tracked, and only by the scope that made it. */
function trackOnceBegun(runner: QueryRunner): void {
  const maker = currentScope()
  const { startTransaction } = runner
  const value: Method = function (...args) {
    if (currentScope() === maker) askForTransaction().track(runner)
    return startTransaction.apply(this, args)
  }
  Object.defineProperty(runner, 'startTransaction', { value, configurable: true, writable: true })
}

export const typeorm: Library = {
  name: 'typeorm',
  package: 'typeorm',
  versions: ['0.2.45', '2'],
  cover({ load, wrap }) {
    const { DataSource, Connection } = load<Record<string, Class<'createQueryRunner'>>>()
    wrap(
      ((DataSource ?? Connection) as Class<'createQueryRunner'>).prototype,
      'createQueryRunner',
      (original) =>
        function (...args) {
          const runner = original.apply(this, args) as QueryRunner
          // On SQLite all scopes share one runner, so it is no request's.
          if (runner.driver?.queryRunner !== runner) trackOnceBegun(runner)
          return runner
        },
    )
  },
}
