import { isError, isObject } from '../../errors/inspection.js'
import { decoded } from './environment.js'
import type { Keys } from './keys.js'
import { KnownSecrets } from './known-secrets.js'

/** The search goes level by level, and so spends these limits on what is nearest. */
const MAX_OBJECTS = 500
const MAX_KEYS = 500
const MAX_ITEMS = 50
const MAX_COOKIES = 50

/** Where validators say which field an issue is about, and what that held. */
const FIELD_KEYS = new Set('path key label field fieldName param property instancePath dataPath'.split(' '))
const VALUE_KEY = /value|^(?:input|received|actual|given|provided|rejected|data)$/i
/** A name, perhaps with those of its parents. A file's or URL's path is none. */
const FIELD_NAME = /^[\w.[\] -]{1,128}$/

/** Whether these properties are a validator's account of a field that has a secret's name. */
function isAboutSecretField(entries: readonly (readonly [string, unknown])[], keys: Keys): boolean {
  return entries.some(([key, value]) => {
    if (!FIELD_KEYS.has(key)) return false
    const last: unknown = Array.isArray(value) ? value.at(-1) : value
    const name = key.endsWith('Path') && typeof last === 'string' ? last.slice(last.lastIndexOf('/') + 1) : last
    return typeof name === 'string' && FIELD_NAME.test(name) && keys.isSecretItself(name)
  })
}

/** Beside a field's name, these say what is wrong with it. */
const DESCRIPTION = /(?:name|message|msg|stack|code|type|kind|rule|path|key|label|field|pattern|regex|format|id|url)$/i
/** Any other neighbour is the value only if it looks like no word: a digit, a letter, and no space. */
const looksRandom = (text: string): boolean => /\d/.test(text) && /[a-z]/i.test(text) && !/\s/.test(text)
const PREFIXED_ID = /^[a-z]{2,8}_/
/** Beside a password, these hold it again, perhaps mistyped. */
const REPEATED = /^(?:confirm|confirmation|repeat|retype)$/i

/** A header's value has a scheme or names around its secret. */
function partsOf(key: string, value: string): string[] {
  if (/cookie$/i.test(key)) {
    const values = value.split(';', MAX_COOKIES).map((pair) => pair.slice(pair.indexOf('=') + 1).trim())
    return values.filter(looksRandom).flatMap((one) => [one, decoded(one)])
  }
  const [, scheme = '', credential] = (/authorization$/i.test(key) && /^(\w{1,32}) (\S+)$/.exec(value)) || []
  if (credential === undefined) return [value]
  if (scheme.toLowerCase() !== 'basic') return [credential]
  const pair = Buffer.from(credential, 'base64').toString()
  return [credential, pair.slice(pair.indexOf(':') + 1)]
}

const dataAt = (source: object, key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(source, key)?.value

/** Its own data, without running a getter. A socket or a buffer has none that a record would show. */
function entriesOf(source: object): [string, unknown][] {
  const entries: [string, unknown][] = []
  if (Array.isArray(source)) {
    const length = Math.min(source.length, MAX_ITEMS)
    for (let at = 0; at < length; at++) entries.push(['', dataAt(source, at)])
  } else if (source instanceof Map || source instanceof URLSearchParams) {
    for (const [key, value] of source) {
      entries.push([String(key), value])
      if (entries.length === MAX_KEYS) break
    }
  } else if (!ArrayBuffer.isView(source) && !('emit' in source)) {
    // A record shows an error's hidden properties too.
    const isOfError = isError(source)
    for (const key of isOfError ? Object.getOwnPropertyNames(source) : Object.keys(source)) {
      if (isOfError && key === 'stack') continue
      entries.push([key, dataAt(source, key)])
      if (entries.length === MAX_KEYS) break
    }
  }
  return entries
}

function collectFrom(source: object, keys: Keys, secrets: KnownSecrets, queue: Set<object>): void {
  const entries = entriesOf(source)
  const isAboutSecret = entries.length > 1 && isAboutSecretField(entries, keys)
  for (const [key, value] of entries) {
    if (value === undefined) continue
    if (isObject(value) && queue.size < MAX_OBJECTS) queue.add(value)
    const isBeside = isAboutSecret && !DESCRIPTION.test(key) && !keys.isAllowed(key)
    const isRepeated = REPEATED.test(key) && entries.some(([other]) => /pass/i.test(other))
    const isUnder = isRepeated || (keys.isSecretItself(key) && !keys.isHarmless(key, value))
    if (!isUnder && !isBeside) continue
    for (const item of Array.isArray(value) ? (value.slice(0, MAX_ITEMS) as unknown[]) : [value]) {
      if (typeof item !== 'string' && typeof item !== 'number') continue
      const text = String(item)
      if (isUnder) for (const part of partsOf(key, text)) secrets.add(part, true)
      else if (VALUE_KEY.test(key) || (looksRandom(text) && !PREFIXED_ID.test(text))) secrets.add(text, true)
    }
  }
}

/** What these values hold under a secret's key, or beside the name of a secret field. It never throws. */
export function secretsIn(sources: readonly unknown[], keys: Keys): KnownSecrets {
  const secrets = new KnownSecrets()
  // Each has limits of its own, so that a huge body can't use up the error's.
  for (const root of sources) {
    if (!isObject(root)) continue
    const queue = new Set<object>([root])
    for (const source of queue) {
      try {
        collectFrom(source, keys, secrets, queue)
      } catch {
        // What can't be read can't get into the record either.
      }
    }
  }
  return secrets
}
