import { read } from '@athenaeum/exceptions/internal'

/** `node:worker_threads` is slow to load. Every worker has loaded its inner part, so without that there is no need to ask. */
export function isMainThread(): boolean {
  const loaded = read(process, 'moduleLoadList')
  if (Array.isArray(loaded) && !loaded.includes('NativeModule internal/worker')) return true
  return process.getBuiltinModule('node:worker_threads').isMainThread
}
