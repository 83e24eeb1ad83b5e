import { setImmediate } from 'node:timers'
import type { Level } from '../contracts/logger.js'

/** In characters. A larger write saves little more, and a pipe that is filling up is likelier to split it. */
const MAX_BATCH = 16 * 1024

const waiting = new Set<{ release(): void }>()
let isSharing = false
let endOfTurn: Promise<void> | undefined

/** The records that one output holds for a shared write. Outside `shareWrite` it passes each on at once. */
export class Batch<Item> {
  readonly #write: (items: Item[]) => void
  #items: Item[] = []
  #size = 0

  /** `write` must not throw. */
  constructor(write: (items: Item[]) => void) {
    this.#write = write
  }

  add(item: Item, size: number, level?: Level): void {
    this.#items.push(item)
    this.#size += size
    const mayWait = isSharing && level !== 'fatal' && this.#size < MAX_BATCH
    if (mayWait) waiting.add(this)
    else this.release()
  }

  release(): void {
    const items = this.#items
    this.#items = []
    this.#size = 0
    if (items.length > 0) this.#write(items)
  }
}

function releaseAll(done: () => void): void {
  endOfTurn = undefined
  for (const batch of waiting) batch.release()
  waiting.clear()
  done()
}

/**
 * Runs `report` now, and holds its records until this turn of the event loop ends, so that requests which fail
 * together cost one write. Resolves when the records are out: no answer may go before that.
 */
export async function shareWrite(report: () => unknown): Promise<void> {
  const wasSharing = isSharing
  isSharing = true
  try {
    report()
  } finally {
    isSharing = wasSharing
    if (waiting.size > 0) endOfTurn ??= new Promise((resolve) => setImmediate(releaseAll, resolve))
  }
  await endOfTurn
}
