import type { ExceptionContext } from '../contracts/exception-context.js'
import type { Logger } from '../contracts/logger.js'
import { milliseconds, rule, shape } from '../errors/rules.js'
import { Context } from '../reporting/context.js'
import type { Matcher } from '../reporting/matcher.js'
import { type ReportingOptions, reportingRules } from '../reporting/options.js'
import { Reporting } from '../reporting/reporting.js'
import { currentScope } from '../scope/current.js'
import type { WorkScope } from '../scope/work-scope.js'
import { Chain } from './chain.js'
import type { ExceptionHandler, HandlerEntry } from './handler.js'
import { nestedLinks } from './links.js'

export interface CompositeOptions extends ReportingOptions {
  handlers?: readonly HandlerEntry[]
  /** Without one, or when it fails, reports go to stderr. */
  logger?: Logger | undefined
  /** The milliseconds that one handler may take. Default 5000. */
  handlerTimeout?: number
}

type Circumstances = Partial<Pick<ExceptionContext, 'scope' | 'origin' | 'http' | 'debug'>>

const checkOptions = shape({
  ...reportingRules,
  handlers: rule('an array', Array.isArray),
  logger: rule('an object with an error() method', (value) => typeof (value as Logger | null)?.error === 'function'),
  handlerTimeout: milliseconds,
})

/**
 * Reports an exception, then tries each handler until one returns `true`.
 *
 * @example
 * const handler = new CompositeExceptionHandler({ handlers: [SoldOut], logger })
 * if (!(await handler.handle(thrown))) throw thrown
 */
export class CompositeExceptionHandler implements ExceptionHandler {
  /** Its own list and those of its handlers. */
  readonly dontReport: readonly Matcher[]
  readonly #chain: Chain
  readonly #reporting: Reporting

  constructor(options: CompositeOptions = {}) {
    checkOptions(options, 'options')
    this.#chain = new Chain(options.handlers, 'handlers', options.handlerTimeout)
    this.#reporting = new Reporting(options, () => options.logger, this.#chain.dontReport)
    this.dontReport = this.#reporting.dontReport
    // A subclass with a handle() of its own must be asked, and can't be replaced by its handlers.
    if (this.handle === CompositeExceptionHandler.prototype.handle) nestedLinks.set(this, this.#chain.links)
  }

  /** Resolves whether a handler handled it. Never rejects. */
  handle(thrown: unknown, circumstances: Circumstances = {}): Promise<boolean> {
    // A context means that an outer chain has already decided about the report.
    const isNested = circumstances instanceof Context && circumstances.exception === thrown
    return this.#chain.run(isNested ? circumstances : this.#report(thrown, circumstances), this.#reporting)
  }

  /** Reports without handling. */
  report(thrown: unknown): void {
    this.#report(thrown, {})
  }

  /** Writes the counts of held-back reports and waits for the reporters and the logger. */
  async flush(): Promise<void> {
    await this.#reporting.flush(5000)
  }

  #report(thrown: unknown, { scope = currentScope(), origin = 'manual', http, debug = false }: Circumstances): Context {
    const context = new Context(thrown, scope as WorkScope, origin, this.#reporting.serializer, http)
    context.debug = debug
    this.#reporting.report(context)
    return context
  }
}
