import { HIDDEN } from '../internals/cluster-messages.js'

/** From a worker that has an application, and back from a primary that has one. */
export const READY: string = `${HIDDEN}ATHENAEUM_READY`
/** From the primary, with a `signal`. Unlike a real signal, it can't pass for a second request to stop. */
export const STOP: string = `${HIDDEN}ATHENAEUM_STOP`
/** From a worker that is about to close its servers. A primary that `isStopping` closes its ports before it answers. */
export const CLOSING: string = `${HIDDEN}ATHENAEUM_CLOSING`

/** The primary's last word before it kills a worker. A process ignores this signal, but a watchdog hears it during a block. */
export const LAST_CALL = 'SIGURG'
