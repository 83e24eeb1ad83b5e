import { BaseExceptionHandler, type ExceptionContext } from '@athenaeum/exceptions'
import { formatError, rules, stderr } from '@athenaeum/exceptions/internal'
import { Responder } from './http/responder.js'

/** Handles everything: with an apology in a request, and with the whole exception in a console. List it last. */
export class LastResortExceptionHandler extends BaseExceptionHandler {
  static readonly isOptionalAtExit = true
  readonly isLastResort = true
  readonly #responder = new Responder()
  readonly #print: boolean

  /** Set `print` to false when your own logger already writes to the terminal. */
  constructor(options: { print?: boolean } = {}) {
    super()
    rules.shape({ print: rules.boolean })(options, 'LastResortExceptionHandler: options')
    this.#print = options.print ?? true
  }

  prepare(settings: { debug: boolean }): Promise<void> | undefined {
    return this.#responder.prepare(settings)
  }

  handle(_exception: Error, context: ExceptionContext): boolean | Promise<boolean> {
    if (context.http) return this.#responder.respond(context.http, context, { status: context.http.status ?? 500 })
    if (context.origin === 'run' && !Number(process.exitCode)) process.exitCode = 1
    if (this.#print && !context.printed)
      stderr.write(`${formatError(context.serialize())}\nReference: ${context.id}`, 'fatal')
    return true
  }
}
