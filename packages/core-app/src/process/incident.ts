import { scopeOfUncaught, type WorkScope } from '@athenaeum/exceptions/internal'
import type { UncaughtEvent } from './program-listeners.js'

/** An error that has reached the process, and whose it seems to be. */
export interface Incident {
  readonly thrown: unknown
  readonly origin: UncaughtEvent | 'warning'
  readonly scope: WorkScope
  /** Whether it was caught in the act. Otherwise only the async context names the scope. */
  readonly isProven: boolean
}

/** Call it as the error arrives, while the async context is still the error's. */
export function incidentOf(thrown: unknown, origin: Incident['origin']): Incident {
  return { thrown, origin, ...scopeOfUncaught(thrown) }
}
