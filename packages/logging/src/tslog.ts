import { type Fields, type Level, serializeError } from '@athenaeum/exceptions'
import { AthenaeumError, invalid } from '@athenaeum/exceptions/integration'
import { isObject, levels, type Serializer, stderr } from '@athenaeum/exceptions/internal'
import { BaseLogger, fullCoreFeatures, type ISettings, type ISettingsParam, Logger } from 'tslog'
import type { Channel, Entry, Route } from './channels/sink.js'
import type { TslogSettings } from './config.js'
import { idOf } from './levels.js'

const TEMPLATE = '{{rawIsoStr}} {{logLevelName}} {{nameWithDelimiterSuffix}}'

/** Frames of tslog, the channel and `Log` between tslog's capture of a stack and the line that logged. */
const CALLER_FRAME = 7

// With a style given, tslog does not open stdout to see whether it is a terminal.
const { runtime } = new Logger({ type: 'hidden', pretty: { style: false } })

// tslog gets only plain data, and would take any object with a name such as "TypeError" for an error.
const environment = { ...runtime, isError: () => false } as unknown as typeof runtime

export function hasStyle(settings: object): boolean {
  return (settings as ISettings<unknown>).pretty.style
}

/** What precedes the message on a terminal, by the `pretty` settings of the logger. */
export function headOf(meta: Entry['_logMeta'], settings: object, colour: boolean): string {
  const all = settings as ISettings<unknown>
  const padded = { ...meta, logLevelName: meta.logLevelName.padEnd(5) }
  return environment.prettyFormatLine([], padded as never, {
    ...all,
    pretty: { ...all.pretty, style: colour && all.pretty.style },
  })
}

/** tslog finds an unknown style only when it uses one, and the record would be lost. */
function checkStyles(styles: object, settings: object): void {
  try {
    for (const level of levels) {
      headOf({ date: new Date(), logLevelId: idOf(level), logLevelName: level.toUpperCase() }, settings, true)
    }
  } catch {
    throw invalid('logging.tslog.pretty.styles', 'made of styles that tslog knows, such as "bold" or "red"', styles)
  }
}

/** The last middleware. Whatever a prefix or earlier middleware made of the arguments becomes safe fields and a message. */
function sanitize(serializer: Serializer): (context: { args: unknown[] }) => void {
  return (context) => {
    const fields = Object.assign({}, ...context.args.filter(isObject)) as Fields
    const message = context.args.filter((arg) => !isObject(arg)).join(' ')
    const clean = serializer.record(fields, message)
    context.args = [clean.fields, clean.message]
  }
}

/** The root logger, with the user's settings. Each channel is a sub-logger of it, and each sink a transport. */
export class Tslog {
  readonly #root: BaseLogger<unknown>
  readonly #name: string | undefined

  constructor({ name, middleware = [], pretty, ...given }: TslogSettings, serializer: Serializer) {
    const changesArguments = middleware.length > 0 || given.prefix !== undefined
    const settings = {
      ...given,
      // `Log` adds them, since they are bounded and redacted together with each record's fields.
      bindings: undefined,
      type: 'hidden',
      strictConfig: true,
      pretty: { template: TEMPLATE, errorLoggerNameDelimiter: ' ', style: true, ...pretty },
      middleware: changesArguments ? [...middleware, sanitize(serializer)] : [],
    } as ISettingsParam<unknown>
    try {
      this.#root = new BaseLogger(settings, undefined, environment, CALLER_FRAME, fullCoreFeatures)
    } catch (cause) {
      throw new AthenaeumError('ERR_INVALID_SETTING', `logging.tslog: ${(cause as Error).message}`, { cause })
    }
    if (pretty?.styles) checkStyles(pretty.styles, this.#root.settings)
    this.#name = name
  }

  channel(routes: readonly Route[]): Channel {
    const least = (some: readonly Route[]): number => Math.min(...some.map(({ minLevel }) => minLevel))
    const logger = this.#root.getSubLogger({ name: this.#name }).setMinLevel(least(routes))
    for (const { sink, minLevel } of routes) {
      logger.attachTransport({ minLevel, format: sink.format as never, write: sink.write.bind(sink) as never })
    }
    const leastPrinted = least(routes.filter(({ sink }) => sink.isConsole))
    return {
      takes: (level) => logger.isLevelEnabled(idOf(level)),
      prints: (level) => idOf(level) >= leastPrinted,
      write(level: Level, fields: Fields, message: string): void {
        try {
          logger.log(idOf(level), level.toUpperCase(), fields, message)
        } catch (error) {
          stderr.warnOnce(
            `A function in logging.tslog threw, so records go to stderr: ${serializeError(error).message}`,
          )
          stderr.record(level, fields, message)
        }
      },
    }
  }
}
