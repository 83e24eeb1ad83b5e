import type { Fields, Level } from '../contracts/logger.js'
import { isSerializedError, type SerializedError } from '../contracts/serialized-error.js'
import { LIBRARY_FRAME } from '../serialization/stacks.js'

/** Its fields are already plain data. */
export interface LogRecord {
  readonly time: Date
  readonly level: Level
  readonly message: string
  readonly fields: Fields
}

const RESERVED = ['time', 'level', 'message']
const COLOURS: Record<Level, number> = { debug: 90, info: 36, warn: 33, error: 31, fatal: 35 }
const RELATIONS: Record<string, string> = {
  cause: 'Caused by',
  exception: 'While handling',
  error: 'Error',
  suppressed: 'Suppressed',
  errors: 'Includes',
}

/** One line. A field that has the name of the record's own gets an underscore in front. */
export function formatJson({ time, level, message, fields }: LogRecord): string {
  const safe = RESERVED.some((key) => key in fields)
    ? Object.fromEntries(
        Object.entries(fields).map(([key, value]) => [RESERVED.includes(key) ? `_${key}` : key, value]),
      )
    : fields
  const rest = JSON.stringify(safe)
  return `{"time":"${time.toISOString()}","level":"${level}","message":${JSON.stringify(message)}${rest === '{}' ? '}' : `,${rest.slice(1)}`}`
}

/** Makes line breaks, escape codes and direction marks visible, so that no text can pose as another record. */
function inert(text: string): string {
  return text.replace(/[^ -~\xa0-\u061b\u061d-\u200d\u2010-\u2027\u202f-\u2065\u206a-\uffff]/g, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** The program's own frames are bold, and those of its libraries and of Node.js are dim. */
function emphasise(line: string): string {
  const frame = line.trimStart()
  if (!frame.startsWith('at ')) return line
  return `${line.slice(0, -frame.length)}\x1b[${LIBRARY_FRAME.test(frame) ? 2 : 1}m${frame}\x1b[0m`
}

function errorLines(error: SerializedError, label = ''): string[] {
  const { name, class: kind, message, stack, ...rest } = error
  // The head of the stack repeats the message. What precedes it, such as a syntax error's place, is kept.
  const trace = (typeof stack === 'string' ? stack : '').replace(message && `: ${message}`, '').split('\n')
  const lines = trace.filter((line) => /\s|:\d/.test(line)).map((line) => `  ${inert(line.replace(/^ {4}at /, 'at '))}`)
  return [inert(`${label}${kind ?? name}: ${message}`), ...lines, ...fieldLines(rest).map((line) => `  ${line}`)]
}

function fieldLines(fields: Fields): string[] {
  const plain: string[] = []
  const errors: string[] = []
  for (const [key, value] of Object.entries(fields)) {
    const items: unknown[] = Array.isArray(value) ? value : [value]
    const label = key === 'err' ? '' : `${Object.hasOwn(RELATIONS, key) ? RELATIONS[key] : key}: `
    if (!items.some(isSerializedError)) plain.push(inert(`${key}=${JSON.stringify(value)}`))
    else
      errors.push(
        ...items.flatMap((item) => (isSerializedError(item) ? errorLines(item, label) : fieldLines({ [key]: item }))),
      )
  }
  return plain.length > 0 ? [plain.join(' '), ...errors] : errors
}

/** An error with its stack, properties and causes, for a person. */
export function formatError(error: SerializedError): string {
  return errorLines(error).join('\n')
}

/** A record's message and fields, for a person. Only its first line starts at the margin. */
export function formatBody({ message, fields }: LogRecord, colour = false): string {
  const { err, ...rest } = fields
  // A report's message is its error's, and once is enough.
  const repeats = isSerializedError(err) && err.message === message
  const lines = repeats
    ? [...errorLines(err), ...fieldLines(rest).map((line) => `  ${line}`)]
    : [inert(message), ...fieldLines(fields)]
  return lines.map((line, index) => (colour && index > 0 ? emphasise(line) : line)).join('\n  ')
}

/** For a person, where there is no logger. */
export function formatTerminal(record: LogRecord, colour: boolean): string {
  const name = record.level.toUpperCase().padEnd(5)
  return `${record.time.toISOString()} ${colour ? `\x1b[1;${COLOURS[record.level]}m${name}\x1b[0m` : name} ${formatBody(record, colour)}`
}
