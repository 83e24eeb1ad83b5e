/** When a connection is taken back from code that may still be using it. */
export interface LeakSettings {
  /** The milliseconds for which a failed request's transaction must lie idle. Default 1000. */
  readonly grace: number
  /** The same, where it may be another's, and for a connection that seems forgotten. Default 10000. */
  readonly limit: number
  /** Whether to take a connection that was forgotten with no failure. Default: only to name it. */
  readonly reclaim: boolean
}

export const DEFAULT_LEAKS: LeakSettings = { grace: 1000, limit: 10_000, reclaim: false }

/** All that is known about one borrowed connection, or one transaction on a connection that has no pool. */
export interface Facts {
  /** `asking`: code asks for a new connection, after its failure. */
  readonly state: 'asking' | 'waiting' | 'held' | 'released'
  /** How its request or job failed, if it was borrowed before that. `fatal` would have ended the process. */
  readonly failure: 'fatal' | 'dealtWith' | undefined
  /** `implicit`: it came through `pool.query()` in a program that never asked for us. */
  readonly transaction: 'none' | 'beforeFailure' | 'open' | 'implicit'
  /** Milliseconds without a statement, counted from the failure or else from the end of the request. */
  readonly idle: number
  /** Whether another request or job is open that may be the real borrower. */
  readonly isOverlapped: boolean
  /** Whether a borrower waits for its pool. */
  readonly isWanted: boolean
  /** Whether other work depends on the connection, and whether other work has written in the transaction. */
  readonly isShared: boolean
  readonly isJoined: boolean
  /** What other work is about to do on the connection: to `begin` afresh, or to `join` the transaction. */
  readonly demand?: 'begin' | 'join' | undefined
}

/** `take`: take it back, or refuse one that is only asked for. `name`: write a record of it. `leave`: it is the program's from now on. */
export type Verdict = 'take' | 'wait' | 'name' | 'leave'

/**
 * The only code that decides whether a connection is taken back. The async context names its borrower, and may be
 * wrong, since queues run one request's work in another's context. So short of a crash, we wait for more than that.
 */
export function decide(facts: Facts, { grace, limit, reclaim }: LeakSettings): Verdict {
  const { state, failure, transaction, idle, isWanted, isJoined, demand } = facts
  if (state === 'asking') return failure === 'fatal' && !facts.isOverlapped ? 'take' : 'wait'
  if (transaction === 'none' && facts.isShared) return 'wait'
  // In a crash every transaction would have died.
  if (failure === 'fatal') return 'take'
  if (state === 'waiting') return 'wait'

  const isOver = demand !== undefined || failure !== undefined || idle >= grace
  if (transaction === 'implicit') return isOver ? 'leave' : 'wait'
  if (state === 'released') return isOver ? 'take' : 'wait'

  if (transaction === 'beforeFailure') {
    // Once another's statement has joined the transaction, it could not be rolled back at all.
    const isGraceOver = idle >= grace || demand === 'join'
    const isDue = demand === 'begin' || idle >= limit || (isGraceOver && !facts.isOverlapped)
    if (!isDue) return 'wait'
    return isJoined ? 'leave' : 'take'
  }

  const doesHarm = transaction !== 'none' || isWanted
  if (idle < limit || !doesHarm) return 'wait'
  // With no transaction it may still hold a session lock, which is why it had the whole limit.
  if (transaction === 'none' && failure !== undefined) return 'take'
  return reclaim && !isJoined ? 'take' : 'name'
}
