/**
 * BullMQ 4 and most of 5 drop the jobs that a closing worker has fetched and not begun. They would stay active
 * until found stalled, and fail the second time that this happens. So we run them, as later versions do.
 */
export function finishFetchedJobs(worker: Worker): void {
  const { nextJobFromJobData, processJob, whenCurrentJobsFinished } = worker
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

  worker.nextJobFromJobData = async (...args) => {
    const job = await nextJobFromJobData.apply(worker, args)
    if (isOfLoop(job)) fetched.add(job)
    if (isFinishing) runFetched()
    return job
  }
  worker.processJob = async (job, ...rest) => {
    inProgress = rest[2] ?? inProgress
    if (worker.closing && isOfLoop(job)) return undefined
    fetched.delete(job)
    return processJob.call(worker, job, ...rest)
  }
  // Called by pause() too, and not by a close that is forced.
  worker.whenCurrentJobsFinished = async (...args) => {
    const finished = whenCurrentJobsFinished.apply(worker, args)
    // A close that has only just begun has not said so yet.
    await Promise.resolve()
    isFinishing = Boolean(worker.closing)
    if (isFinishing) runFetched()
    await finished
    await Promise.all(running)
  }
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
