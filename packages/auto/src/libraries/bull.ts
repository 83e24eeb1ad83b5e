import { setTimeout as sleep } from 'node:timers/promises'
import type { Fields } from '@athenaeum/exceptions'
import {
  announceResult,
  type Copy,
  type Drain,
  runJob,
  type Source,
  supervisorOf,
} from '@athenaeum/exceptions/integration'

interface Job {
  readonly id: unknown
  readonly name: string
  readonly data: unknown
}

interface Queue {
  readonly name: string
  readonly handlers: Record<string, (job: Job) => Promise<unknown>>
  readonly paused?: unknown
  pause(isLocal: true): Promise<void>
  setHandler: (this: Queue, name: string, handler: unknown) => void
  /** Resolves with the next job, which it fetches as it finishes one. */
  processJob: (this: Queue, job?: Job, mayNotFetch?: boolean) => Promise<Job | undefined>
  emit: (this: Queue, event: string, ...args: unknown[]) => boolean
}

const TIME_TO_ACKNOWLEDGE = 500

const workers = new WeakMap<Queue, { readonly source: Source; remove?: () => void }>()

const fieldsOf = (queue: Queue, job: Job | undefined): Fields => ({ queue: queue.name, name: job?.name, id: job?.id })

/** Paused and not closed, since the work in hand may still add jobs. */
async function stop(queue: Queue, drain: Drain): Promise<void> {
  // The pause never ends while Redis is away, or if a job has crashed and is left to stall.
  const timeToTellRedis = drain.idle().then(() => sleep(TIME_TO_ACKNOWLEDGE, undefined, { ref: false }))
  await Promise.race([queue.pause(true), timeToTellRedis])
}

export function cover({ app, load, wrap }: Copy): void {
  const { prototype } = load<{ prototype: Queue }>()
  /** At each job too, since the program may have booted an application of its own since. */
  const enrol = (queue: Queue): void => {
    const worker = workers.get(queue) ?? {
      source: { name: `the queue ${queue.name}`, drain: (drain: Drain) => stop(queue, drain) },
    }
    workers.set(queue, { ...worker, remove: supervisorOf(app()).addSource(worker.source) })
  }

  wrap(
    prototype,
    'setHandler',
    (setHandler) =>
      function (name, handler) {
        setHandler.call(this, name, handler)
        const { handlers } = this
        const run = handlers[name]
        enrol(this)
        handlers[name] = (job) => {
          enrol(this)
          return runJob(supervisorOf(app()), () => run?.(job), { fields: fieldsOf(this, job), input: job.data })
        }
      },
  )
  // A queue that we have paused would keep the job that it had just fetched, until that is found stalled.
  wrap(
    prototype,
    'processJob',
    (processJob) =>
      function (...args) {
        const finishing = (next?: Job): unknown =>
          next && this.paused && app().signal.aborted ? this.processJob(next, true) : next
        return processJob.apply(this, args).then(finishing) as Promise<Job | undefined>
      },
  )
  wrap(
    prototype,
    'emit',
    (emit) =>
      function (event, ...args) {
        if (event === 'close') workers.get(this)?.remove?.()
        const tell = (): boolean => emit.call(this, event, ...args)
        const isResult = event === 'completed' || event === 'failed'
        return isResult ? announceResult(supervisorOf(app()), fieldsOf(this, args[0] as Job), tell) : tell()
      },
  )
}
