import { read } from '@athenaeum/exceptions/integration'
import { warnMissing } from './missing.js'

// Node.js lists what it waits for only by kind in its public API. These give the objects.

const THREAD_POOL_REQUEST = /^(?:FSReq|FileHandle|GetAddrInfo|GetNameInfo)/

function listOf(name: string): object[] | undefined {
  const list = read(process, name)
  const found: unknown = typeof list === 'function' ? list.call(process) : undefined
  return Array.isArray(found) ? found : undefined
}

/** The file operations and name lookups that the thread pool has yet to finish. Without the objects, their kinds. */
export function threadPoolRequests(): (object | string)[] {
  const requests = listOf('_getActiveRequests') ?? process.getActiveResourcesInfo()
  return requests.filter((one) => THREAD_POOL_REQUEST.test(typeof one === 'string' ? one : one.constructor.name))
}

/** The sockets, servers and so on that keep the event loop running. */
export function activeHandles(): object[] {
  const handles = listOf('_getActiveHandles')
  if (!handles) warnMissing('process._getActiveHandles', 'connections that were opened before the boot are not watched')
  return handles ?? []
}
