import { type Method as AnyMethod, type Copy, keepScope } from '@athenaeum/exceptions/integration'

type Method = AnyMethod<object>
type Methods = Record<string, Method>
type Run = (call: () => unknown) => unknown

const ADDERS = ['push', 'unshift', 'pushAsync', 'unshiftAsync']

/** The task comes first, and may be a function too. */
function keepingCallbacks(add: Method): Method {
  return function (task, ...rest) {
    return add.call(this, task, ...rest.map((arg) => (typeof arg === 'function' ? keepScope(arg as Method) : arg)))
  }
}

/** A queue starts the next task from the callback of the last. Tasks may be equal, so each has a list of scopes. */
function queue(original: Method): Method {
  return function (worker, ...rest) {
    if (typeof worker !== 'function') return original.call(this, worker, ...rest)
    const waiting = new Map<unknown, Run[]>()
    const work = function (this: object, ...args: unknown[]): unknown {
      const runs = waiting.get(args[0]) ?? []
      const run = runs.shift()
      if (runs.length === 0) waiting.delete(args[0])
      const call = (): unknown => worker.apply(this, args)
      return run ? run(call) : call()
    }
    // By this tag the library tells an async worker from one that takes a callback.
    const tag: unknown = Reflect.get(worker, Symbol.toStringTag)
    const made = original.call(this, Object.assign(work, { [Symbol.toStringTag]: tag }), ...rest) as Methods
    for (const name of ADDERS) {
      const add = made[name] && keepingCallbacks(made[name])
      if (!add) continue
      made[name] = function (tasks, ...others) {
        // What kill() or remove() has dropped would stay for good.
        if (made.length?.() === 0) waiting.clear()
        const run: Run = keepScope((call) => call())
        for (const task of Array.isArray(tasks) ? tasks : [tasks]) {
          const runs = waiting.get(task) ?? []
          runs.push(run)
          waiting.set(task, runs)
        }
        return add.call(this, tasks, ...others)
      }
    }
    return made
  }
}

/** A cargo's worker gets the tasks of many requests at once, so only each task's callback has a scope. */
function cargo(original: Method): Method {
  return function (...args) {
    const made = original.apply(this, args) as Methods
    for (const name of ADDERS) if (made[name]) made[name] = keepingCallbacks(made[name])
    return made
  }
}

export function cover({ load, wrap }: Copy): void {
  const exports = load<Methods & { default?: Methods }>()
  const hooks = Object.entries({ queue, priorityQueue: queue, cargo, cargoQueue: cargo })
  for (const target of new Set([exports, exports.default ?? exports])) {
    for (const [name, hook] of hooks) if (target[name]) wrap(target, name, hook)
  }
}
