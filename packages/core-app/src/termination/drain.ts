import { setImmediate, setTimeout } from 'node:timers/promises'
import { bounded } from '@athenaeum/exceptions/internal'
import type { Parts } from '../parts.js'

/** Stops the sources of work, and waits for what is open. Never rejects. */
export async function drain({ lifecycle, handling, supervisor }: Parts): Promise<void> {
  const { delay, drainTimeout } = handling.settings.shutdown
  // Node.js announces an unhandled rejection a moment late, and it must be known before anything commits.
  if (lifecycle.state.reason === 'finished') await setImmediate()
  if (lifecycle.state.reason === 'signal' && delay > 0) await setTimeout(delay)
  const wait = async (): Promise<void> => {
    await Promise.all([...supervisor.sources].map(async (source) => source.drain?.()))
    await supervisor.openScopes.none(
      (scope) => scope.kind !== 'process' || lifecycle.state.reason === 'signal' || scope.failed,
    )
  }
  await bounded(wait(), drainTimeout, 'The drain').catch(() => {
    const open = [...supervisor.openScopes].map(({ kind, fields }) => ({ kind, ...fields }))
    handling.warn({ open }, `The drain did not finish within ${drainTimeout} ms. What is still open is cut off.`)
  })
}
