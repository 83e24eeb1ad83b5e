import type { Fields } from '@athenaeum/exceptions'
import type { Work } from '@athenaeum/exceptions/integration'
import { type Context, currentWorkScope, type WorkScope } from '@athenaeum/exceptions/internal'
import type { Supervisor } from './supervisor.js'

interface Options {
  readonly fields?: Fields | undefined
  readonly rethrow?: boolean
}

/** Runs `work(app)` in a scope of its own. A handled failure resolves; any other rejects with what was thrown. */
export function supervise<App, T>(
  supervisor: Supervisor,
  kind: 'process' | 'job',
  work: (app: App) => T,
  app: App,
  { fields, rethrow = false }: Options = {},
): Promise<Awaited<T> | undefined> {
  let outer: WorkScope | undefined = currentWorkScope()
  return new Promise((resolve, reject) => {
    const close = (): void => {
      scope.end()
      supervisor.close(scope)
      // A timer keeps its scope alive, and a job that schedules the next must not keep all those before it.
      outer = hooks.conclude = undefined
    }
    const conclude: Work['conclude'] = (context, verdict) => {
      const isSwallowed = verdict === 'handled' && !rethrow
      if (!isSwallowed && outer) supervisor.recovery.rethrow(context as Context, outer)
      close()
      if (isSwallowed) resolve(undefined)
      else reject((context as Context).thrown)
    }
    const hooks: { fields: Fields | undefined; conclude?: typeof conclude } = { fields, conclude }
    const scope = supervisor.open(kind, hooks)
    scope
      .run(async (): Promise<Awaited<T>> => await work(app))
      .then(
        (value) => {
          if (scope.recovery) return
          close()
          resolve(value)
        },
        (thrown: unknown) => void scope.fail(thrown, kind === 'job' ? 'isolate' : 'run'),
      )
  })
}
