import { AthenaeumError } from '../errors/athenaeum-error.js'
import { bounded, isThenable } from '../time/bounded.js'
import { now } from '../time/now.js'
import type { Resource, Scope } from './scope.js'

export interface Holding {
  readonly resource: Resource
  readonly scope: Scope
  /** The scope's own list, which this holding is on. */
  readonly siblings: Set<Holding>
}

const MIN_SWEEP = 64
/** Even after others used up the time, a healthy resource gets long enough for one round trip. */
const MIN_WAIT = 50

/** Everything tracked in the process, oldest first. Nothing else keeps a finished scope in memory. */
const all = new Set<Holding>()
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

function forget(holding: Holding): boolean {
  holding.siblings.delete(holding)
  const wasHeld = all.delete(holding)
  if (wasHeld) announce(holding)
  return wasHeld
}

function isClosed({ resource }: Holding): boolean {
  try {
    return resource.isClosed?.() === true
  } catch {
    return false
  }
}

export function hold(holding: Holding): () => void {
  // Programs may close a resource and never untrack it. Sweeping at each doubling keeps that cheap and bounded.
  if (all.size >= sweepAt) sweepAt = Math.max(MIN_SWEEP, outstanding().length * 2)
  holding.siblings.add(holding)
  all.add(holding)
  announce(holding)
  return () => void forget(holding)
}

/** The holdings that are still open, newest first. Forgets the others. */
export function outstanding(holdings: Set<Holding> = all): Holding[] {
  for (const holding of holdings) if (isClosed(holding)) forget(holding)
  return [...holdings].reverse()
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
