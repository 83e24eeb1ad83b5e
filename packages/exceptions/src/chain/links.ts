import type { ExceptionContext } from '../contracts/exception-context.js'
import { AthenaeumError, invalid } from '../errors/athenaeum-error.js'
import { className, isObject, read } from '../errors/inspection.js'
import { isClass, matchers } from '../reporting/matcher.js'
import { CleanupHandler, type ExceptionHandler } from './handler.js'

/** A handler in the one form that the chain calls. */
export interface Link {
  readonly name: string
  readonly isCleanup: boolean
  readonly handler: Partial<ExceptionHandler>
  call(exception: Error, context: ExceptionContext): unknown
}

/** The links of each composite. A nested one is spliced in, so that termination finds its cleanup handlers. */
export const nestedLinks: WeakMap<object, readonly Link[]> = new WeakMap()

const EXPECTED = 'a handler: a function, or a class or object with a handle() method'

/** Builds and checks the handlers now, because the middle of a failure is no time to find a broken one. */
export function toLinks(entries: unknown, where: string): Link[] {
  if (!Array.isArray(entries)) throw invalid(where, 'an array', entries)
  return [...entries].flatMap((entry: unknown, index) => toLink(entry, `${where}[${index}]`))
}

function toLink(entry: unknown, where: string): Link | readonly Link[] {
  const needsBuilding = isClass(entry) || typeof read(read(entry, 'prototype'), 'handle') === 'function'
  if (typeof entry === 'function' && !needsBuilding) {
    const handler = entry as Link['call'] & Link['handler']
    return checked({ name: entry.name || where, isCleanup: false, handler, call: handler }, where)
  }
  const built = needsBuilding ? build(entry as new () => unknown, where) : entry
  if (!isObject(built) || typeof built.handle !== 'function') throw invalid(where, EXPECTED, built)
  const handler = built as unknown as ExceptionHandler
  const named = className(handler) ?? 'Object'
  const name = named === 'Object' ? where : named
  if (handler instanceof CleanupHandler) {
    const cleanup = read(handler, 'cleanup')
    if (typeof cleanup !== 'function') throw invalid(`${where}: ${name}.cleanup`, 'a method', cleanup)
    return checked({ name, isCleanup: true, handler, call: handler.cleanup.bind(handler) }, where)
  }
  const call: Link['call'] = (exception, context) => handler.handle(exception, context)
  return nestedLinks.get(handler) ?? checked({ name, isCleanup: false, handler, call }, where)
}

function checked(link: Link, where: string): Link {
  matchers(link.handler.dontReport ?? [], `${where}.dontReport`)
  return link
}

function build(Handler: new () => unknown, where: string): unknown {
  try {
    return new Handler()
  } catch (cause) {
    const message = `${where}: the constructor of ${Handler.name} threw: ${String(read(cause, 'message'))}`
    throw new AthenaeumError('ERR_INVALID_SETTING', message, { cause })
  }
}
