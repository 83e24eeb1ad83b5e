import { clearTimeout, setTimeout } from 'node:timers'
import { className, read } from '../errors/inspection.js'
import type { Level } from './logger.js'

export interface ThrottleOptions {
  /** The records for one kind of error in a window. Default 5. */
  limit?: number
  /** In milliseconds. Default 60000. */
  window?: number
}

/** One kind of error in the present window. */
export interface Tally {
  /** Of the error's class. The rest of what makes a kind is not redacted, and must stay in here. */
  readonly name: string
  written: number
  held: number
  /** Of the last record that was written. */
  id: string
  printed: boolean
  level: Level
}

const MAX_KINDS = 1000
const MAX_SEARCH = 4096
const WRAPPED_MARKS = ['code', 'name', 'type', 'status', 'error', 'reason']
const FRAME = '\n    at '

/**
 * Where an error was made: its frames down to the first in the program's own code, so that errors from
 * one line of a library are told apart by their caller.
 */
function placeOf(exception: Error, message: string): string {
  const stack = read(exception, 'stack')
  if (typeof stack !== 'string') return ''
  const start = stack.indexOf(FRAME, stack.includes(message) ? message.length : 0)
  if (start === -1) return ''
  let end = start
  while (end < stack.length && end - start < MAX_SEARCH) {
    const next = stack.indexOf(FRAME, end + 1)
    const frame = stack.slice(end, next === -1 ? undefined : next)
    end += frame.length
    if (!/node_modules|node:|<anonymous>\)$/.test(frame)) break
  }
  return stack.slice(start, Math.min(end, start + MAX_SEARCH))
}

function labelOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value).slice(0, 200) : ''
}

function kindOf(exception: Error): string {
  const [code, said] = [read(exception, 'code'), read(exception, 'message')]
  const message = typeof said === 'string' ? said : ''
  const isWrapped = code === 'ERR_NON_ERROR_THROWN'
  const place = isWrapped ? '' : placeOf(exception, message)
  const kind = `${labelOf(className(exception))} ${labelOf(code)}`
  if (place) return kind + place
  // With no place of its own, what it says must do, less the words with a digit, which may be ids.
  const marks = isWrapped ? WRAPPED_MARKS.map((key) => labelOf(read(exception.cause, key))) : []
  return `${kind} ${marks.join()} ${labelOf(message).replace(/[\w-]+/g, (word) => (/\d/.test(word) ? '#' : word))}`
}

/** Lets a few alike errors through in each window, and counts the rest. */
export class Throttle {
  readonly #tallies = new Map<string, Tally>()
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
    let tally = this.#tallies.get(kind)
    if (!tally) {
      if (this.#tallies.size >= MAX_KINDS) this.flush()
      tally = { name: className(exception) ?? 'Error', written: 0, held: 0, id: '', printed: false, level: 'error' }
      this.#tallies.set(kind, tally)
      this.#timer ??= setTimeout(() => this.flush(), this.#window).unref()
    }
    if (tally.written < this.#limit) tally.written++
    else tally.held++
    return tally
  }

  /** Ends the window. */
  flush(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    const tallies = [...this.#tallies.values()]
    this.#tallies.clear()
    for (const tally of tallies) if (tally.held > 0) this.#summarise(tally)
  }
}
