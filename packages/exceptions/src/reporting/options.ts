import { type Exception } from '../contracts/exception-context.js'
import { type Fields, type Level, levels } from '../contracts/logger.js'
import { invalid } from '../errors/athenaeum-error.js'
import { isObject, read } from '../errors/inspection.js'
import { integer, listOf, milliseconds, oneOf, type Rule, rule, shape, text } from '../errors/rules.js'
import type { RedactOptions } from '../serialization/redactor.js'
import type { ExceptionContext } from './context.js'
import { type Matcher, matcher, matchers } from './matcher.js'
import type { Reporter } from './reporters.js'
import type { ThrottleOptions } from './throttle.js'

export interface ReportingOptions {
  /** Merged with the handlers' own lists. */
  dontReport?: readonly Matcher[]
  /** The first pair that matches gives the level. The default is `error`. */
  levels?: readonly (readonly [Matcher, Level])[]
  /** Added to every report. */
  context?: Fields | ((exception: Exception, context: ExceptionContext) => Fields)
  redact?: RedactOptions
  throttle?: boolean | ThrottleOptions
  /** Receive each report, beside the logger. */
  reporters?: readonly Reporter[]
}

const throttleLimits = shape({ limit: integer(1, 1_000_000), window: milliseconds })

export const reportingRules: Record<keyof ReportingOptions, Rule> = {
  dontReport: matchers,
  levels: listOf((pair, name) => {
    if (!Array.isArray(pair) || pair.length !== 2) throw invalid(name, 'a pair such as [TimeoutError, "warn"]', pair)
    matcher(pair[0], `${name}[0]`)
    oneOf(levels)(pair[1], `${name}[1]`)
  }),
  context: rule('an object or a function', (value) => isObject(value) || typeof value === 'function'),
  redact: shape({
    keys: listOf(text),
    allow: listOf(text),
    patterns: listOf(rule('a RegExp', (value) => value instanceof RegExp)),
  }),
  throttle(value, name) {
    if (isObject(value)) throttleLimits(value, name)
    else if (typeof value !== 'boolean') throw invalid(name, 'true, false or { limit, window }', value)
  },
  reporters: listOf(
    rule('a function, or an object with a report() method', (value) =>
      [value, read(value, 'report')].some((candidate) => typeof candidate === 'function'),
    ),
  ),
}
