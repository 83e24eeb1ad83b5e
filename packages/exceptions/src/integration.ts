// All that an adapter for a library needs. Ours use nothing else.
export { AthenaeumError, invalid } from './errors/athenaeum-error.js'
export { refusal } from './errors/refusal.js'
export { failScope, isRecovering, waitsForDatabase } from './scope/current.js'
export { keepScope } from './scope/in-scope.js'
export {
  type Drain,
  type Host,
  type Source,
  type Supervisor,
  supervisorOf,
  type Unit,
  type Work,
} from './scope/supervision.js'
