import type { Fields, Level, Logger } from '../contracts/logger.js'
import { className, read } from '../errors/inspection.js'
import { newId } from '../scope/id.js'
import { Serializer } from '../serialization/serializer.js'
import { isThenable } from '../time/time.js'
import type { Context } from './context.js'
import { Ledger } from './ledger.js'
import { type Matcher, matches } from './matcher.js'
import type { ReportingOptions } from './options.js'
import { Outputs } from './outputs.js'
import { Throttle } from './throttle.js'

function headline(exception: Error): string {
  const message = read(exception, 'message')
  return typeof message === 'string' && message !== '' ? message : (className(exception) ?? 'Error')
}

/** A callback that ignores its error goes on to use a result that is not there. */
function likelyCauseOf({ exception, scope }: Context): unknown {
  const error = scope.likelyCause?.error
  if (error === undefined || read(exception, 'name') !== 'TypeError') return undefined
  return [exception, read(exception, 'cause')].includes(error) ? undefined : error
}

/** Decides whether an exception gets a record, and what the record says. No method throws. */
export class Reporting {
  readonly serializer: Serializer
  readonly ledger: Ledger = new Ledger()
  readonly #options: ReportingOptions
  readonly dontReport: Matcher[]
  readonly #outputs: Outputs
  readonly #throttle: Throttle | undefined

  constructor(options: ReportingOptions, logger: () => Logger | undefined, dontReport: readonly Matcher[] = []) {
    const { throttle = true, reporters = [] } = options
    this.#options = options
    this.dontReport = [...dontReport, ...(options.dontReport ?? [])]
    this.serializer = new Serializer(options.redact)
    this.#outputs = new Outputs(logger, reporters, this.serializer)
    if (throttle === false) return
    this.#throttle = new Throttle(throttle === true ? {} : throttle, ({ name, held, id, level }) => {
      this.#outputs.write(level, { id, suppressed: held }, `Held back ${held} more reports of the same ${name}`)
    })
  }

  /** `usual` is the level unless the options give another. Nothing lowers or throttles `fatal`. */
  report(context: Context, usual: Level = 'error'): void {
    const { exception } = context
    if (this.dontReport.some((kind) => matches(kind, exception, context))) {
      // Without this line the process would die with status 1 and not a word.
      if (usual === 'fatal')
        this.warn({}, `Ending on an uncaught ${className(exception)}, which is on a dontReport list`)
      return
    }
    const earlier = this.ledger.find(context)
    if (earlier) {
      context.id = earlier.id
      context.printed = earlier.printed
      context.recorded = earlier.recorded
      // An error that was held back or played down gets a record after all when it ends the process.
      if (earlier.recorded || usual !== 'fatal') return
    }
    const chosen = this.#options.levels?.find(([kind]) => matches(kind, exception, context))?.[1]
    const level = usual === 'fatal' ? usual : (chosen ?? usual)
    // Entered first, so that an exception whose report() calls back into reporting finds itself there.
    if (typeof read(exception, 'report') === 'function') this.ledger.add(context)
    if (earlier || !this.#reportsItself(context, level) || level === 'fatal') this.#write(context, level)
    this.ledger.add(context)
  }

  /** A failure of the machinery itself, which no list or limit may hide. */
  alert(level: Level, err: Error, during?: Context): void {
    const fields = { id: during?.id ?? newId(), origin: during?.origin, err }
    this.#outputs.write(level, fields, headline(err), during?.scope)
  }

  warn(fields: Fields, message: string): void {
    this.#outputs.write('warn', fields, message)
  }

  /** A warning that may come with every request, and is held back as an error would be. */
  warnOften(fields: Fields & { id: string }, warning: Error): void {
    const tally = this.#throttle?.count(warning)
    if (tally?.held) return
    const printed = this.#outputs.write('warn', fields, warning.message)
    if (tally) Object.assign(tally, { id: fields.id, printed, level: 'warn' })
  }

  info(fields: Fields, message: string): void {
    this.#outputs.write('info', fields, message)
  }

  get mayBuffer(): boolean {
    return this.#outputs.mayBuffer
  }

  /** Resolves false if an output failed or took longer than `ms`. */
  flush(ms: number): Promise<boolean> {
    this.#throttle?.flush()
    return this.#outputs.flush(ms)
  }

  flushSync(ms: number): void {
    this.#throttle?.flush()
    this.#outputs.flushSync(ms)
  }

  #reportsItself(context: Context, level: Level): boolean {
    const report = read(context.exception, 'report')
    if (typeof report !== 'function') return false
    try {
      const result: unknown = report.call(context.exception, context)
      if (!isThenable(result)) return result !== false
      const writeAfterAll = (): void => (level === 'fatal' ? undefined : this.#write(context, level))
      this.#outputs.pending.attempt(
        () => Promise.resolve(result).then((value) => value === false && writeAfterAll()),
        writeAfterAll,
      )
      return true
    } catch {
      return false
    }
  }

  #write(context: Context, level: Level): void {
    const { exception, scope, origin } = context
    const tally = level === 'fatal' ? undefined : this.#throttle?.count(exception)
    if (tally?.held) {
      // Unique, yet it starts with the id of a record that exists.
      context.id = `${tally.id}-${tally.held}`
      context.printed = tally.printed
      return
    }
    const fields = {
      id: context.id,
      origin,
      context: this.#gather(context),
      cleanup: context.cleanup,
      likelyCause: likelyCauseOf(context),
      // The last field gets all the room that is left.
      err: exception,
    }
    context.printed = this.#outputs.write(level, fields, headline(exception), scope)
    context.recorded = level === 'error' || level === 'fatal'
    if (tally) Object.assign(tally, { id: context.id, printed: context.printed, level })
  }

  /** Context from the application, the scope and the exception. A source that throws costs only its own part. */
  #gather(context: Context): Fields | undefined {
    const { exception, scope } = context
    const own = read(exception, 'context')
    let gathered: Fields | undefined
    for (const source of [
      this.#options.context,
      scope.work.fields,
      context.fields,
      typeof own === 'function' ? own : undefined,
    ]) {
      if (source === undefined) continue
      try {
        const fields = (typeof source === 'function' ? source.call(exception, exception, context) : source) as Fields
        if (isThenable(fields)) Promise.resolve(fields).catch(() => {})
        else gathered = { ...gathered, ...fields }
      } catch (contextError) {
        gathered = { ...gathered, contextError }
      }
    }
    return gathered
  }
}
