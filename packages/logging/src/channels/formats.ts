import { formatBody, formatJson, type LogRecord } from '@athenaeum/exceptions/internal'
import { levelOf } from '../levels.js'
import { hasStyle, headOf } from '../tslog.js'
import type { Entry, Format } from './sink.js'

export function recordOf({ 0: fields, 1: message, _logMeta: meta }: Entry): LogRecord {
  return { time: meta.date, level: levelOf(meta.logLevelId), message, fields }
}

export const json: Format = (entry) => formatJson(recordOf(entry))

/** tslog draws the head. The rest is ours, since tslog would print a message's line breaks and escape codes as they are. */
export function pretty(entry: Entry, settings: object, colour = false): string {
  return headOf(entry._logMeta, settings, colour) + formatBody(recordOf(entry), colour && hasStyle(settings))
}
