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
