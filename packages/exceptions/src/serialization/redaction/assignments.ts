import type { Keys } from './keys.js'
import { isReason } from './reasons.js'
import { REDACTED } from './rule.js'

/** From a secret word to the end of its key, as in `password_confirmation` or `user%5Bpassword%5D`. */
const KEY_END = String.raw`[\w\]%-]{0,32}`
// These are no keys: "TokenExpiredError: …" heads a stack, "Unexpected token: }" is a parser's complaint,
// and "auth:12:5" is a place.
const SEPARATOR = String.raw`(?:\\?["'])?[ \t]{0,4}(?:=>?|(?<!error|exception|unexpected token):(?!\d+:\d))[ \t]{0,4}`
/** How much of the text on either side of a key is read to judge it. */
const CONTEXT = 80

const ENCLOSED = /\\"[^\n]{0,256}?\\"|"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?|\[[^\]]*\]?|\{[^}]*\}?/y
const SHORT_VALUE = /^\\?["']([^"'\\]*)\\?["']|^([^\s&]+?)[.,;)}\]]{0,4}(?:[\s&]|,\\?"|$)/
const WORD = /[^\s&]+/y
const JSON_SCALAR = /[^\s,}\]]+/y
const LINE = /[^\r\n]+/y
/** A placeholder or a keyword of SQL, or the one character that a parser complains of. */
const NO_VALUE = /^(?:(?:\?|\$\d+|:[a-z_]+|null|default)(?![^\s,;)])|excluded\.|values\(|"\W"|[)}\]](?!\S))/i
const SAMPLE = /^(?:\w{1,16} )?YOUR_[A-Z]/
/** As in the scope `tokens:write`. */
const PERMISSION = /^(?:read|write|manage|delete)(?![\w-])/
const SERVICE = /auth$|serv|svc/i
const HEADER = /authorization|cookie/i
/** People choose these, so they may be any word or short number. */
const CHOSEN = /pass|pwd|secret|cvv|cvc/i
/** In "Failed to hash password: ..." and "/run/secrets/password: ...", what follows is the cause. */
const BEFORE_A_CAUSE = /(?:\b(?:to|not|cannot) [a-z]+|\b(?:error|while|failed) [a-z]+ing)(?: \w+){0,2} $|\/$/i

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index
  return pattern.exec(text)?.[0]
}

/** Whether what follows an unquoted "key:" is no value of that key, but a port or a reason. */
function isProse(before: string, key: string, separator: string, after: string): boolean {
  if (separator === ':' && /^\d{2,5}(?![\w@-])/.test(after)) return SERVICE.test(key) || /[/@]$/.test(before)
  if (!separator.startsWith(':')) return false
  const isInSentence = /[a-z] $/i.test(before) && !CHOSEN.test(key)
  return isReason(after, separator !== ':' && (isInSentence || BEFORE_A_CAUSE.test(before)))
}

/** Removes the values of secret keys from a text: `password=x`, `"token": "x"`, `Cookie: x`. */
export class Assignments {
  readonly #keys: Keys
  readonly #pattern: RegExp

  constructor(keys: Keys) {
    this.#keys = keys
    this.#pattern = new RegExp(`((?:${keys.words})${KEY_END})(${SEPARATOR})`, 'gi')
  }

  remove(text: string): string {
    if (text.search(this.#pattern) === -1) return text
    let clean = ''
    let copied = 0
    for (const match of text.matchAll(this.#pattern)) {
      const length = match.index < copied ? 0 : this.#secretLength(text, match)
      if (length === 0) continue
      const start = match.index + match[0].length
      clean += text.slice(copied, start) + REDACTED
      copied = start + length
    }
    return clean + text.slice(copied)
  }

  #secretLength(text: string, { 0: whole, 1: keyEnd = '', 2: separator = '', index }: RegExpExecArray): number {
    const start = index + whole.length
    const lead = text.slice(Math.max(0, index - CONTEXT), index)
    const before = lead.replace(/(?<![\w-])[\w-]+$/, '')
    const key = lead.slice(before.length) + keyEnd
    const after = text.slice(start, start + CONTEXT)
    const [, quoted, bare = after] = SHORT_VALUE.exec(after) ?? []
    if (this.#keys.isHarmless(key, quoted ?? bare)) return 0
    if (NO_VALUE.test(after) || SAMPLE.test(after) || (key.endsWith('s') && PERMISSION.test(after))) return 0
    const enclosed = matchAt(ENCLOSED, text, start)
    if (enclosed) return enclosed.length
    if (!this.#keys.isAdded(key) && isProse(before, key, separator, after)) return 0
    if (separator.includes('":')) return matchAt(JSON_SCALAR, text, start)?.length ?? 0
    return matchAt(HEADER.test(key) ? LINE : WORD, text, start)?.length ?? 0
  }
}
