import { REDACTED } from './rule.js'

const PARTS = [
  // Knex puts the server's message behind the statement, Drizzle the parameters, and MySQL the line.
  /(?<rest>(?: - (?:[A-Z][a-z']+ |[A-Z]+_[A-Z]|[A-Z]+ constraint)|\nparams:|' at line \d+$|\n {4}at )[^]*)/,
  /(?<identifier>`[^`]*`|\$\d+)/,
  // A quote before a letter is taken for an apostrophe that the program forgot to escape.
  /(?<literal>'(?:[^'\\]|\\[^]|''|'(?=\w))*'?|\$(?<tag>\w{0,16})\$[^]*?(?:\$\k<tag>\$|$))/,
  /(?<quoted>"(?:[^"\\]|\\[^]|"")*"?)/,
  /(?<number>-?\d[\w.]*)/,
  /(?<word>\w+(?:'[st] )?)/,
]

/** What a clause holds: nothing but values, values beside names, or no values that are secret. */
const CLAUSES: readonly (readonly [RegExp, 'values' | 'mixed' | 'names'])[] = [
  [/^(?:values?|in|call|identified)$/i, 'values'],
  [/^(?:set|where|having|and|or|on|when)$/i, 'mixed'],
  [/^(?:select|from|into|conflict|returning|order|group|limit|offset)$/i, 'names'],
]
const AFTER_OPERATOR = /(?:[=<>]|\b(?:like|identified by|between))\s*$/i
const IN_LIST = /[(,]\s*$/
const IN_TYPE = /(?:char|varying|numeric|decimal|binary|int)\((?:\d+, ?)?$/i

const PART = new RegExp(PARTS.map(({ source }) => source).join('|'), 'g')

/** A statement with its literals removed. Its keywords, tables, columns and placeholders stay. */
export function withoutLiterals(statement: string): string {
  let holds = 'names'
  let clean = ''
  let copied = 0
  for (const { 0: part, index, groups = {} } of statement.matchAll(PART)) {
    if (groups.word) holds = CLAUSES.find(([keyword]) => keyword.test(part))?.[1] ?? holds
    const before = statement.slice(Math.max(0, index - 16), index)
    const isValueNumber = groups.number && holds !== 'names' && !IN_TYPE.test(before)
    // Double quotes make a string in MySQL and a name elsewhere, so their place must tell which.
    const isCompared = AFTER_OPERATOR.test(before) && statement[index + part.length] !== '.'
    const isValueQuoted = groups.quoted && (isCompared || (holds === 'values' && IN_LIST.test(before)))
    if (!(groups.literal || isValueNumber || isValueQuoted)) continue
    clean += statement.slice(copied, index) + REDACTED
    copied = index + part.length
  }
  return clean + statement.slice(copied)
}
