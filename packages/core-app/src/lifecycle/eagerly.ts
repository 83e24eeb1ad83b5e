import { isThenable } from '@athenaeum/exceptions/internal'

/** Like an async function, with `yield` for `await`. */
export type Task<Result = void> = Generator<unknown, Result, unknown>

/**
 * Runs a task, and waits only for what really is a promise. `await` would always wait, and under `--require` the
 * program begins as soon as its preload has returned.
 */
export async function eagerly(task: Task): Promise<void> {
  for (let step = task.next(); !step.done; ) {
    let value = step.value
    try {
      if (isThenable(value)) value = await value
    } catch (thrown) {
      step = task.throw(thrown)
      continue
    }
    step = task.next(value)
  }
}
