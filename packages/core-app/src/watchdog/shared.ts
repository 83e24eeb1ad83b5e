/** The places in the memory that the two threads share. Each has one writer. */
export const SLOTS = {
  /** Main thread: counts up while its event loop turns. */
  beat: 0,
  /** Main thread: counts the calls from the watcher that it has completed. */
  answered: 1,
  /** Main thread: the milliseconds that shutdown may take, once it has begun. */
  deadline: 2,
  /** Main thread: a bit for each signal that would begin a shutdown, and a count of the changes to those. */
  signals: 3,
  requested: 4,
  /** Watcher: the last of those changes that is in effect. It is 0 until the watcher runs, and then -1. */
  applied: 5,
} as const

export interface WatcherData {
  readonly memory: Int32Array
  readonly slots: typeof SLOTS
  /** In milliseconds: between two looks, for a block to be reported, and from a signal to the exit. */
  readonly tick: number
  readonly limit: number
  readonly timeout: number
  /** The number of the signal that says that the deadline is now. */
  readonly lastCall: number
  /** The name of the global symbol under which the main thread takes calls. */
  readonly key: string
}

/** What the watcher asks of the main thread. `look`: the loop still stands, but perhaps in another block. */
export type Call = 'report' | 'look' | 'exit'
