// What Node.js sets on the async resources of the thread pool. Without these marks, only `threads.ts` sees such work.
import { read } from '@athenaeum/exceptions/integration'

/** A `ZLIB` resource has its input only while a chunk is being worked on. */
export function isCompressing(resource: object): boolean {
  return Boolean(read(resource, 'buffer'))
}

/** A synchronous cryptographic call makes a request too, with no callback. */
export function hasCallback(request: object): boolean {
  return Boolean(read(request, 'ondone'))
}

/** From 26 on, `readFile` and `writeFile` are jobs that Node.js does not list among its requests. */
export function isFileJob(request: object): boolean {
  return request.constructor.name.endsWith('Job')
}
