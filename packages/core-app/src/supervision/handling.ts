import type { Fields, Logger, Origin } from '@athenaeum/exceptions'
import { Chain, Context, type Pass, Reporting, type WorkScope } from '@athenaeum/exceptions/internal'
import type { Settings } from '../config/config.js'
import { revealSyntaxErrorPlace } from '../internals/syntax-error.js'
import type { Task } from '../lifecycle/eagerly.js'

/** The settings, with the reporting and the chain that they describe. Boot replaces them as it learns more. */
export class Handling {
  settings: Settings
  reporting: Reporting
  #chain = new Chain()
  readonly #logger: () => Logger | undefined

  constructor(settings: Settings, logger: () => Logger | undefined) {
    this.settings = settings
    this.#logger = logger
    this.reporting = new Reporting({}, logger)
  }

  get enabled(): boolean {
    return this.settings.exceptions.enabled
  }

  /** Whether the program leads its own ending, and we are its guest. */
  get defersSignals(): boolean {
    return this.settings.shutdown.onSignal === 'defer'
  }

  /** The ready handlers say that they do nothing for a crash which the exit does not. A subclass may do more. */
  get hasOwnHandlers(): boolean {
    return this.#chain.links.some(({ handler }) => !Object.hasOwn(handler.constructor ?? {}, 'isOptionalAtExit'))
  }

  configure(settings: Settings): void {
    this.settings = settings
    this.reporting = new Reporting(settings.exceptions, this.#logger)
  }

  *buildChain(where: string): Task {
    const { exceptions, app } = this.settings
    const chain = new Chain(exceptions.handlers, where, exceptions.handlerTimeout)
    // Under `--require` the program does not wait for a handler that is slow to prepare, and needs the others.
    this.#chain = chain
    this.reporting.dontReport.push(...chain.dontReport)
    for (const { handler } of chain.links) yield handler.prepare?.({ debug: app.debug })
    const warning = chain.checkOrder()
    if (warning) this.reporting.warn({}, warning)
  }

  contextFor(thrown: unknown, scope: WorkScope, origin: Origin): Context {
    revealSyntaxErrorPlace(thrown)
    const context = new Context(thrown, scope, origin, this.reporting.serializer)
    context.debug = this.settings.app.debug
    return context
  }

  /** Writes nothing while handling is off. */
  warn(fields: Fields, message: string): void {
    if (this.enabled) this.reporting.warn(fields, message)
  }

  debug(fields: Fields, message: string): void {
    if (this.enabled && this.settings.exceptions.verbose) this.reporting.info(fields, message)
  }

  runChain(context: Context, pass: Pass): Promise<boolean> {
    return this.#chain.run(context, this.reporting, pass)
  }
}
