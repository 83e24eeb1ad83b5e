import { AthenaeumError } from '../errors/athenaeum-error.js'
import { bounded, isThenable } from '../time/bounded.js'
import { now } from '../time/now.js'
import type { Resource, Scope } from './scope.js'

export interface Holding {
  readonly resource: Resource
  readonly scope: Scope
  /** The scope's own list, which this holding is on. */
  readonly siblings: Holding[]
  /** Newer holdings have higher numbers. */
  readonly serial: number
  /** Its place in the list of all, or -1 once it is off that. */
  slot: number
  readonly since: number
}

const MIN_SWEEP = 64
/** Even after others used up the time, a healthy resource gets long enough for one round trip. */
const MIN_WAIT = 50

/**
 * Everything tracked in the process. Nothing else keeps a finished scope in memory. Each transaction joins and
 * leaves it, and a `Set` would spend that time rebuilding its table.
 */
const all: Holding[] = []
let lastSerial = 0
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
  const { slot, siblings } = holding
  if (slot === -1) return false
  const last = all.pop() as Holding
  if (last !== holding) all[slot] = last
  last.slot = slot
  holding.slot = -1
  if (siblings.at(-1) === holding) siblings.pop()
  else siblings.splice(siblings.indexOf(holding), 1)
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

export function hold(resource: Resource, scope: Scope, siblings: Holding[]): () => void {
  // Programs may close a resource and never untrack it. Sweeping at each doubling keeps that cheap and bounded.
  if (all.length >= sweepAt) sweepAt = Math.max(MIN_SWEEP, outstanding().length * 2)
  const holding: Holding = { resource, scope, siblings, serial: ++lastSerial, slot: all.length, since: now() }
  siblings.push(holding)
  all.push(holding)
  announce(holding)
  return () => void forget(holding)
}

/** The holdings that are still open, newest first. Forgets the others. */
export function outstanding(holdings: Holding[] = all): Holding[] {
  for (const closed of [...holdings].filter(isClosed)) forget(closed)
  return holdings.toSorted((a, b) => b.serial - a.serial)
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
