import { isError, read } from '../../errors/inspection.js'
import { isReason } from './reasons.js'

const SECRET_WORDS = [
  'passw(?:or)?d',
  'passphrase',
  'secret(?!ar[iy])',
  'token(?!i[sz])',
  'credentials?',
  'signature',
  'authorization',
  'cookie',
  '(?:api|access|private|secret|signing|encryption|subscription)[-_ ]?key',
  'session[-_ ]?id',
  'card[-_ ]?number',
  '(?:mfa|2fa|recovery|verification|security|pass)[-_ ]?code',
  // Too short to look for just anywhere inside other words.
  '(?:(?<!by|com)pass|pwd|(?<!o)auth|jwt|cvv|cvc|(?<![a-z])(?:sid|pin|t?otp))(?![a-z])',
]

/** A key such as `tokenType` or `passwordMinLength` says something about a secret, and holds none. */
const ABOUT_A_SECRET =
  /(?:type|typehint|name|(?<!ac)count|length|limit|usage|expiry|expiration|expires(?:at|in)?|expiredat|ttl|lifetime|maxage|timeout|rounds|version|policy|method|algorithm|(?<!pro)file|endpoint|tokensdetails|^(?:auth|authorization|token)ur[li])$/
/** `AUTH_HOST` and `cookieDomain` are hidden where they stand, but their values are no secrets elsewhere. */
const BESIDE_A_SECRET =
  /(?:host|domain|user|ur[li]|issuer|audience|path|dir|sock|port|clientid|keyid|region|mode|provider|email|scope|realm|status)$/
const MAX_REMEMBERED = 1000
const MAX_KEY = 128
/** A language model's tokens are counted, and so is the time until more are allowed. */
const COUNTED = /tokens|token(?:budget|total)/
const QUANTITY = /^(?:[\d.,]{1,12}(?:ms|[hms])?){1,3}$/
const NO_VALUE = new Set<unknown>([undefined, null, true, false, '', 'true', 'false'])

/** What a library has hidden itself, and what a manual writes. */
const PLACEHOLDER = /^(?:\w{1,16} )?(?:\[REDACTED\]|\*{3,64}|YOUR_[A-Z_]{1,32})$/

const normalise = (key: string): string => key.replace(/[-_ ]/g, '').toLowerCase()

/** A sentence that starts with its field, as in "password must be longer". */
function isComplaintAbout(key: string, text: string): boolean {
  const subject = /^(?:The )?"?([\w ]{3,32}?)"? (?:must|should|is|cannot|has to) /.exec(text)?.[1]
  return subject !== undefined && normalise(key).includes(normalise(subject))
}

/** A field's JSON schema, or an issue of it. What is inside is still looked at. */
function isDescription(value: unknown): boolean {
  const isSchema = ['string', 'number', 'integer', 'object', 'array'].includes(read(value, 'type') as string)
  return isSchema || typeof (read(value, 'msg') ?? read(value, 'message')) === 'string'
}

/** A validator lists what is wrong with a field under that field's name. */
function isComplaints(key: string, value: unknown): boolean {
  if (isError(value) || isDescription(value)) return true
  if (typeof value === 'string') return isComplaintAbout(key, value)
  const isComplaint = (item: unknown): boolean =>
    typeof item === 'string' &&
    item.length < 200 &&
    /^(?:\S+ \S+ |Required$)/.test(item) &&
    (isReason(item, false) || isComplaintAbout(key, item))
  return Array.isArray(value) && value.length > 0 && value.length < 10 && value.every(isComplaint)
}

function toPattern(key: string): string {
  return key
    .split(/[-_ ]|(?<=[a-z])(?=[A-Z])/)
    .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('[-_ ]?')
}

/** Knows secrets by the key that they are under, in an object or in a text. */
export class Keys {
  /** The source of a pattern for the words that make a key suspect. */
  readonly words: string
  readonly #builtIn = new RegExp(SECRET_WORDS.join('|'), 'i')
  readonly #added: RegExp | undefined
  readonly #allowed: ReadonlySet<string>
  /** The same few keys come up in every record. */
  readonly #secretItself = new Map<string, boolean>()

  constructor(added: readonly string[], allowed: readonly string[]) {
    const patterns = added.map(toPattern)
    this.words = [...SECRET_WORDS, ...patterns].join('|')
    this.#added = patterns.length > 0 ? new RegExp(patterns.join('|'), 'i') : undefined
    this.#allowed = new Set(allowed.map(normalise))
  }

  isAllowed(key: string): boolean {
    return this.#allowed.size > 0 && this.#allowed.has(normalise(key))
  }

  /** Whether the user named the key. Its value then goes, whatever it looks like. */
  isAdded(key: string): boolean {
    return this.#added?.test(key) === true
  }

  isSuspect(key: string): boolean {
    // The second form finds the short words in keys such as authHeader.
    return this.isAdded(key) || this.#builtIn.test(key) || this.#builtIn.test(key.replace(/(?<=[a-z])(?=[A-Z])/g, '_'))
  }

  /** Whether the key names a secret, and not something that goes with one. Its value is then removed everywhere. */
  isSecretItself(key: string): boolean {
    const known = this.#secretItself.get(key)
    if (known !== undefined) return known
    if (key.length > MAX_KEY) return false
    const isAbout = [ABOUT_A_SECRET, BESIDE_A_SECRET, COUNTED].some((pattern) => pattern.test(normalise(key)))
    const isSecret = !this.isAllowed(key) && (this.isAdded(key) || (this.isSuspect(key) && !isAbout))
    if (this.#secretItself.size < MAX_REMEMBERED) this.#secretItself.set(key, isSecret)
    return isSecret
  }

  /** Whether the value under a suspect key is known to be no secret. */
  isHarmless(key: string, value: unknown): boolean {
    if (this.isAllowed(key)) return true
    if (this.isAdded(key)) return false
    const name = normalise(key)
    if (typeof value === 'string' && PLACEHOLDER.test(value)) return true
    if (NO_VALUE.has(value) || ABOUT_A_SECRET.test(name) || isComplaints(key, value)) return true
    const isQuantity = typeof value === 'number' || (typeof value === 'string' && QUANTITY.test(value))
    return isQuantity && COUNTED.test(name)
  }

  holdsSecret(key: string, value: unknown): boolean {
    return this.isSuspect(key) && !this.isHarmless(key, value)
  }
}
