// node --import @athenaeum/auto program.js
import { passPathToChildren } from './children.js'

/** `node:worker_threads` is slow to load, and a worker has always loaded its inner part. */
function isMainThread(): boolean {
  const mayBeWorker = (Reflect.get(process, 'moduleLoadList') as string[] | undefined)?.includes(
    'NativeModule internal/worker',
  )
  return mayBeWorker === false || process.getBuiltinModule('node:worker_threads').isMainThread
}

type Guest = typeof import('./guest.js')

passPathToChildren()

/** Under `--import`, the program waits for this. Workers inherit the flag, but their failures are their parent's. */
export const started: Promise<void> | undefined = isMainThread()
  ? (require('./guest.js') as Guest).startGuest(module.isPreloading)
  : undefined
