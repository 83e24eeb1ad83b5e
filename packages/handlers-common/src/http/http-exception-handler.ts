import { BaseExceptionHandler, type ExceptionContext, type HttpContext, type Matcher } from '@athenaeum/exceptions'
import { rules } from '@athenaeum/exceptions/internal'
import { type Intent, intentOf } from './intent.js'
import { type Pages, Responder } from './responder.js'

const page = rules.rule('HTML, or a function that returns it', (value) => ['string', 'function'].includes(typeof value))
const errorStatus = rules.rule('a status from 400 to 599', (key) => /^[45]\d\d$/.test(key as string))

const checkOptions = rules.shape({
  pages(pages, name) {
    rules.shape({}, { open: true })(pages, name)
    for (const [status, value] of Object.entries(pages as object)) {
      errorStatus(status, `Each key of ${name}`)
      page(value, `${name}[${status}]`)
    }
  },
})

function intentFor(exception: Error, http: HttpContext): Intent {
  return intentOf(exception) ?? { status: http.status ?? 500 }
}

/** A program that has answered with a 5xx did not think so, whatever the error says. */
function isClientsMistake(exception: Error, http: HttpContext): boolean {
  return (http.status ?? 0) < 500 && intentFor(exception, http).status < 500
}

/**
 * Answers every exception in a request: with the status that it asks for, a 4xx that was set before it, or else 500.
 * The client's `Accept` chooses problem JSON, HTML or text. List your own handlers before it.
 */
export class HttpExceptionHandler extends BaseExceptionHandler {
  static readonly isOptionalAtExit = true
  /** A 4xx is the client's mistake. In a job the same error is ours. */
  override dontReport: readonly Matcher[] = [
    (exception, { http }) => http !== undefined && isClientsMistake(exception, http),
  ]
  readonly #responder: Responder

  /** `pages` replaces the HTML page for a status. */
  constructor(options: { pages?: Pages } = {}) {
    super()
    checkOptions(options, 'HttpExceptionHandler: options')
    this.#responder = new Responder(options.pages)
  }

  prepare(settings: { debug: boolean }): Promise<void> | undefined {
    return this.#responder.prepare(settings)
  }

  handle(exception: Error, context: ExceptionContext): boolean | Promise<boolean> {
    const { http } = context
    return http !== undefined && this.#responder.respond(http, context, intentFor(exception, http))
  }
}
