// node --import @athenaeum/auto program.js
import { isMainThread } from 'node:worker_threads'
import { passPathToChildren } from './children.js'

type Guest = typeof import('./guest.js')

passPathToChildren()

/** Under `--import`, the program waits for this. Workers inherit the flag, but their failures are their parent's. */
export const started: Promise<void> | undefined = isMainThread
  ? (require('./guest.js') as Guest).startGuest(module.isPreloading)
  : undefined
