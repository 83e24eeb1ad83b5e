import type { Fields } from '@athenaeum/exceptions'
import type { Work } from '@athenaeum/exceptions/integration'
import { type Context, currentWorkScope } from '@athenaeum/exceptions/internal'
import type { Supervisor } from './supervisor.js'

/** Runs `work` in a scope of its own. A handled failure resolves; any other rejects with what was thrown. */
export function supervise<T>(
  supervisor: Supervisor,
  kind: 'process' | 'job',
  work: () => T,
  fields?: Fields,
): Promise<Awaited<T> | undefined> {
  const outer = currentWorkScope()
  return new Promise((resolve, reject) => {
    const close = (): void => {
      scope.end()
      supervisor.openScopes.delete(scope)
    }
    const conclude: Work['conclude'] = (context, verdict) => {
      close()
      if (verdict === 'handled') return resolve(undefined)
      supervisor.recovery.rethrow(context as Context, outer)
      reject((context as Context).thrown)
    }
    const scope = supervisor.open(kind, { fields, conclude })
    scope
      .run(async (): Promise<Awaited<T>> => await work())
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
