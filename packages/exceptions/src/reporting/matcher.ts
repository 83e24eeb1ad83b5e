import type { Exception, ExceptionContext } from '../contracts/exception-context.js'
import { read } from '../errors/inspection.js'
import { listOf, type Rule, rule } from '../errors/rules.js'

/** A kind of error: a class (subclasses match), a `code` or `name`, or a predicate. */
export type Matcher =
  | (abstract new (
      ...args: never[]
    ) => object)
  | string
  | number
  | ((exception: Exception, context: ExceptionContext) => boolean)

export const matcher: Rule = rule('an error class, an error code or a predicate', (value) =>
  ['function', 'string', 'number'].includes(typeof value),
)
export const matchers: Rule = listOf(matcher)

/** Unlike a function's, the prototype of a class can't be replaced. */
export function isClass(value: unknown): value is new () => unknown {
  return typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false
}

/** A matcher that throws matches nothing, so a broken one can't hide an error. */
export function matches(kind: Matcher, exception: Error, context: ExceptionContext): boolean {
  if (typeof kind !== 'function') return read(exception, 'code') === kind || read(exception, 'name') === kind
  try {
    const prototype: unknown = kind.prototype
    if (prototype !== undefined) {
      if (exception instanceof kind) return true
      // Old code writes error classes as functions. Calling one as a predicate would build an error.
      if (kind === Error || prototype instanceof Error || isClass(kind)) return false
    }
    return (kind as (exception: Error, context: ExceptionContext) => unknown)(exception, context) === true
  } catch {
    return false
  }
}
