import type { Fields } from '../contracts/logger.js'
import type { Supervisor, Work } from '../scope/supervision.js'

export interface JobOptions {
  /** Added to its records. */
  readonly fields?: Fields
  /** Its data. What is under a secret's key there is removed from its records. */
  readonly input?: unknown
  /** True for an error by which a job only steers its queue. */
  readonly isExpected?: (thrown: unknown) => boolean
  /** The error by which the queue takes back a job that termination has cut off. Without one, it is told nothing. */
  readonly putBack?: () => Error
}

/**
 * Runs one job of a library that catches its jobs' errors. Settles as `job` does, but after the handlers, so that the
 * library's own retries stand. With handling off, it only calls `job`.
 *
 * @example
 * queue.process((job) => runJob(supervisorOf(app), () => send(job), { fields: { id: job.id } }))
 */
export async function runJob<T>(supervisor: Supervisor, job: () => T, options: JobOptions = {}): Promise<Awaited<T>> {
  if (!supervisor.enabled) return await job()
  const { fields, input, isExpected, putBack } = options
  return await new Promise<Awaited<T>>((resolve, reject) => {
    let caught: { thrown: unknown } | undefined
    const work: Work = {
      fields,
      input,
      afterEnd: { fields },
      get isCaught() {
        return caught !== undefined
      },
      conclude(context, verdict) {
        unit.finish()
        // After a crash the queue would have found the job stalled, and run it again.
        if (!putBack && !caught && context.terminating) return
        if (verdict !== 'cutOff') return reject(caught ? caught.thrown : new Error(context.serialize().message))
        // Termination is not the job's fault. But while its code still runs, no other worker may have it.
        const giveBack = (): void => putBack && reject(putBack())
        void run.then(giveBack, giveBack)
      },
    }
    const unit = supervisor.open('job', work)
    const finish = (settle: () => void): void => {
      if (unit.failed) return
      unit.finish()
      settle()
    }
    const run = unit.run(async (): Promise<Awaited<T>> => await job())
    run.then(
      (value) => finish(() => resolve(value)),
      (thrown: unknown) => {
        if (isExpected?.(thrown)) return finish(() => reject(thrown))
        if (!unit.failed) caught = { thrown }
        void unit.fail(thrown)
      },
    )
  })
}

/** Calls the listeners of a job's result. The queue will never say that again, so the drain must wait for what they start. */
export function announceResult<T>(supervisor: Supervisor, fields: Fields, emit: () => T): T {
  const unit = supervisor.open('job', { fields })
  try {
    return unit.run(emit)
  } finally {
    unit.finish()
  }
}
