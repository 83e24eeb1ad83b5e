// What this package shares with the application, the logger and the connection trackers. The packages are
// released together, so nothing here is promised to programs.

export { originalOf } from './adapters/methods.js'
export { Chain, type Pass } from './chain/chain.js'
export { levels } from './contracts/logger.js'
export type { Usage } from './contracts/scope.js'
export { reviveError } from './contracts/serialized-error.js'
export { isError, isObject } from './errors/inspection.js'
export * as rules from './errors/rules.js'
export { type Borrower, REFUSAL_LASTS, refusesBorrow, verdictOn } from './loans/review.js'
export { DEFAULT_LEAKS, type LeakSettings } from './loans/rule.js'
export { Batch, shareWrite, stderr, stdout } from './output/console-sink.js'
export { formatBody, formatError, formatJson, type LogRecord } from './output/formats.js'
export { Context } from './reporting/context.js'
export { matches } from './reporting/matcher.js'
export { reportingRules } from './reporting/options.js'
export { Reporting } from './reporting/reporting.js'
export {
  currentWorkScope,
  isSameUser,
  processScope,
  scopeOf,
  scopeOfUncaught,
  unknownScope,
} from './scope/current.js'
export { Frame } from './scope/frames.js'
export { haltAllBut, isHalted } from './scope/halt.js'
export { List } from './scope/list.js'
export { cleanUp, forget, type Holding, outstanding, watchHoldings } from './scope/resources.js'
export { SUPERVISOR } from './scope/supervision.js'
export { noteThrower } from './scope/throwers.js'
export { type Manager, WorkScope } from './scope/work-scope.js'
export { Serializer } from './serialization/serializer.js'
export { LIBRARY_FRAME } from './serialization/stacks.js'
export { Pending } from './time/pending.js'
export { bounded, isThenable, now } from './time/time.js'
