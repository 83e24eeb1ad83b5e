import type { ExceptionContext, HttpContext } from '@athenaeum/exceptions'
import { invalid } from '@athenaeum/exceptions/integration'
import { Context, formatError, isThenable } from '@athenaeum/exceptions/internal'
import { type DebugPage, loadDebugPage } from './debug-page.js'
import type { Intent } from './intent.js'
import { negotiate, PROBLEM, TEXT } from './negotiate.js'
import { escapeProblem, plainPage } from './page.js'
import { type Problem, titleOf } from './problem.js'

/** HTML for a status. A function gets the problem with its texts already escaped. */
export type Pages = Record<number, string | ((problem: Problem) => string | Promise<string>)>

const APOLOGY = 'Sorry, something went wrong on our side. If it happens again, please quote the reference.'

/** Its first line, its route and its headers, without their secrets. */
function describeRequest({ request }: HttpContext, context: ExceptionContext): string {
  if (!(context instanceof Context)) return ''
  const { originalUrl = request.url, method, headers } = request as typeof request & { originalUrl?: string }
  const { line, ...rest } = context.redact({
    line: `${method} ${originalUrl}`,
    route: context.scope.fields.route,
    ...headers,
  })
  return [line, ...Object.entries(rest).map(([name, value]) => `${name}: ${String(value)}`)].join('\n')
}

/** Turns an intent into an answer, in the form that the client accepts. */
export class Responder {
  readonly #pages: Pages
  #debugPage: DebugPage | undefined

  constructor(pages: Pages = {}) {
    this.#pages = pages
  }

  prepare({ debug }: { debug: boolean }): Promise<void> | undefined {
    return debug ? loadDebugPage().then((page) => void (this.#debugPage = page)) : undefined
  }

  respond(http: HttpContext, context: ExceptionContext, { status, headers, expose }: Intent): true | Promise<true> {
    const title = titleOf(status)
    const detail = expose ? context.serialize().message : status < 500 ? title : APOLOGY
    const problem: Problem = { type: 'about:blank', title, status, detail, id: context.id }
    const internals = context.debug && status >= 500 ? context.serialize() : undefined
    const type = negotiate(http.request.headers.accept)
    const send = (body: string): true => {
      const all = { ...headers, 'content-type': type, vary: 'Accept', 'x-content-type-options': 'nosniff' }
      http.respond({ status, headers: all, body })
      return true
    }
    if (type === PROBLEM) return send(JSON.stringify(internals ? { ...problem, error: internals } : problem))
    const trace = internals && formatError(internals)
    if (type === TEXT)
      return send(`${status} ${title}\n${detail}\nReference: ${problem.id}\n${trace ? `\n${trace}\n` : ''}`)

    // Assigned first, so that it stands if a richer page fails.
    send(plainPage(problem, trace ? { trace, request: describeRequest(http, context) } : undefined))
    if (internals) return this.#debugPage?.(internals, problem).then(send) ?? true
    const page = this.#pages[status]
    if (page === undefined) return true
    const sendPage = (html: unknown): true => {
      if (typeof html !== 'string') throw invalid(`The page for status ${status}`, 'a string of HTML', html)
      return send(html)
    }
    const html = typeof page === 'string' ? page : page(escapeProblem(problem))
    return isThenable(html) ? Promise.resolve(html).then(sendPage) : sendPage(html)
  }
}
