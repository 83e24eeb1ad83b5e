import type { Fields } from '../contracts/logger.js'
import { className, isError, isObject, read } from '../errors/inspection.js'
import { clip } from './clip.js'
import { isCardNumber } from './redaction/cards.js'
import { type KnownSecrets, withoutKnown } from './redaction/known-secrets.js'
import { REDACTED } from './redaction/rule.js'
import type { Redactor } from './redactor.js'
import type { Stacks } from './stacks.js'

const MAX_DEPTH = 8
const MAX_NESTED_ERRORS = 16
const MAX_ENTRIES = 50
const MAX_KEY = 128
/** A key that is no longer than this stays, even if somebody has chosen that word for a password. */
const MAX_WORD = 11
const MAX_TEXT = 4096
const MAX_STACK = 8192
/** Bounds the work, and keeps an error that is serialised by itself under 64 KiB. A record is then cut further. */
const ROOM = 52 * 1024
/** Covers the punctuation of an entry, a number, or a mark. */
const ENTRY_COST = 32

/** The parts of an error that hold other errors. */
const LINKS = ['errors', 'error', 'suppressed', 'cause']
const HANDLED_APART = new Set(['name', 'message', 'stack', 'code', ...LINKS])
/** All that is kept of a socket, request or response, which would otherwise bring half the process along. */
const SUMMARY = ['method', 'url', 'path', 'host', 'status', 'statusCode']
/** Under these a list has names of fields, and none is the value of the one before it. */
const NAMES =
  /^(?:keys|peers|present|missing|required|path|schema|fields|valids|values|options|expected|enum)(?:WithLabels)?$/
const NOT_PLAIN = /[^\n -~]/
const SMALLEST_CARD = 1e12
/** A shorter number is more likely a limit or a status. */
const SHORTEST_PIN = 4

/** An upper bound on the bytes that a text takes in JSON. */
function sizeOf(text: string): number {
  return NOT_PLAIN.test(text) ? Buffer.byteLength(JSON.stringify(text)) : text.length * 2
}

function numberOf(value: number): number | string {
  if (!Number.isFinite(value)) return String(value)
  return value > SMALLEST_CARD && isCardNumber(String(value)) ? REDACTED : value
}

/** One pass that copies a value into plain data, removes its secrets and keeps it within the limits. */
export class Walk {
  readonly #redactor: Redactor
  readonly #stacks: Stacks
  readonly #withoutKnown: (text: string) => string
  /** An error's message comes up three times: by itself, at the head of its stack, and as the record's. */
  readonly #redacted = new Map<string, string>()
  readonly #ancestors: object[] = []
  readonly #listsOfNames: unknown[] = []
  #room = ROOM
  #nestedErrors = 0

  constructor(redactor: Redactor, stacks: Stacks, secrets: readonly KnownSecrets[]) {
    this.#withoutKnown = (text) => withoutKnown(secrets, text)
    this.#redactor = redactor
    this.#stacks = stacks
  }

  /** At least the bytes that all it has copied take in JSON. */
  get size(): number {
    return ROOM - this.#room
  }

  value(value: unknown, depth = 0): unknown {
    this.#room -= ENTRY_COST
    if (typeof value === 'string') return this.#text(value, MAX_TEXT)
    if (typeof value === 'number') return this.#isKnown(String(value)) ? REDACTED : numberOf(value)
    if (typeof value === 'bigint' || typeof value === 'symbol') return this.#text(value.toString(), MAX_KEY)
    if (typeof value === 'function') return '[Function]'
    if (!isObject(value)) return value
    if (this.#ancestors.includes(value)) return '[Circular]'
    if (this.#room <= 0) return '[cut: too large]'
    this.#ancestors.push(value)
    try {
      if (isError(value)) return this.#error(value)
      return depth >= MAX_DEPTH ? '[cut: too deep]' : this.#object(value, depth + 1)
    } catch {
      return '[unreadable]'
    } finally {
      this.#ancestors.pop()
    }
  }

  readonly redact = (text: string): string => {
    const clean = this.#redacted.get(text) ?? this.#redactor.text(this.#withoutKnown(text))
    this.#redacted.set(text, clean)
    return clean
  }

  #isKnown(text: string): boolean {
    return text.length >= SHORTEST_PIN && this.#withoutKnown(text) !== text
  }

  #text(text: string, limit: number, redact = this.redact): string {
    return this.#fit(limit, (length) => clip(text, length, redact))
  }

  /** Cuts a text again, and shorter, if it is too large for the room that is left. */
  #fit(limit: number, cut: (limit: number) => string): string {
    let kept = cut(limit)
    let size = sizeOf(kept)
    if (size > this.#room && kept.length > MAX_KEY) {
      kept = cut(Math.max(MAX_KEY, Math.floor(this.#room / 6)))
      size = sizeOf(kept)
    }
    this.#room -= size
    return kept
  }

  /** Reads a property with only a share of the room, so that what follows it still fits. */
  #property(source: object, key: string | number, depth: number, share: number, isOrdinary = true): unknown {
    const reserved = Math.max(0, this.#room * (1 - share))
    this.#room -= reserved
    try {
      const value = (source as Fields)[key]
      if (Array.isArray(value) && NAMES.test(String(key))) this.#listsOfNames.push(value)
      return isOrdinary ? this.value(value, depth) : this.#guarded(source, String(key), value, depth)
    } catch {
      this.#room -= ENTRY_COST
      return '[unreadable]'
    } finally {
      this.#room += reserved
    }
  }

  /** A property that some rule may be about. */
  #guarded(source: object, key: string, value: unknown, depth: number): unknown {
    const redactor = this.#redactor
    if (!redactor.keys.isAllowed(key))
      return this.value(redactor.property(source, key.slice(0, MAX_TEXT), value), depth)
    this.#room -= ENTRY_COST
    if (typeof value === 'string') return this.#text(value, MAX_TEXT, redactor.allowedText)
    return Number.isFinite(value) ? value : this.value(value, depth)
  }

  #error(error: Error): unknown {
    if (this.#nestedErrors >= MAX_NESTED_ERRORS) return '[cut: too deep]'
    const [name, message, stack] = [read(error, 'name'), read(error, 'message'), read(error, 'stack')]
    const kind = className(error)
    const copy: Fields = {
      name: this.#text(typeof name === 'string' ? name : (kind ?? 'Error'), MAX_KEY),
      message: typeof message === 'string' ? this.#text(message, MAX_TEXT) : this.#oddMessage(error),
    }
    this.#room -= 2 * ENTRY_COST
    if (kind !== undefined && kind !== copy.name) copy.class = this.#text(kind, MAX_KEY)
    if (read(error, 'code') !== undefined) copy.code = this.#property(error, 'code', MAX_DEPTH - 1, 1 / 8)
    const said = typeof message === 'string' ? message : ''
    if (typeof stack === 'string')
      copy.stack = this.#fit(MAX_STACK, (limit) =>
        this.#stacks.clean(stack, said, limit, this.redact, this.#withoutKnown),
      )
    this.#nestedErrors++
    try {
      const links = LINKS.filter((key) => key in error)
      const own = Object.getOwnPropertyNames(error).filter((key) => !HANDLED_APART.has(key))
      if (own.length > 0) this.#copy(error, own, copy, 1, links.length > 0 ? 1 / 8 : 1 / 2)
      for (const key of links) {
        const linked = this.#property(error, key, 1, key === links.at(-1) ? 1 : 1 / 2)
        if (linked !== undefined) copy[key] = linked
      }
    } catch {
      copy['…'] = '[unreadable]'
    }
    this.#nestedErrors--
    return copy
  }

  /** Old code assigns whole objects to `message`. */
  #oddMessage(error: Error): string {
    this.#nestedErrors++
    const value = this.#property(error, 'message', 1, 1 / 16) ?? ''
    this.#nestedErrors--
    return this.#text(typeof value === 'string' ? value : JSON.stringify(value), MAX_TEXT)
  }

  #object(value: Fields, depth: number): unknown {
    if (Array.isArray(value)) return this.#list(value, value.length, depth)
    const prototype: unknown = Object.getPrototypeOf(value)
    const isPlain = prototype === Object.prototype || prototype === null
    const special = isPlain ? undefined : this.#builtIn(value, depth)
    if (special !== undefined) return special
    if (typeof read(value, 'toJSON') === 'function') {
      try {
        const json = (value.toJSON as () => unknown)()
        if (json !== value) return this.value(json, depth)
      } catch {
        // Its own properties are the next best thing.
      }
    }
    return this.#copy(value, Object.keys(value), {}, depth)
  }

  #builtIn(value: Fields, depth: number): unknown {
    const tag = Object.prototype.toString.call(value).slice(8, -1)
    if (ArrayBuffer.isView(value) || tag.endsWith('ArrayBuffer')) {
      return this.#text(`[${className(value)}: ${Number(value.byteLength)} bytes]`, MAX_KEY)
    }
    if (value instanceof String || value instanceof RegExp) return this.#text(value.toString(), MAX_TEXT)
    if (tag === 'Set') return this.#list(firstOf(value), Number(value.size), depth)
    if (tag === 'Map' || tag === 'Headers' || tag === 'URLSearchParams') {
      const pairs = firstOf(value) as [unknown, unknown][]
      const entries = Object.fromEntries(pairs.map(([key, entry], index) => [isObject(key) ? `#${index}` : key, entry]))
      return this.#copy(entries, Object.keys(entries), {}, depth, 1 / 2, Number(value.size ?? pairs.length))
    }
    if (typeof value.emit !== 'function' && tag !== 'Request' && tag !== 'Response') return undefined
    const known = SUMMARY.filter((key) => ['string', 'number'].includes(typeof read(value, key)))
    return this.#copy(value, known, { class: this.#text(className(value) ?? tag, MAX_KEY) }, depth)
  }

  #list(items: unknown[], length: number, depth: number): unknown[] {
    const copy: unknown[] = []
    const isOfNames = this.#listsOfNames.includes(items)
    for (let index = 0; index < length && index < MAX_ENTRIES && this.#room > 0; index++) {
      const before = isOfNames ? undefined : copy.at(-1)
      const isSecret = typeof before === 'string' && this.#redactor.namesSecret(before, index, read(items, index))
      copy.push(isSecret ? REDACTED : this.#property(items, index, depth, index === length - 1 ? 1 : 1 / 2))
    }
    if (copy.length < length) copy.push(this.value(`[cut: ${length - copy.length} more]`))
    return copy
  }

  #copy(source: object, keys: string[], copy: Fields, depth: number, share = 1 / 2, total = keys.length): Fields {
    let count = 0
    for (const key of keys) {
      if (count === MAX_ENTRIES || this.#room <= 0) break
      count++
      const isOrdinary = this.#redactor.isOrdinary(key) && !(key.length > MAX_WORD && this.#isKnown(key))
      if (isOrdinary) this.#room -= key.length
      const name = isOrdinary ? key : this.#text(key === '__proto__' ? '[__proto__]' : key, MAX_KEY)
      const isLast = count === total && share === 1 / 2
      const value = this.#property(source, key, depth, isLast ? 1 : share, isOrdinary)
      if (value !== undefined) copy[name] = value
    }
    if (count < total) copy['…'] = this.value(`[cut: ${total - count} more]`)
    return copy
  }
}

/** One more than is kept, which shows that there is a cut even when the size is unknown. */
function firstOf(iterable: unknown): unknown[] {
  const items: unknown[] = []
  for (const item of iterable as Iterable<unknown>) {
    items.push(item)
    if (items.length > MAX_ENTRIES) break
  }
  return items
}
