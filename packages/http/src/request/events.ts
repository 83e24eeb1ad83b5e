import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Unit } from '@athenaeum/exceptions/integration'
import { streamOf } from './http2.js'
import { inheritedByRequest, inheritedByResponse, ownEmit, unpatchedEmit } from './inner-emit.js'

export interface Owner {
  readonly request: IncomingMessage
  readonly response: ServerResponse
  readonly scope: Unit
  readonly isGuarded: boolean
  leave(): void
}

const OWNER = Symbol('owner')
type Marked = { [OWNER]?: Owner }

/** That of the newest request, until it is over. Middleware gives a request many shapes, which makes a lookup on it slow. */
let newest: Owner | undefined

/** For an event that has listeners, or an error that has none. */
function needsScope({ request, scope }: Owner, emitter: object, event: string, listeners: number): boolean {
  if (listeners === 0) return emitter === request || !scope.failed
  // Every HTTP/1 response has one such listener, which is Node.js's own.
  return event !== 'finish' || listeners > 1 || streamOf(request) !== undefined
}

/** V8 makes no array for a rest parameter that is only ever spread or applied. */
const copyOf = (...args: unknown[]): unknown[] => args

/** Node.js emits a request's and a response's events from the socket, where the request's context is lost. */
export function scopeEvents(owner: Owner): void {
  const { request, response, scope } = owner
  const requestEmit = ownEmit(request)
  const responseEmit = ownEmit(response)
  let isBodyBroken = false

  // It is one function, so that it is one frame of a stack, and too long for V8 to copy into each of its callers.
  function emit(this: EventEmitter, ...args: unknown[]): boolean {
    const event = args[0] as string
    // It may also be a proxy, or an object that inherits from one of the two.
    const isRequest = this === request || (this !== response && !('writeHead' in this))
    // Express changes the prototype, and instrumentation may have patched it.
    const inner = isRequest
      ? (requestEmit ?? inheritedByRequest(request))
      : (responseEmit ?? inheritedByResponse(response))
    let result: boolean | undefined
    try {
      const listeners = this.listenerCount(event)
      const isIgnored = listeners === 0 && event !== 'error'
      const isScoped = !isIgnored && owner.isGuarded && needsScope(owner, this, event, listeners)
      // Most events have no listener, and Node.js would only look a second time.
      if (isIgnored && inner === unpatchedEmit) result = false
      else if (!isScoped) result = inner.apply(this, args)
      // A `data` listener that threw has missed a chunk, and must not go on to use the body as if it were whole.
      else if (isBodyBroken && scope.failed && (event === 'data' || event === 'end')) result = true
      else result = scope.call(inner, this, copyOf(...args))
    } catch (thrown) {
      // After a failure, an error with no listener is a late write that middleware had buffered.
      const isLateWrite = scope.failed && event === 'error'
      // A listener on these objects is this request's code, even after the answer.
      if (owner.isGuarded && scope.ended && !isLateWrite) void scope.fail(thrown)
      else if (!isLateWrite) throw thrown
    } finally {
      if (event === 'data' && result === undefined) isBodyBroken = true
      if (event === 'close' && !isRequest) {
        if (newest === owner) newest = undefined
        owner.leave()
      }
    }
    return result ?? true
  }

  ;(request as Marked)[OWNER] = newest = owner
  request.emit = response.emit = emit
}

/** Tests and serverless adapters hand frameworks things that are no request. */
export function ownerOf(request: IncomingMessage): Owner | undefined {
  return newest !== undefined && newest.request === request ? newest : (request as Marked | undefined)?.[OWNER]
}
