import { REDACTED, type Rule } from './rule.js'
import { withoutLiterals } from './statement.js'

const NAME = '[\\w.`"]{1,128}'
/** A statement is read from its verb, or from the first clause that a sentence would not have. */
const STATEMENT_STARTS = [
  String.raw`\bSELECT[\s(](?!command|list|statement|quer)|\bVALUES\s*\(|(?:\bCALL|(?<=^|: )call) ${NAME}\(`,
  String.raw`(?<=^|: )(?:select\b(?! an? | the | failed)|set ${NAME}\s*=)`,
  String.raw`\b(?:INTO|(?:insert|ignore|replace) into)\s+${NAME}\s*(?:\(|values\b|set\b|select\b)`,
  String.raw`\b(?:SET|update\s+${NAME}(?: \w{1,32}){0,2}\s+set)\s+${NAME}\s*=`,
  String.raw`\b(?:where|WHERE)[\s(]{1,16}(?:\w{1,32}\()?${NAME}\)?\s*(?:[=<>!]|(?:i?like|I?LIKE|in|IN|is|IS|between|BETWEEN) ?['(\dnN])`,
  String.raw`\b(?:delete from|DELETE FROM)\s+${NAME}\s+(?:where|using|WHERE|USING)\b`,
  String.raw`\b(?:Insert Into|Delete From)\s+${NAME}\s*(?:\(|Values|Set|Where)|\bUpdate\s+${NAME}\s+Set\b`,
  String.raw`\b(?:identified (?:by|with)|IDENTIFIED (?:BY|WITH|VIA))\b`,
  String.raw`\b(?:user|role|USER|ROLE) [^\n]{1,80}?\b(?:password|PASSWORD) (?=')`,
]

/** The quoted part of a statement may start inside a value, so nothing is kept from the first sign of one. */
function fromFirstValue(fragment: string): string {
  const sign = fragment.search(/['"]|(?<=[=(,] ?)\d/)
  if (sign === -1) return fragment
  const startsInValue = /[^\s(,=]/.test(fragment.charAt(sign - 1))
  return (startsInValue ? '' : fragment.slice(0, sign)) + REDACTED
}

/** Values in a statement, and in what a server repeats of one. */
export const sql: readonly Rule[] = [
  { name: "Drizzle's parameters", pattern: /(\nparams: )(?:(?!\n {4}at )[^])+/g },

  { name: 'MySQL: duplicate', pattern: /(Duplicate entry ')(?:(?!' for key )[^])*/g },
  {
    name: 'MySQL: wrong type',
    pattern: /([Ii]ncorrect [\w ]{1,24} value: ')(?:(?!' for (?:column|function) |'$)[^])*/g,
  },
  { name: 'MySQL: syntax', pattern: /(to use near ')(?:(?!' at line \d)[^])*/g, rewrite: fromFirstValue },

  {
    name: 'PostgreSQL: key',
    pattern: /(\b[Kk]ey \([^=\n]{1,256}\)=\()(?:(?!\) (?:already|is (?:not|still|dup)|conflicts))[^])*/g,
  },
  {
    name: 'PostgreSQL: row',
    pattern: /((?:Failing row|of the failing row) contains (?:\([^=\n]{1,256}\) = )?\()(?:(?!\)\.$)[^])*/g,
  },
  {
    name: 'PostgreSQL: wrong type',
    pattern:
      /((?:invalid input (?:syntax|value) for [^:\n]{1,80}|malformed \w{1,16} literal|value out of range|syntax error in tsquery|invalid \w{1,16} (?:value|digit)): ")(?:(?!"$)[^])*/g,
  },
  {
    name: 'PostgreSQL: bad value',
    pattern: /(\b(?:[Vv]alue|Token) ")[^\n]{0,256}?(?=" (?:is (?:out of range|invalid\.)|for "))/g,
  },
  { name: 'PostgreSQL: syntax', pattern: /(at or near ")(?=\w?'|\$\w{0,16}\$)(?:(?!"$)[^])*/g },
  {
    name: 'PostgreSQL: context',
    pattern:
      /(JSON data, line \d+: |parameter \$\d+ = (?!'\.\.\.')|\bCOPY \w{1,64}, line \d+(?:, column \w{1,64})?: )[^]*/g,
  },

  { name: 'statement', pattern: new RegExp(`(?:${STATEMENT_STARTS.join('|')})[^]*`, 'g'), rewrite: withoutLiterals },
]
