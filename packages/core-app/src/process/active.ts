import { readdirSync, readFileSync } from 'node:fs'

// Node.js lists what it waits for only by kind in its public API. These give the objects.
interface Internals {
  _getActiveRequests?(): object[]
  _getActiveHandles?(): object[]
}

const THREAD_POOL_REQUEST = /^(?:FSReq|FileHandle|GetAddrInfo|GetNameInfo)/

/** The file operations and name lookups that the thread pool has yet to finish. */
export function threadPoolRequests(): object[] {
  const requests = (process as Internals)._getActiveRequests?.() ?? []
  return requests.filter((request) => THREAD_POOL_REQUEST.test(request.constructor.name))
}

/** The sockets, servers and so on that keep the event loop running. */
export function activeHandles(): object[] {
  return (process as Internals)._getActiveHandles?.() ?? []
}

/**
 * The ids of the thread pool's threads that are at work. Node.js does not list hashing, compression, native
 * modules or, from 26 on, `readFile` and `writeFile`. Linux shows them, where libuv names its threads.
 */
export function busyThreads(): string[] {
  const isBusy = (id: string): boolean => {
    const [, state] = /\(libuv-worker\) (\w)/.exec(readFileSync(`/proc/self/task/${id}/stat`, 'latin1')) ?? []
    if (state !== 'S') return state !== undefined
    return !/futex|^0?$/.test(readFileSync(`/proc/self/task/${id}/wchan`, 'latin1'))
  }
  try {
    return readdirSync('/proc/self/task').filter(isBusy)
  } catch {
    return []
  }
}
