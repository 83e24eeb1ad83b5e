import {
  type Copy,
  isRecovering,
  type Method,
  runJob,
  type Source,
  supervisorOf,
  wrapMethod,
} from '@athenaeum/exceptions/integration'

/** A task of version 4. One that runs in a child process is of another class. */
interface Task {
  readonly cronExpression: string
  readonly runner: { onMatch: Method }
  start: (this: Task) => unknown
  execute: (this: Task) => unknown
  destroy(): unknown
}

interface Cron {
  schedule: Method
  /** From 4 on. */
  createTask(expression: string, run: () => void): Task
}

/** It has nothing to stop. But it makes us hear a signal, and so wait for what a run has left pending. */
const source: Source = { name: 'node-cron', drain() {} }
const hooked = new WeakSet<object>()

function asJob(app: Copy['app'], schedule: unknown, run: Method): Method {
  return function (...args) {
    if (app().signal.aborted && !isRecovering()) return undefined
    const supervisor = supervisorOf(app())
    supervisor.addSource(source)
    return runJob(supervisor, () => run.apply(this, args), { fields: { schedule } })
  }
}

export function cover({ app, load, version, wrap }: Copy): void {
  const cron = load<Cron>()
  if (Number.parseInt(version, 10) < 4) {
    return wrap(
      cron,
      'schedule',
      (schedule) =>
        (expression, run, ...rest) =>
          schedule(expression, typeof run === 'function' ? asJob(app, expression, run as Method) : run, ...rest),
    )
  }
  // An ES module's `schedule` can't be wrapped, and the class of its tasks is not exported.
  const sample = cron.createTask('* * * * *', () => {})
  sample.destroy()
  if (typeof sample.runner?.onMatch !== 'function') throw new Error('its tasks are not as they were expected')
  for (const name of ['start', 'execute'] as const) {
    wrap(
      Object.getPrototypeOf(sample) as Task,
      name,
      (original) =>
        function () {
          const { runner } = this
          if (!hooked.has(runner))
            wrapMethod(runner, 'onMatch', (run) => asJob(app, this.cronExpression, run() as Method))
          hooked.add(runner)
          return original.call(this)
        },
    )
  }
}
