// All that an adapter for a library needs. Ours use nothing else.
export { failScope } from './scope/current.js'
export { type Host, type Source, type Supervisor, supervisorOf, type Unit, type Work } from './scope/supervision.js'
