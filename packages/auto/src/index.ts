// node --import @athenaeum/auto program.js
import { passPathToChildren } from './children.js'
import { startGuest } from './guest.js'

/** `node:worker_threads` is slow to load, and a worker has always loaded its inner part. */
function isMainThread(): boolean {
  const mayBeWorker = (Reflect.get(process, 'moduleLoadList') as string[] | undefined)?.includes(
    'NativeModule internal/worker',
  )
  return mayBeWorker === false || process.getBuiltinModule('node:worker_threads').isMainThread
}

passPathToChildren()
// Workers inherit --import, but a worker's failure is its parent's to deal with.
if (isMainThread()) await startGuest()
