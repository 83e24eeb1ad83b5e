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
  const after = (end: string, start: number): number => {
    const found = sql.indexOf(end, start)
    return found === -1 ? sql.length : found + end.length
  }
  let at = from
  while (at < sql.length) {
    if (sql.startsWith('/*', at)) at = after('*/', at + 2)
    else if (sql.startsWith('--', at) || sql[at] === '#') at = after('\n', at)
    else if (sql.charCodeAt(at) <= 32 || sql[at] === ';') at++
    else break
  }
  return at
}

/** The next word in lower case, and where what follows it starts. */
function wordAt(sql: string, from: number): [word: string, next: number] {
  WORD.lastIndex = from
  const word = WORD.exec(sql)?.[0] ?? ''
  return [word.toLowerCase(), skipFiller(sql, from + word.length)]
}

/** `commit`, `rollback` and `select` are given only where nothing else follows. */
export function verbOf(sql: unknown): Verb {
  if (typeof sql !== 'string') return 'other'
  const [first, second] = wordAt(sql, skipFiller(sql, 0))
  const verb = VERBS.get(first) ?? 'other'
  if (verb === 'select') return /;\s*\S/.test(sql) ? 'other' : verb
  if (verb !== 'begin' && verb !== 'commit' && verb !== 'rollback') return verb
  const [word, third] = wordAt(sql, second)
  if (first === 'start') return word === 'transaction' ? verb : 'other'
  // MariaDB's BEGIN NOT ATOMIC opens a block, which behaves as a procedure does.
  if (verb === 'begin') return word === 'not' ? 'call' : verb
  const end = word === 'work' || word === 'transaction' ? third : second
  return end === sql.length ? verb : 'other'
}
