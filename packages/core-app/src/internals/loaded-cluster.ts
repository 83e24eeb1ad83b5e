import type { Cluster } from 'node:cluster'
import { read } from '@athenaeum/exceptions/integration'

/**
 * The module, if the program has loaded it. It reads the environment as it loads, so we would rather not be the first.
 * Without Node.js's list of loaded modules, we are.
 */
export function loadedCluster(): Cluster | undefined {
  const loaded = read(process, 'moduleLoadList')
  const isUnused =
    Array.isArray(loaded) && loaded.includes('NativeModule events') && !loaded.includes('NativeModule cluster')
  return isUnused ? undefined : (process.getBuiltinModule('node:cluster') as unknown as Cluster)
}
