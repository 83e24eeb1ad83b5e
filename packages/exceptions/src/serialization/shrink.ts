import type { Fields } from '../contracts/logger.js'
import { isSerializedError } from '../contracts/serialized-error.js'
import { isObject } from '../errors/inspection.js'

/** Texts are in bytes. `data` and `depth` are for all but the errors, `inner` for those behind the first. */
interface Limits {
  readonly data: number
  readonly entries: number
  readonly depth: number
  readonly inner: number
  readonly errors: number
  readonly first: number
}

const ALL = Number.POSITIVE_INFINITY

/** Data goes first, then the causes, and the error's own message and stack last. */
const STEPS: readonly Limits[] = [
  { data: 1024, entries: 50, depth: 8, inner: ALL, errors: ALL, first: ALL },
  { data: 256, entries: 20, depth: 5, inner: ALL, errors: ALL, first: ALL },
  { data: 128, entries: 10, depth: 2, inner: ALL, errors: ALL, first: ALL },
  { data: 128, entries: 10, depth: 1, inner: 1024, errors: 8, first: ALL },
  { data: 64, entries: 10, depth: 1, inner: 256, errors: 4, first: ALL },
  { data: 64, entries: 6, depth: 1, inner: 256, errors: 3, first: 4096 },
  { data: 64, entries: 6, depth: 0, inner: 128, errors: 2, first: 4096 },
]
const CUT = '[cut: too large]'
/** A cut takes entries from the end, but never these. */
const KEPT = /^(?:id|origin|err|context|cleanup|method|path|route|status|name|message|stack|code|cause)$/

const sizeOf = (value: unknown): number => Buffer.byteLength(JSON.stringify(value))

/** The start of a text, within about this many bytes of JSON. */
export function cutTo(text: string, bytes: number): string {
  let kept = text
  for (let size = sizeOf(kept); size > bytes; size = sizeOf(kept))
    kept = kept.slice(0, Math.floor((kept.length * bytes) / size) - 1)
  return kept === text ? text : `${kept}… [cut]`
}

function trim(fields: Fields, limits: Limits): Fields {
  let errors = 0
  const value = (item: unknown, depth: number): unknown => {
    if (typeof item === 'string') return cutTo(item, limits.data)
    if (!isObject(item)) return item
    if (isSerializedError(item) && 'stack' in item) {
      if (++errors > limits.errors) return CUT
      return object(item, 1, item === fields.err ? limits.first : limits.inner)
    }
    if (depth > limits.depth) return CUT
    if (!Array.isArray(item)) return object(item, depth + 1)
    const kept = item.slice(0, limits.entries).map((one) => value(one, depth + 1))
    return kept.length < item.length ? [...kept, CUT] : kept
  }
  const object = (source: Fields, depth: number, ofError?: number): Fields => {
    const entries = Object.entries(source)
    const kept = entries.filter(([key], index) => index < limits.entries || KEPT.test(key))
    const copied = kept.map(([key, item]) => {
      const isOfError = ofError !== undefined && (key === 'message' || key === 'stack')
      return [cutTo(key, limits.data), isOfError ? cutTo(String(item), ofError) : value(item, depth)]
    })
    return Object.fromEntries(kept.length < entries.length ? [...copied, ['…', CUT]] : copied) as Fields
  }
  // The record's own error comes first, so that it is not the one too many.
  const { err, ...rest } = fields
  const first = err === undefined ? {} : { err: value(err, 0) }
  return { ...object(rest, 0), ...first }
}

/** Cuts plain data until it fits in this many bytes of JSON. */
export function shrink(fields: Fields, bytes: number): Fields {
  if (sizeOf(fields) <= bytes) return fields
  for (const limits of STEPS) {
    const smaller = trim(fields, limits)
    if (sizeOf(smaller) <= bytes) return smaller
  }
  return { '…': CUT }
}
