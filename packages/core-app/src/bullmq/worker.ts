export interface Job {
  readonly id?: string
  readonly name: string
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
