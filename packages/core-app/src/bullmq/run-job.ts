import type { ExceptionContext, Fields } from '@athenaeum/exceptions'
import type { Supervisor } from '@athenaeum/exceptions/integration'

/** A processor that throws this has BullMQ put its job back, at the cost of no attempt. */
const PUT_BACK = 'bullmq:rateLimitExceeded'
/** With these a processor steers its job. They are no failures. */
const DIRECTIONS = ['DelayedError', 'WaitingError', 'WaitingChildrenError']

function isDirection(thrown: unknown): boolean {
  if (!(thrown instanceof Error)) return false
  return thrown.message === PUT_BACK || DIRECTIONS.includes(thrown.name) || DIRECTIONS.includes(thrown.constructor.name)
}

/** Settles as the processor does, but after the handlers. */
export function runJob(supervisor: Supervisor, fields: Fields, processor: () => unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    let caught: { thrown: unknown } | undefined
    const conclude = (context: ExceptionContext, verdict: string): void => {
      unit.finish()
      const putBack = (): void => reject(new Error(PUT_BACK))
      // Termination is not the job's fault. But while its code still runs, no other worker may have it.
      if (verdict === 'cutOff') void run.then(putBack, putBack)
      else reject(caught ? caught.thrown : new Error(context.serialize().message))
    }
    const unit = supervisor.open('job', {
      fields,
      conclude,
      get isCaught() {
        return caught !== undefined
      },
    })
    const finish = (settle: (value: unknown) => void, value: unknown): void => {
      if (unit.failed) return
      unit.finish()
      settle(value)
    }
    const run = unit.run(async () => await processor())
    run.then(
      (value) => finish(resolve, value),
      (thrown: unknown) => {
        if (isDirection(thrown)) return finish(reject, thrown)
        if (!unit.failed) caught = { thrown }
        void unit.fail(thrown)
      },
    )
  })
}
