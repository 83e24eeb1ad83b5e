import { setImmediate } from 'node:timers'
import { watchHoldings } from '@athenaeum/exceptions/internal'
import type { Undo } from '../listeners/listen.js'
import type { Parts } from '../supervision/parts.js'
import type { Steps } from '../termination/steps.js'

function hasLastingNeed({ lifecycle, supervisor }: Parts, steps: Steps): boolean {
  return lifecycle.isExiting || supervisor.hasSourceToDrain || steps.remaining.length > 0
}

/** Whether the program has asked for something at the end which needs turns of the event loop. */
export function hasStepsToRun({ handling, supervisor }: Parts, steps: Steps): boolean {
  const needsCleanup = supervisor.holdings().some(({ resource }) => !resource.endsWithProcess && !resource.sync)
  return steps.remaining.length > 0 || steps.draining.size > 0 || handling.reporting.mayBuffer || needsCleanup
}

/** Whether termination would have anything to drain or clean. */
export function isTerminationNeeded(parts: Parts, steps: Steps): boolean {
  const { supervisor } = parts
  const holdsSomething = (): boolean => supervisor.holdings().some(({ resource }) => !resource.endsWithProcess)
  return hasLastingNeed(parts, steps) || !supervisor.openScopes.isEmpty || holdsSomething()
}

/**
 * Calls `onChange` now, and whenever that may have changed. Scopes and resources come and go quickly, and a
 * signal that is on its way when its listener goes is lost. So they are looked at only after a full turn.
 */
export function watchNeed(parts: Parts, steps: Steps, onChange: (isNeeded: boolean) => void): Undo[] {
  let isLasting = hasLastingNeed(parts, steps)
  let isNeeded = isLasting
  let isScheduled = false
  let isWatching = true
  const update = (): void => {
    isLasting = hasLastingNeed(parts, steps)
    isNeeded = isTerminationNeeded(parts, steps)
    if (isWatching) onChange(isNeeded)
  }
  const updateSoon = (): void => {
    // A turn that changes nothing would still run the program's unreferenced immediates.
    if (isLasting || isScheduled || isNeeded === isTerminationNeeded(parts, steps)) return
    isScheduled = true
    setImmediate(() =>
      setImmediate(() => {
        isScheduled = false
        update()
      }),
    )
  }
  onChange(isLasting)
  return [
    parts.supervisor.watchChanges((change) => (change === 'source' ? update() : updateSoon())),
    watchHoldings(updateSoon),
    () => {
      isWatching = false
    },
  ]
}
