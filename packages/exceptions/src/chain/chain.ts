import { read } from '../errors/inspection.js'
import { ExceptionHandlerFailure } from '../errors/wrappers.js'
import type { Context } from '../reporting/context.js'
import type { Matcher } from '../reporting/matcher.js'
import type { Reporting } from '../reporting/reporting.js'
import { bounded, isThenable } from '../time/time.js'
import { type Link, nestedLinks, toLinks } from './links.js'

/** How one exception goes down the chain. */
export interface Pass {
  /** Only the cleanup handlers run: the work was cut off, and there is nothing to handle. */
  readonly cleanupOnly?: boolean
  /** Every cleanup handler runs, even one listed after the handler that ends the chain. */
  readonly thorough?: boolean
  /** The milliseconds for a handler that has `after` others behind it. */
  readonly limit?: (after: number) => number
  readonly onFailure?: () => void
}

const selfHandling: Link = {
  name: "in the exception's own handle()",
  isCleanup: false,
  handler: {},
  call(exception, context) {
    const handle = read(exception, 'handle')
    return typeof handle === 'function' && handle.call(exception, context)
  },
}

export class Chain {
  readonly links: readonly Link[]
  /** The lists of all handlers, merged. */
  readonly dontReport: readonly Matcher[]
  readonly #steps: readonly Link[]
  readonly #timeout: number

  constructor(handlers: unknown = [], where = 'handlers', timeout = 5000) {
    this.links = toLinks(handlers, where)
    // A nested composite leaves no link of its own, but may have a list.
    const composites = (handlers as Link['handler'][]).filter((entry) => nestedLinks.has(entry))
    const owners = [...this.links.map(({ handler }) => handler), ...composites]
    this.dontReport = [...new Set(owners.flatMap((owner) => owner.dontReport ?? []))]
    this.#timeout = timeout
    // An exception that handles itself goes ahead of the other handlers, but must not skip the cleanup.
    const first = this.links.findIndex(({ isCleanup }) => !isCleanup)
    this.#steps = this.links.toSpliced(first === -1 ? this.links.length : first, 0, selfHandling)
  }

  /** Says which handlers no exception can reach, if any. */
  checkOrder(): string | undefined {
    const index = this.links.findIndex(({ handler }) => handler.isLastResort)
    const [lastResort, ...unreachable] = index === -1 ? [] : this.links.slice(index).map(({ name }) => name)
    if (unreachable.length === 0) return undefined
    return `${lastResort} handles everything, so no exception reaches ${unreachable.join(', ')}. List cleanup handlers first and the last resort last.`
  }

  /** Resolves whether a handler handled the exception. Never rejects. */
  run(context: Context, reporting: Reporting, pass: Pass = {}): Promise<boolean> {
    return context.scope.run(() => this.#walk(context, reporting, pass), 'recovery')
  }

  async #walk(context: Context, reporting: Reporting, pass: Pass): Promise<boolean> {
    const { exception } = context
    let handled = false
    let after = this.#steps.length
    for (const link of this.#steps) {
      after--
      if (!link.isCleanup && (handled || pass.cleanupOnly)) continue
      context.timeLimit = pass.limit ? Math.min(this.#timeout, pass.limit(after)) : this.#timeout
      try {
        let result = link.call(exception, context)
        if (isThenable(result)) result = await bounded(result, context.timeLimit, link.name)
        if (result === true && !link.isCleanup) handled = true
      } catch (error) {
        reporting.alert('fatal', new ExceptionHandlerFailure(link.name, error, exception), context)
        pass.onFailure?.()
      }
      if (handled && !pass.thorough) break
    }
    return handled
  }
}
