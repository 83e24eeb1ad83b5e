import { clearTimeout, setTimeout } from 'node:timers'
import type { Level } from '../contracts/logger.js'
import { className } from '../errors/inspection.js'
import { ANY, type ErrorKind, kindOf } from './error-kind.js'

export interface ThrottleOptions {
  /** The records for one kind of error in a window. Default 5. */
  limit?: number
  /** In milliseconds. Default 60000. */
  window?: number
}

/** One kind of error in the present window. */
export interface Tally {
  /** Of the error's class. */
  readonly name: string
  written: number
  held: number
  /** Of the last record that was written. */
  id: string
  printed: boolean
  level: Level
}

interface Entry extends ErrorKind {
  readonly tally: Tally
}

const MAX_KINDS = 1000
/** When this many messages differ in the same few words, those words are values, such as names. */
const VARIANTS = 5
/** From one source, messages beyond this many are free text, and share a tally. */
const MAX_MESSAGES = 25

function covers(known: ErrorKind, { names, words }: ErrorKind): boolean {
  if (known.names !== names || known.words.length !== words.length) return false
  return known.words.every((word, index) => word === ANY || word === words[index])
}

/** Whether two messages differ only in quotations, and in a word or two. */
function isVariant(known: ErrorKind, { names, words }: ErrorKind): boolean {
  if (known.names !== names || known.words.length !== words.length) return false
  const differing = known.words.filter((word, index) => word !== words[index] && word !== ANY && !/^["']/.test(word))
  return differing.length <= Math.min(2, Math.ceil(words.length / 3))
}

/** Lets a few alike errors through in each window, and counts the rest. */
export class Throttle {
  readonly #bySource = new Map<string, Entry[]>()
  readonly #tallies: Tally[] = []
  readonly #limit: number
  readonly #window: number
  readonly #summarise: (tally: Tally) => void
  #timer: NodeJS.Timeout | undefined

  constructor({ limit = 5, window = 60_000 }: ThrottleOptions, summarise: (tally: Tally) => void) {
    this.#limit = limit
    this.#window = window
    this.#summarise = summarise
  }

  /** Counts the error. It is to be held back when `held` is above zero. */
  count(exception: Error): Tally {
    const kind = kindOf(exception)
    const entries = this.#bySource.get(kind.source) ?? []
    const known = entries.find((entry) => covers(entry, kind)) ?? entries[MAX_MESSAGES - 1]
    const tally = known?.tally ?? this.#add(kind, className(exception) ?? 'Error')
    if (tally.written < this.#limit) tally.written++
    else tally.held++
    return tally
  }

  /** Ends the window. */
  flush(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#bySource.clear()
    for (const tally of this.#tallies.splice(0)) if (tally.held > 0) this.#summarise(tally)
  }

  #add(kind: ErrorKind, name: string): Tally {
    if (this.#tallies.length >= MAX_KINDS) this.flush()
    this.#timer ??= setTimeout(() => this.flush(), this.#window).unref()
    const entries = this.#bySource.get(kind.source) ?? []
    const variants = entries.filter((entry) => isVariant(entry, kind))
    const merged = variants.length + 1 >= VARIANTS ? variants : []
    const words = kind.words.map((word, index) => (merged.every((entry) => entry.words[index] === word) ? word : ANY))
    // The error at hand always gets its record, since those that are held back refer to it.
    const written = Math.min(merged.length, this.#limit - 1)
    const tally: Tally = { name, written, held: 0, id: '', printed: false, level: 'error' }
    this.#bySource.set(kind.source, [...entries.filter((entry) => !merged.includes(entry)), { ...kind, words, tally }])
    this.#tallies.push(tally)
    return tally
  }
}
