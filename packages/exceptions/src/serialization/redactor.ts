import { detach } from './clip.js'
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
const MAX_HARMLESS = 1000
const MAX_HARMLESS_LENGTH = 256
const RULES = [...sql, ...commands, ...credentials, ...cards]
/** Each record has a new one of our reference ids, so these can't be remembered as harmless. */
const REFERENCE_ID = /^[a-f][\da-f]{15}$/

/** Applies every kind of rule, to texts and to properties. */
export class Redactor {
  readonly keys: Keys
  readonly #assignments: Assignments
  readonly #custom: readonly RegExp[]
  readonly #ordinary = new Set<string>()
  /** Short texts in which the rules have found nothing. The same methods, paths and messages come up again and again. */
  readonly #harmless = new Set<string>()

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
    if (this.#harmless.has(text)) return text
    if (REFERENCE_ID.test(text)) return this.allowedText(text)
    const clean = this.#assignments.remove(applyRules(RULES, this.allowedText(text)))
    if (this.#harmless.size >= MAX_HARMLESS) this.#harmless.clear()
    if (clean === text && text.length <= MAX_HARMLESS_LENGTH) this.#harmless.add(detach(text))
    return clean
  }
}
