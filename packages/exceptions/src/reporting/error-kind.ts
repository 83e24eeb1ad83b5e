import { className, read } from '../errors/inspection.js'
import { FRAME, LIBRARY_FRAME, startOfFrames } from '../serialization/stacks.js'

/** What tells one error from another. It is not redacted, and must never be written. */
export interface ErrorKind {
  /** The class, the codes and the place. Alike errors share all of these. */
  readonly source: string
  /** The columns, tables and properties that the message or statement names. They are never values. */
  readonly names: string
  /** The message in words. A quotation is one word, and `ANY` stands for an id or a value. */
  readonly words: readonly string[]
}

export const ANY = '#'

/** Enough to get from a shared helper to its caller. */
const PROGRAM_FRAMES = 3
const MAX_SEARCH = 4096
const MAX_MESSAGE = 1000
const MARKS = ['code', 'status', 'statusCode']
/** A thrown object has no class or place of its own, so more of its properties must do. */
const WRAPPED_MARKS = [...MARKS, 'name', 'type', 'error', 'reason']
const WORD = /"[^"]*"|'[^']*'|\S+/g
const VALUE = /[\d@]/
/** A message that is one such word was passed in, as in `new Error(name)`. */
const LONE_WORD = /^[a-z]+ $/
/** A database's names may have digits, as in `address2`. In a property they are more often an id. */
const NAME =
  /(?:column|table|relation|constraint|for key):?\s{0,4}(?:["'`][^"'`]*|[a-z_]\w{0,64}\.\w+)|(?:field|property|reading|"path": \[)\s{0,32}["'`][^"'`\d]*/gi
/** A statement, up to where its first value may be. */
const STATEMENT_HEAD = /^(?:[^'(=<>\d]|\B\d)*/

function textOf(value: unknown, limit: number): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value).slice(0, limit) : ''
}

/** The frames down to the first few in the program's own code. */
function placeOf(exception: Error, message: unknown): string {
  const stack = read(exception, 'stack')
  if (typeof stack !== 'string') return ''
  const start = startOfFrames(stack, typeof message === 'string' ? message : '')
  let place = ''
  let found = 0
  for (const frame of stack
    .slice(start, start + MAX_SEARCH)
    .split(FRAME)
    .slice(1)) {
    const isProgram = !LIBRARY_FRAME.test(frame)
    // How a framework came to call the program varies from one time to the next.
    if (isProgram || found === 0) place += frame
    if (isProgram && ++found === PROGRAM_FRAMES) break
  }
  return place
}

/** In a path or URL, only the parts that are values. */
function withoutValues(word: string): string {
  return word
    .split('/')
    .map((part) => (VALUE.test(part) ? ANY : part))
    .join('/')
}

export function kindOf(exception: Error): ErrorKind {
  const [message, cause] = [read(exception, 'message'), read(exception, 'cause')]
  // Each route that has a pattern has a count of its own. Mere paths are up to the client, and share the limit of a source.
  const isUnexplained = read(exception, 'code') === 'ERR_UNEXPLAINED_RESPONSE'
  const [route, pattern] = isUnexplained ? [read(exception, 'route'), read(exception, 'pattern')] : []
  const isWrapped = read(exception, 'code') === 'ERR_NON_ERROR_THROWN'
  const marks = [
    className(exception),
    pattern,
    ...MARKS.map((key) => read(exception, key)),
    ...(isWrapped ? WRAPPED_MARKS : MARKS).map((key) => read(cause, key)),
  ]
  // A wrapper such as "fetch failed" says nothing without its cause.
  const text = `${textOf(message, MAX_MESSAGE)} ${textOf(read(cause, 'message'), MAX_MESSAGE)}`
  // A driver that calls back has none of the program's frames in its stack, so the statement must tell the place.
  const statement = STATEMENT_HEAD.exec(textOf(read(exception, 'sql'), 200))?.[0]
  return {
    source: marks.map((mark) => textOf(mark, 200)).join() + (isWrapped ? '' : placeOf(exception, message)),
    names: [route, statement, ...(text.match(NAME) ?? [])].join(),
    words: !isWrapped && LONE_WORD.test(text) ? [ANY] : (text.match(WORD) ?? []).map(withoutValues),
  }
}
