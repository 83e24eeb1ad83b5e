import type { Resource, Scope } from '../contracts/scope.js'
import { AthenaeumError } from '../errors/athenaeum-error.js'
import { bounded, isThenable, now } from '../time/time.js'
import { List } from './list.js'

export interface Holding {
  readonly resource: Resource
  readonly scope: Scope
  readonly since: number
  /** Takes it off its scope's list and the process's. Returns whether it was on them. */
  readonly unlist: () => boolean
}

const MIN_SWEEP = 64
/** Even after others used up the time, a healthy resource gets long enough for one round trip. */
const MIN_WAIT = 50

/** Everything tracked in the process, oldest first. Nothing else keeps a finished scope in memory. */
const all = new List<Holding>()
let sweepAt = MIN_SWEEP
const watchers = new Set<() => void>()

/** Calls `watcher` when something that would outlast the process is tracked or let go. Returns the undo. */
export function watchHoldings(watcher: () => void): () => void {
  watchers.add(watcher)
  return () => void watchers.delete(watcher)
}

function announce({ resource }: Holding): void {
  if (!resource.endsWithProcess) for (const watcher of watchers) watcher()
}

export function forget(holding: Holding): boolean {
  if (!holding.unlist()) return false
  announce(holding)
  return true
}

function isClosed({ resource }: Holding): boolean {
  try {
    return resource.isClosed?.() === true
  } catch {
    return false
  }
}

export function hold(resource: Resource, scope: Scope, siblings: List<Holding>): () => void {
  // Programs may close a resource and never untrack it. Sweeping at each doubling keeps that cheap and bounded.
  if (all.size >= sweepAt) sweepAt = Math.max(MIN_SWEEP, outstanding().length * 2)
  const holding: Holding = { resource, scope, since: now(), unlist: () => leaveScope() && leaveAll() }
  const leaveScope = siblings.add(holding)
  const leaveAll = all.add(holding)
  announce(holding)
  return () => void forget(holding)
}

/** The holdings that are still open, newest first. Forgets the others. */
export function outstanding(holdings: List<Holding> = all): Holding[] {
  for (const closed of holdings.values().filter(isClosed)) forget(closed)
  return holdings.values().reverse()
}

/** Cleans each holding once, in turn. Each may take half of the time that is left, so one hang stops no other. */
export async function cleanUp(holdings: Holding[], ms: number): Promise<void> {
  const deadline = now() + ms
  const failures: Error[] = []
  for (const holding of holdings) {
    if (!forget(holding)) continue
    const { resource } = holding
    try {
      const result = resource.cleanup()
      if (isThenable(result)) await bounded(result, Math.max(MIN_WAIT, (deadline - now()) / 2), 'The cleanup')
    } catch (cause) {
      failures.push(new AthenaeumError('ERR_CLEANUP_FAILED', `Could not clean up ${resource.name}`, { cause }))
      try {
        resource.discard?.()
      } catch (cause) {
        failures.push(new AthenaeumError('ERR_CLEANUP_FAILED', `Could not discard ${resource.name}`, { cause }))
      }
    }
  }
  if (failures.length > 1) throw new AggregateError(failures, `${failures.length} cleanups failed`)
  if (failures.length === 1) throw failures[0]
}
