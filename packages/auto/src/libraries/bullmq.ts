import type { Library } from '../library.js'

type Method = (this: Worker, ...args: unknown[]) => unknown

interface Worker {
  readonly processFn?: unknown
  run: Method
  nextJobFromJobData: Method
}

const HOOKS = ['callProcessJob', 'whenCurrentJobsFinished', 'processJob']

export const bullmq: Library = {
  name: 'bullmq',
  package: 'bullmq',
  versions: ['4.0.0', '7'],
  cover({ app, load, wrap }) {
    const { attachWorker } = require('@athenaeum/core-app/bullmq') as typeof import('@athenaeum/core-app/bullmq')
    const { prototype } = load<{ Worker: { prototype: Worker } }>().Worker
    const missing = HOOKS.find((name) => !(name in prototype))
    if (missing) throw new Error(`it has no method ${missing}`)
    // At each fetch too, since the program may have booted an application of its own since the worker began.
    for (const name of ['run', 'nextJobFromJobData'] as const) {
      wrap(
        prototype,
        name,
        (original) =>
          function (this: Worker, ...args) {
            if (this.processFn) attachWorker(app(), this)
            return original.apply(this, args)
          },
      )
    }
  },
}
