import type { Resource, Scope } from '../contracts/scope.js'
import { AthenaeumError } from '../errors/athenaeum-error.js'
import { bounded, isThenable, now } from '../time/time.js'

export interface Holding {
  readonly resource: Resource
  readonly scope: Scope
  /** The scope's own set, which this holding is in. */
  readonly siblings: Set<Holding>
  readonly since: number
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

export function forget(holding: Holding): boolean {
  if (!all.delete(holding)) return false
  holding.siblings.delete(holding)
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

export function hold(resource: Resource, scope: Scope, siblings: Set<Holding>): () => void {
  // Programs may close a resource and never untrack it. Sweeping at each doubling keeps that cheap and bounded.
  if (all.size >= sweepAt) sweepAt = Math.max(MIN_SWEEP, outstanding().length * 2)
  const holding: Holding = { resource, scope, siblings, since: now() }
  siblings.add(holding)
  all.add(holding)
  announce(holding)
  return () => void forget(holding)
}

/** The holdings that are still open, newest first. Forgets the others. */
export function outstanding(holdings: Set<Holding> = all): Holding[] {
  for (const closed of [...holdings].filter(isClosed)) forget(closed)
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
