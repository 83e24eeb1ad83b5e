import type { Level } from '@athenaeum/exceptions'
import { invalid } from '@athenaeum/exceptions/integration'
import { levels, stderr } from '@athenaeum/exceptions/internal'
import { LogLevel } from 'tslog'
import type { Variables } from './config.js'

const SILENT = Number.POSITIVE_INFINITY

/** What `LOG_LEVEL` may say already, in the words of pino, winston, NestJS or syslog. */
const WORDS: [id: number, words: string[]][] = [
  [LogLevel.DEBUG, ['debug', 'trace', 'verbose', 'silly', 'all']],
  [LogLevel.INFO, ['info', 'http', 'log', 'notice']],
  [LogLevel.WARN, ['warn', 'warning']],
  [LogLevel.ERROR, ['error', 'err']],
  [LogLevel.FATAL, ['fatal', 'critical', 'crit', 'alert', 'emerg', 'emergency']],
  [SILENT, ['silent', 'off', 'none']],
]

/** tslog's id of a level, given by name or id. No level at all lets everything pass. */
export function idOf(level: unknown): number {
  if (typeof level === 'string') return LogLevel[level.toUpperCase() as keyof typeof LogLevel] ?? LogLevel.SILLY
  return typeof level === 'number' ? level : LogLevel.SILLY
}

export function levelOf(id: number): Level {
  return levels[id - LogLevel.DEBUG] ?? (id > Number(LogLevel.FATAL) ? 'fatal' : 'debug')
}

export function idFromEnv({ LOG_LEVEL }: Variables): number {
  const word = LOG_LEVEL?.trim().toLowerCase() || 'info'
  const known = WORDS.find(([, words]) => words.includes(word))
  if (known) return known[0]
  const { message } = invalid('The environment variable LOG_LEVEL', `one of ${levels.join(', ')} or silent`, word)
  stderr.warnOnce(`${message} The level is info.`)
  return LogLevel.INFO
}
