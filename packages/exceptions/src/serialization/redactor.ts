import { Assignments } from './redaction/assignments.js'
import { cards } from './redaction/cards.js'
import { commands } from './redaction/commands.js'
import { credentials } from './redaction/credentials.js'
import { Keys } from './redaction/keys.js'
import { hasPropertyRule, redactProperty } from './redaction/properties.js'
import { applyRules, REDACTED } from './redaction/rule.js'
import { sql } from './redaction/sql.js'

export interface RedactOptions {
  /** More keys whose values are secret. A key matches if it contains one, ignoring case, `-`, `_` and spaces. */
  keys?: readonly string[]
  /** Keys that are never redacted. The whole key must match, ignoring case, `-`, `_` and spaces. */
  allow?: readonly string[]
  /** Every match in any text is removed. */
  patterns?: readonly RegExp[]
}

const MAX_KNOWN_KEYS = 1000
const TABLES = [sql, commands, credentials, cards]
/** A method, a path, a name or a short sentence fails this one scan, and then no rule is run. */
const MAY_HOLD_SECRET = new RegExp(['[:=]', ...TABLES.map(({ hint }) => hint.source)].join('|'))

/** Applies every kind of rule, to texts and to properties. */
export class Redactor {
  readonly keys: Keys
  readonly #assignments: Assignments
  readonly #custom: readonly RegExp[]
  readonly #ordinary = new Set<string>()

  constructor({ keys = [], allow = [], patterns = [] }: RedactOptions = {}) {
    this.keys = new Keys(keys, allow)
    this.#assignments = new Assignments(this.keys)
    this.#custom = patterns.map(({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, '')}g`))
  }

  /** True for a short, plain key that no rule is about. The same few come up in every record. */
  isOrdinary(key: string): boolean {
    if (this.#ordinary.has(key)) return true
    if (!/^[a-z][\w-]{0,31}$/i.test(key) || this.text(key) !== key) return false
    if (this.keys.isSuspect(key) || this.keys.isAllowed(key) || hasPropertyRule(key)) return false
    if (this.#ordinary.size < MAX_KNOWN_KEYS) this.#ordinary.add(key)
    return true
  }

  /** What to record for `owner[key]`. */
  property(owner: object, key: string, value: unknown): unknown {
    return this.keys.holdsSecret(key, value) ? REDACTED : redactProperty(owner, key, value)
  }

  /** Raw headers, lists of entries and command lines put a secret right after its name. */
  namesSecret(name: string, index: number, item: unknown): boolean {
    const isOption = name.startsWith('-')
    const isSwitch = name.startsWith('--no-') || name.endsWith('-stdin')
    const isName = isOption ? !isSwitch : index % 2 === 1
    return isName && /^[\w-]{1,64}$/.test(name) && this.keys.holdsSecret(name, item)
  }

  /** Applies only the user's own patterns, which hold even under an allowed key. */
  readonly allowedText = (text: string): string => {
    let clean = text
    for (const pattern of this.#custom) clean = clean.replace(pattern, REDACTED)
    return clean
  }

  readonly text = (text: string): string => {
    let clean = this.allowedText(text)
    if (!MAY_HOLD_SECRET.test(clean)) return clean
    for (const table of TABLES) clean = applyRules(table, clean)
    return this.#assignments.remove(clean)
  }
}
