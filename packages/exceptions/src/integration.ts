// What an adapter for a library needs.

export type { Class, Copy } from './adapters/copy.js'
export { bindingCallbacks, type Method, wrapMethod } from './adapters/methods.js'
export { announceResult, type JobOptions, runJob } from './adapters/run-job.js'
export { AthenaeumError, invalid, refusal } from './errors/athenaeum-error.js'
export { read } from './errors/inspection.js'
export { failScope, isRecovering, noteLikelyCause, waitsForDatabase } from './scope/current.js'
export { keepScope } from './scope/in-scope.js'
export { failPart, watchPart } from './scope/parts.js'
export {
  type Drain,
  type Host,
  type Source,
  type Supervisor,
  supervisorOf,
  type Unit,
  type Work,
} from './scope/supervision.js'
