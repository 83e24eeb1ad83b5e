export interface RedactOptions {
  /** More keys whose values are secret. A key matches if it contains one, ignoring case, `-`, `_` and spaces. */
  keys?: readonly string[]
  /** Every match in any text is removed. */
  patterns?: readonly RegExp[]
}

export const REDACTED = '[redacted]'

const MAX_KNOWN_KEYS = 1000

const SECRET_WORDS = [
  'passw(?:or)?d',
  'passphrase',
  'secret',
  'token',
  'credentials?',
  'signature',
  '(?:api|access|private|secret|signing|encryption)[-_ ]?key',
  'session[-_ ]?id',
  'card[-_ ]?number',
]
const HEADER_WORDS = 'authorization|cookie'
/** Too short to look for just anywhere inside other words. */
const SHORT_WORDS = '(?:(?<!by|com)pass|pwd|(?<!o)auth|jwt|cvv|cvc|(?<![a-z])sid)(?![a-z])'

// Each pattern starts at a literal and either consumes what it scans or scans a bounded length,
// which keeps the time linear. The first group is kept.
const QUOTED = String.raw`\\"[^\n]{0,256}?\\"|"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'?`
const BRACKETED = String.raw`\[[^\]]*\]?|\{[^}]*\}?`
/** From a secret word to the end of its key, as in `password_confirmation"` or `user%5Bpassword%5D`. */
const KEY_END = String.raw`[\w\]%-]{0,32}(?:\\?["'])?[ \t]{0,4}`
// These are no keys: "TokenExpiredError: …" heads a stack, "Unexpected token: }" is a parser's complaint,
// and "auth:12:5" is a place.
const SEPARATOR = String.raw`${KEY_END}(?:=>?|(?<!error|exception|unexpected token):(?!\d+:\d))[ \t]{0,4}`
const FIXED_PATTERNS = [
  // user:password@host. A password with a slash is told from host:port/path by not being all digits.
  /(:\/\/[^\s:/]{0,256}:)(?:[^\s/]{1,1024}|(?!\d{1,5}\/)[^\s@]{1,256})(?=@)/g,
  /([?&](?:key|sig|code)=)[^\s&#"']+/gi,
  /\b(bearer[ \t]{1,4})[\w.~+/=-]+/gi,
  /\b(Basic )(?![a-z]+\b)[\w+/]{8,}={0,2}/g,
  /(?<![\w-])()eyJ[\w-]{8,}\.[\w-]+\.[\w-]*/g,
  /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----)[^-]*/g,
  new RegExp(String.raw`((?:${HEADER_WORDS})${SEPARATOR})(?:${QUOTED}|[^\r\n]+)`, 'gi'),
]

function toWord(key: string): string {
  return key
    .split(/[-_ ]|(?<=[a-z])(?=[A-Z])/)
    .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('[-_ ]?')
}

/** Knows secrets by the key that they are under, and by their look inside a text. */
export class Redactor {
  readonly #secretKey: RegExp
  readonly #hint: RegExp
  readonly #builtIn: readonly RegExp[]
  readonly #custom: readonly RegExp[]
  readonly #ordinary = new Set<string>()

  constructor({ keys = [], patterns = [] }: RedactOptions = {}) {
    const words = [...SECRET_WORDS, SHORT_WORDS, ...keys.map(toWord)].join('|')
    this.#secretKey = new RegExp(`${words}|${HEADER_WORDS}`, 'i')
    const pair = new RegExp(String.raw`((?:${words})${SEPARATOR})(?:${QUOTED}|${BRACKETED}|[^\s&]+)`, 'gi')
    this.#builtIn = [...FIXED_PATTERNS, pair]
    // Most texts hold no secret, and one scan for what any pattern needs is far cheaper than all of them.
    // It looks for words only behind a colon, since a stack is long and has few of those.
    const beforeColon = `(?<=(?:${words}|${HEADER_WORDS})${KEY_END}:)`
    this.#hint = new RegExp(String.raw`=|:(?!\d+:\d|\/\/\/)(?:\/\/|${beforeColon})|bearer|basic |eyJ|-----`, 'i')
    this.#custom = patterns.map(({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, '')}g`))
  }

  isSecret(key: string): boolean {
    // The second form finds the short words in keys such as authHeader.
    return this.#secretKey.test(key) || this.#secretKey.test(key.replace(/(?<=[a-z])(?=[A-Z])/g, '_'))
  }

  /** True for a short, plain key that is no secret and holds none. The same few come up in every record. */
  isOrdinary(key: string): boolean {
    if (this.#ordinary.has(key)) return true
    if (!/^[a-z][\w-]{0,31}$/i.test(key) || this.isSecret(key) || this.text(key) !== key) return false
    if (this.#ordinary.size < MAX_KNOWN_KEYS) this.#ordinary.add(key)
    return true
  }

  text(text: string): string {
    let clean = text
    for (const pattern of this.#custom) clean = clean.replace(pattern, REDACTED)
    if (!this.#hint.test(clean)) return clean
    for (const pattern of this.#builtIn) clean = clean.replace(pattern, `$1${REDACTED}`)
    return clean
  }
}
