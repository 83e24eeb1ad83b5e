class Entry<T> {
  readonly value: T
  older: Entry<T> | undefined
  newer: Entry<T> | undefined

  constructor(value: T, older: Entry<T> | undefined) {
    this.value = value
    this.older = older
  }
}

/**
 * A linked list, for what comes and goes with every request. A long-lived `Set` would do the same job, but it keeps
 * rebuilding its table, and the old tables keep ended requests in memory until a full collection.
 */
export class List<T> {
  #oldest: Entry<T> | undefined
  #newest: Entry<T> | undefined
  #size = 0

  get size(): number {
    return this.#size
  }

  /** Returns the function that removes it, and says whether it was still there. */
  add(value: T): () => boolean {
    const entry = new Entry(value, this.#newest)
    if (this.#newest) this.#newest.newer = entry
    else this.#oldest = entry
    this.#newest = entry
    this.#size++
    return () => this.#remove(entry)
  }

  /** A copy, oldest first. */
  values(): T[] {
    const values: T[] = []
    for (let entry = this.#oldest; entry; entry = entry.newer) values.push(entry.value)
    return values
  }

  /** Asks the oldest first. The predicate must not change the list. */
  some(predicate: (value: T) => boolean): boolean {
    for (let entry = this.#oldest; entry; entry = entry.newer) if (predicate(entry.value)) return true
    return false
  }

  #remove(entry: Entry<T>): boolean {
    const { older, newer } = entry
    if (!older && entry !== this.#oldest) return false
    if (older) older.newer = newer
    else this.#oldest = newer
    if (newer) newer.older = older
    else this.#newest = older
    entry.older = entry.newer = undefined
    this.#size--
    return true
  }
}
