import { setImmediate } from 'node:timers/promises'
import type { Fields } from '@athenaeum/exceptions'
import {
  announceResult,
  type Class,
  type Copy,
  type Host,
  invalid,
  runJob,
  type Supervisor,
  supervisorOf,
  wrapMethod,
} from '@athenaeum/exceptions/integration'
import { finishFetchedJobs, type Job, type Worker } from './bullmq/fetched-jobs.js'

/** A processor that throws this has BullMQ put its job back, at the cost of no attempt. */
const PUT_BACK = 'bullmq:rateLimitExceeded'
/** With these a processor steers its job. They are no failures. */
const DIRECTIONS = ['DelayedError', 'WaitingError', 'WaitingChildrenError']

function isDirection(thrown: unknown): boolean {
  if (!(thrown instanceof Error)) return false
  return thrown.message === PUT_BACK || DIRECTIONS.includes(thrown.name) || DIRECTIONS.includes(thrown.constructor.name)
}

interface Attachment {
  readonly supervisor: Supervisor
  readonly removeSource: () => void
}

const hooked = new WeakSet<Worker>()
const attachments = new WeakMap<Worker, Attachment>()

function hook(worker: Worker): void {
  hooked.add(worker)
  finishFetchedJobs(worker)
  const fieldsOf = (job: Job | undefined): Fields => ({ queue: worker.name, name: job?.name, id: job?.id })

  wrapMethod(worker, 'callProcessJob', (callProcessJob) => (...args) => {
    const job = args[0] as Job
    const { supervisor } = attachments.get(worker) ?? {}
    const processor = (): unknown => callProcessJob().apply(worker, args)
    const options = {
      fields: fieldsOf(job),
      input: job.data,
      isExpected: isDirection,
      putBack: () => new Error(PUT_BACK),
    }
    return supervisor?.enabled ? runJob(supervisor, processor, options) : processor()
  })

  wrapMethod(worker, 'emit', (original) => (event, ...args) => {
    const { supervisor, removeSource } = attachments.get(worker) ?? {}
    const emit = (): boolean => original().call(worker, event, ...args) as boolean
    if (event === 'closed') removeSource?.()
    const isResult = event === 'completed' || event === 'failed'
    if (!isResult || !supervisor?.enabled) return emit()
    return announceResult(supervisor, fieldsOf(args[0] as Job | undefined), emit)
  })
}

/** A worker that has never reached Redis has no job, and its close waits for as long as Redis is away. */
async function close(worker: Worker): Promise<void> {
  const ready = worker.waitUntilReady().then(() => true)
  const closed = worker.close()
  const hasConnected = await Promise.race([ready.catch(() => false), setImmediate(false)])
  if (hasConnected) await closed
  else closed.catch(() => {})
}

/**
 * Makes each job of a BullMQ worker a unit of work. One that fails is reported and rolled back, and the queue
 * retries it as usual. At termination the worker takes no new job, and the running ones finish. Attaching twice
 * does nothing. Returns the worker.
 *
 * @example
 * attachWorker(app, new Worker('mail', send, { connection }))
 */
export function attachWorker<W extends object>(app: Host, bullWorker: W): W {
  const supervisor = supervisorOf(app, 'The first argument of attachWorker()')
  const worker = bullWorker as unknown as Worker
  if (typeof worker?.callProcessJob !== 'function' || !worker.processFn)
    throw invalid('The second argument of attachWorker()', 'a Worker of BullMQ that has a processor', worker)
  const present = attachments.get(worker)
  if (present?.supervisor === supervisor) return bullWorker

  if (!hooked.has(worker)) hook(worker)
  present?.removeSource()
  const removeSource = supervisor.addSource({
    name: `the worker of the queue ${worker.name}`,
    drain: () => close(worker),
    detach: () => void attachments.delete(worker),
  })
  attachments.set(worker, { supervisor, removeSource })
  return bullWorker
}

const HOOKS = ['callProcessJob', 'whenCurrentJobsFinished', 'processJob']

/** For `@athenaeum/auto`: a copy of BullMQ. */
export function cover({ app, load, wrap }: Copy): void {
  const { prototype } = load<{ Worker: Class }>().Worker
  const missing = HOOKS.find((name) => !(name in prototype))
  if (missing) throw new Error(`it has no method ${missing}`)
  // At each fetch too, since the program may have booted an application of its own since the worker began.
  for (const name of ['run', 'nextJobFromJobData'] as const) {
    wrap(
      prototype,
      name,
      (original) =>
        function (this: object, ...args) {
          if ((this as Worker).processFn) attachWorker(app(), this)
          return original.apply(this, args)
        },
    )
  }
}
