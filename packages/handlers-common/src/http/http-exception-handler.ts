import { BaseExceptionHandler, type ExceptionContext, type Matcher } from '@athenaeum/exceptions'
import { rules } from '@athenaeum/exceptions/internal'
import { intentOf } from './intent.js'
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

/**
 * Answers every exception in a request: with the status that it asks for, or else 500. The client's
 * `Accept` chooses problem JSON, HTML or text. List your own handlers before it.
 */
export class HttpExceptionHandler extends BaseExceptionHandler {
  /** A 4xx is the client's mistake. In a job the same error is ours. */
  override dontReport: readonly Matcher[] = [
    (exception, context) => context.http !== undefined && (intentOf(exception)?.status ?? 500) < 500,
  ]
  readonly #responder: Responder

  /** `pages` replaces the HTML page for a status. */
  constructor(options: { pages?: Pages } = {}) {
    super()
    checkOptions(options, 'HttpExceptionHandler: options')
    this.#responder = new Responder(options.pages)
  }

  prepare(settings: { debug: boolean }): Promise<void> {
    return this.#responder.prepare(settings)
  }

  handle(exception: Error, context: ExceptionContext): boolean | Promise<boolean> {
    return (
      context.http !== undefined &&
      this.#responder.respond(context.http, context, intentOf(exception) ?? { status: 500 })
    )
  }
}
