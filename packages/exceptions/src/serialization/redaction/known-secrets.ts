import { REDACTED } from './rule.js'

/** A body may carry any number of secrets, and each is searched for in every text. */
const MAX_SECRETS = 200
const MAX_LENGTH = 8192
/** A library may quote only the start of a value, and so may our own cut. This much of it gives it away. */
const START = 24

/** What sample configs and lazy people choose. These are ordinary words of a record too. */
const COMMON = new Set(
  `admin changeme database default development error false fatal guest info localhost mariadb mysql none null pass password postgres
  postgresql production redis request root secret string test token true undefined user warn wordpress`.split(/\s+/),
)
const WORD_OR_NUMBER = /^(?:[A-Z]?[a-z]{1,11}|[A-Z]{1,11}|[^]{1,5})$/
const QUOTES = ['"', "'", '`']

/** The part of its base64 that does not depend on its neighbours, when it stands `offset` bytes into a group of three. */
function base64Of(bytes: Buffer, offset: number): string {
  const whole = Buffer.concat([Buffer.alloc(offset), bytes]).toString('base64')
  return whole.slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3))
}

function formsOf(value: string): string[] {
  const bytes = Buffer.from(value)
  // A lone surrogate, on which the URL encoders throw, has been replaced in this.
  const wellFormed = bytes.toString()
  const hex = bytes.toString('hex')
  const base64 = [0, 1, 2].map((offset) => base64Of(bytes, offset))
  const forms = [
    value,
    JSON.stringify(value).slice(1, -1),
    encodeURIComponent(wellFormed),
    encodeURI(wellFormed),
    new URLSearchParams({ v: value }).toString().slice(2),
    hex,
    // As AWS repeats what it has signed.
    hex.replace(/..(?!$)/g, '$& '),
    ...base64,
    ...base64.map((text) => text.replaceAll('+', '-').replaceAll('/', '_')),
  ]
  return [...new Set(forms)]
}

/** Values that we know to be secret, to be removed wherever they appear. */
export class KnownSecrets {
  readonly #values = new Set<string>()
  readonly #forms: string[] = []
  /** Each could be a word of any sentence, so it goes only where it stands alone or in quotes. */
  readonly #short: string[] = []

  get isEmpty(): boolean {
    return this.#values.size === 0
  }

  /** With `mayBeShort`, a value that looks like an ordinary word or number counts too. */
  add(value: string, mayBeShort: boolean): void {
    if (this.#values.size >= MAX_SECRETS || this.#values.has(value) || value.trim() === '') return
    const isShort = WORD_OR_NUMBER.test(value)
    if (isShort && (!mayBeShort || COMMON.has(value.toLowerCase()))) return
    this.#values.add(value)
    if (isShort) this.#short.push(value)
    else this.#forms.push(...formsOf(value.slice(0, MAX_LENGTH)))
  }

  /** Adds to `places` the start and end of each secret in the text. */
  find(text: string, places: [number, number][]): void {
    for (const form of this.#forms) {
      const start = form.slice(0, START)
      for (let at = text.indexOf(start); at !== -1; ) {
        let length = start.length
        while (length < form.length && text[at + length] === form[length]) length++
        places.push([at, at + length])
        at = text.indexOf(start, at + length)
      }
    }
    for (const value of this.#short) {
      if (text === value) places.push([0, text.length])
      for (const quote of QUOTES) {
        const quoted = quote + value + quote
        for (let at = text.indexOf(quoted); at !== -1; at = text.indexOf(quoted, at + quoted.length - 1))
          places.push([at + 1, at + quoted.length - 1])
      }
    }
  }
}

/** The text without any secret of these sets. Secrets that overlap leave one mark. */
export function withoutKnown(sets: readonly KnownSecrets[], text: string): string {
  if (sets.length === 0) return text
  const places: [number, number][] = []
  for (const set of sets) set.find(text, places)
  let clean = ''
  let copied = 0
  for (const [start, end] of places.sort((a, b) => a[0] - b[0])) {
    if (start >= copied) clean += text.slice(copied, start) + REDACTED
    copied = Math.max(copied, end)
  }
  return clean + text.slice(copied)
}
