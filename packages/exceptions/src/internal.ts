// What the application, the logger and the ready answers are built from. No adapter uses it. The packages are
// released together, so nothing here is promised to programs.
export { Chain, type Pass } from './chain/chain.js'
export { Context } from './chain/context.js'
export { matches } from './chain/matcher.js'
export { refuseOtherCopies } from './copies.js'
export { isError, isObject, read } from './errors/inspection.js'
export { isRefusal } from './errors/refusal.js'
export * as rules from './errors/rules.js'
export { type Borrower, hasCrashed, noteTaken, REFUSAL_LASTS, refusesBorrow, verdictOn } from './loans/review.js'
export { DEFAULT_LEAKS, type LeakSettings } from './loans/rule.js'
export { Batch, shareWrite, stderr, stdout } from './output/console-sink.js'
export { formatBody, formatError, formatJson, type LogRecord } from './output/formats.js'
export { levels } from './reporting/logger.js'
export { reportingRules } from './reporting/options.js'
export { Reporting } from './reporting/reporting.js'
export {
  currentWorkScope,
  processScope,
  scopeOf,
  scopeOfUncaught,
  unknownScope,
} from './scope/current.js'
export { Frame } from './scope/frames.js'
export { haltAllBut, isHalted } from './scope/halt.js'
export { cleanUp, forget, type Holding, outstanding, watchHoldings } from './scope/resources.js'
export type { Usage } from './scope/scope.js'
export { SUPERVISOR } from './scope/supervision.js'
export { noteThrower } from './scope/throwers.js'
export { frameOfTimer } from './scope/timer-context.js'
export { type Manager, WorkScope } from './scope/work-scope.js'
export { reviveError } from './serialization/serialized-error.js'
export { Serializer } from './serialization/serializer.js'
export { bounded, isThenable } from './time/bounded.js'
export { now } from './time/now.js'
export { Pending } from './time/pending.js'
export { passTurn } from './time/turn.js'
