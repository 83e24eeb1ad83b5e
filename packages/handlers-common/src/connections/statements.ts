// The server says whether a transaction is open. The text of a statement only says what to expect until it has.

export type Verb = 'begin' | 'commit' | 'rollback' | 'listen' | 'select' | 'set' | 'call' | 'other'

const WORD = /[a-z]+/iy
const VERBS = new Map<string, Verb>([
  ['abort', 'rollback'],
  ['begin', 'begin'],
  ['call', 'call'],
  ['commit', 'commit'],
  ['end', 'commit'],
  ['execute', 'call'],
  ['listen', 'listen'],
  ['rollback', 'rollback'],
  ['select', 'select'],
  ['set', 'set'],
  ['start', 'begin'],
])

/** The place of the next character that is no space, comment or semicolon. */
function skipFiller(sql: string, from: number): number {
  let at = from
  while (at < sql.length) {
    const character = sql.charAt(at)
    if (character <= ' ' || character === ';') at++
    else if (character === '/' && sql[at + 1] === '*') at = after(sql, '*/', at + 2)
    else if (character === '#' || (character === '-' && sql[at + 1] === '-')) at = after(sql, '\n', at)
    else break
  }
  return at
}

function after(sql: string, end: string, from: number): number {
  const found = sql.indexOf(end, from)
  return found === -1 ? sql.length : found + end.length
}

/** The letters that start at `from`, in lower case. */
function wordAt(sql: string, from: number): string {
  WORD.lastIndex = from
  return from < sql.length && WORD.test(sql) ? sql.slice(from, WORD.lastIndex).toLowerCase() : ''
}

/** `commit`, `rollback` and `select` are given only where nothing else follows. */
export function verbOf(sql: unknown): Verb {
  if (typeof sql !== 'string') return 'other'
  const start = skipFiller(sql, 0)
  const first = wordAt(sql, start)
  const verb = VERBS.get(first) ?? 'other'
  if (verb === 'select') return /;\s*\S/.test(sql) ? 'other' : verb
  if (verb !== 'begin' && verb !== 'commit' && verb !== 'rollback') return verb
  const second = skipFiller(sql, start + first.length)
  const word = wordAt(sql, second)
  if (first === 'start') return word === 'transaction' ? verb : 'other'
  // MariaDB's BEGIN NOT ATOMIC opens a block, which behaves as a procedure does.
  if (verb === 'begin') return word === 'not' ? 'call' : verb
  const end = word === 'work' || word === 'transaction' ? skipFiller(sql, second + word.length) : second
  return end === sql.length ? verb : 'other'
}
