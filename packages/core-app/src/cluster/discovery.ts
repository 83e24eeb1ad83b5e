import type { Cluster, Worker } from 'node:cluster'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { read } from '@athenaeum/exceptions/internal'
import type { Undo } from '../process/listen.js'

/** The module, if the program has loaded it. It reads the environment as it loads, so we must not be the first. */
export function loadedCluster(): Cluster | undefined {
  const loaded = read(process, 'moduleLoadList')
  const isLoaded = Array.isArray(loaded) && loaded.includes('NativeModule cluster')
  return isLoaded ? (process.getBuiltinModule('node:cluster') as unknown as Cluster) : undefined
}

/** Calls `onWorker` at least once for each worker that the program has forked, or forks from now on. */
export function watchWorkers(onWorker: (worker: Worker) => void): Undo {
  const scan = (): void => {
    for (const worker of Object.values(loadedCluster()?.workers ?? {})) if (worker) onWorker(worker)
  }
  // A child process is announced before it has become a worker.
  const onChild = (): void => queueMicrotask(scan)
  subscribe('child_process', onChild)
  scan()
  return () => void unsubscribe('child_process', onChild)
}
