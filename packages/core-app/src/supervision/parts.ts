import type { Lifecycle } from '../lifecycle/lifecycle.js'
import type { Handling } from './handling.js'
import type { Supervisor } from './supervisor.js'

/** What the boot, the sequence and the process's listeners all work with. */
export interface Parts {
  readonly lifecycle: Lifecycle
  readonly handling: Handling
  readonly supervisor: Supervisor
}
