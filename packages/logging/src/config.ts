import type { Level, RedactOptions } from '@athenaeum/exceptions'
import { invalid, read } from '@athenaeum/exceptions/integration'
import { isObject, levels, reportingRules, rules } from '@athenaeum/exceptions/internal'

/** Where `LOG_LEVEL` and `LOG_CHANNEL` are read. */
export type Variables = Readonly<Record<string, string | undefined>>

/** A tslog transport, in either of its forms. */
export type Transport =
  | ((record: never) => unknown)
  | {
      write(record: never, line: string): unknown
      flush?(): unknown
      flushSync?(): void
      format?: unknown
      minLevel?: unknown
    }

export type ChannelConfig = { level?: Level } & (
  | { driver: 'stderr' | 'stdout'; format?: 'json' | 'pretty' }
  | { driver: 'file'; path: string; format?: 'json' | 'pretty' }
  | { driver: 'stack'; channels: readonly string[] }
  | { driver: 'transport'; transport: Transport }
)

/** The settings of tslog that apply to every channel. See tslog's manual for each. */
export interface TslogSettings {
  name?: string
  minLevel?: string | number
  prefix?: readonly unknown[]
  bindings?: Record<string, unknown>
  middleware?: readonly ((context: { args: unknown[]; logLevelId: number; logLevelName: string }) => unknown)[]
  mask?: object
  stack?: object
  clock?: () => Date
  pretty?: { template?: string; styles?: object; style?: boolean; timeZone?: 'UTC' | 'local' }
}

export interface LoggingConfig {
  /** The name of a channel. Default: `LOG_CHANNEL`, else `stderr`. */
  default?: string
  /** The channel for records that carry an error under `err`. Default: the default channel. */
  exceptions?: string
  /** For channels that set none. Default: `LOG_LEVEL`, else `info`. */
  level?: Level
  /** `stderr` and `stdout` are always there. */
  channels?: Record<string, ChannelConfig>
  redact?: RedactOptions
  tslog?: TslogSettings
}

const { boolean, listOf, oneOf, rule, shape, text } = rules
const level = oneOf(levels)
const format = oneOf(['json', 'pretty'])
const transport = rule('a tslog transport: a function, or an object with a write() method', (value) =>
  [value, read(value, 'write')].some((candidate) => typeof candidate === 'function'),
)

const drivers: Record<ChannelConfig['driver'], { required?: Record<string, rules.Rule>; format?: rules.Rule }> = {
  stderr: { format },
  stdout: { format },
  file: { required: { path: text }, format },
  stack: { required: { channels: listOf(text) } },
  transport: { required: { transport } },
}

function checkChannel(channel: unknown, name: string): void {
  if (!isObject(channel)) throw invalid(name, 'an object with a driver', channel)
  oneOf(Object.keys(drivers))(channel.driver, `${name}.driver`)
  const { required = {}, ...optional } = drivers[channel.driver as ChannelConfig['driver']]
  shape({ driver: text, level, ...required, ...optional })(channel, name)
  for (const [key, check] of Object.entries(required)) check(channel[key], `${name}.${key}`)
}

const object = shape({}, { open: true })
const callback = rule('a function', (value) => typeof value === 'function')

/** tslog checks the insides. Its other settings would change the record's format, or bypass its safety. */
const tslog = shape({
  name: text,
  minLevel: rule('the name or number of a level', (value) => ['string', 'number'].includes(typeof value)),
  prefix: rule('an array', Array.isArray),
  bindings: object,
  middleware: listOf(callback),
  mask: object,
  stack: object,
  clock: callback,
  pretty: shape({ template: text, styles: object, style: boolean, timeZone: oneOf(['UTC', 'local']) }),
})

export const checkConfig: rules.Rule = shape({
  default: text,
  exceptions: text,
  level,
  redact: reportingRules.redact,
  tslog,
  channels(channels, name) {
    object(channels, name)
    for (const [key, channel] of Object.entries(channels as object)) checkChannel(channel, `${name}.${key}`)
  },
})
