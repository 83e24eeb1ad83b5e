import { wrapMethod } from '@athenaeum/exceptions/integration'

/**
 * BullMQ 4 and most of 5 drop the jobs that a closing worker has fetched and not begun. They would stay active
 * until found stalled, and fail the second time that this happens. So we run them, as later versions do.
 */
export function finishFetchedJobs(worker: Worker): void {
  const { processJob } = worker
  const fetched = new Set<Job>()
  const running: Promise<unknown>[] = []
  /** The old versions renew the locks of the jobs in this set. */
  let inProgress: unknown = new Set()
  let isFinishing = false

  const runFetched = (): void => {
    const stillOpen: Worker = Object.create(worker, { closing: { value: undefined }, paused: { value: undefined } })
    for (const job of fetched) {
      const run = processJob.call(stillOpen, job, job.token, () => false, inProgress)
      running.push(run.catch((error: unknown) => worker.emit('error', error)))
    }
    fetched.clear()
  }
  // A job with another token is one that the program has fetched by hand.
  const isOfLoop = (job: Job | undefined): job is Job => job?.token?.startsWith(worker.id) === true

  wrapMethod(worker, 'nextJobFromJobData', (original) => async (...args) => {
    const job = (await original().apply(worker, args)) as Job | undefined
    if (isOfLoop(job)) fetched.add(job)
    if (isFinishing) runFetched()
    return job
  })
  wrapMethod(worker, 'processJob', (original) => async (...args) => {
    const job = args[0] as Job
    inProgress = args[3] ?? inProgress
    if (worker.closing && isOfLoop(job)) return undefined
    fetched.delete(job)
    return original().apply(worker, args)
  })
  // Called by pause() too, and not by a close that is forced.
  wrapMethod(worker, 'whenCurrentJobsFinished', (original) => async (...args) => {
    const finished = original().apply(worker, args)
    // A close that has only just begun has not said so yet.
    await Promise.resolve()
    isFinishing = Boolean(worker.closing)
    if (isFinishing) runFetched()
    await finished
    await Promise.all(running)
  })
}

export interface Job {
  readonly id?: string
  readonly name: string
  readonly data?: unknown
  readonly token?: string
}

/** What we use of BullMQ's `Worker`. */
export interface Worker {
  readonly id: string
  readonly name: string
  readonly processFn?: unknown
  readonly closing?: unknown
  emit(event: string, ...args: unknown[]): boolean
  waitUntilReady(): Promise<unknown>
  close(): Promise<void>
  callProcessJob(job: Job, ...rest: unknown[]): unknown
  processJob: (job: Job, ...rest: unknown[]) => Promise<unknown>
  nextJobFromJobData: (...args: unknown[]) => Promise<Job | undefined>
  whenCurrentJobsFinished: (...args: unknown[]) => Promise<void>
}
