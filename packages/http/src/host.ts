import type { Supervisor } from '@athenaeum/exceptions/internal'

/** What this package needs of an application. `Application` from `@athenaeum/core-app` fits. */
export interface Host {
  readonly supervisor: Supervisor
}
