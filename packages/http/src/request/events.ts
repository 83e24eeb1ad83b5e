import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Unit } from '@athenaeum/exceptions/integration'
import { originalOf } from '@athenaeum/exceptions/internal'
import { streamOf } from '../internals/http2.js'

export interface Owner {
  readonly request: IncomingMessage
  readonly response: ServerResponse
  readonly scope: Unit
  readonly isGuarded: boolean
  fail(thrown: unknown): void
  leave(): void
}

/** Whether any of the program's code hears the event, or it is an error that nobody hears. */
function needsScope({ request, scope }: Owner, emitter: EventEmitter, event: string): boolean {
  const listeners = emitter.listenerCount(event)
  if (listeners === 0) return event === 'error' && (emitter === request || !scope.failed)
  // Every HTTP/1 response has one such listener, which is Node.js's own.
  return event !== 'finish' || listeners > 1 || streamOf(request) !== undefined
}

/**
 * Node.js emits a request's and a response's events from the socket, where the request's context is lost. The wrappers
 * are assigned, as middleware assigns its own: `wrapMethod` would hide them from the keys, but about double our cost.
 */
export function scopeEvents(owner: Owner): void {
  const { request, response, scope } = owner
  let isBodyBroken = false

  const inScope = (target: EventEmitter): EventEmitter['emit'] => {
    const original = originalOf(target, 'emit')
    return function emit(this: EventEmitter, ...args: unknown[]): boolean {
      const event = args[0] as string
      let result: unknown
      try {
        // A `data` listener that threw has missed a chunk, and must not go on to use the body as if it were whole.
        const isRestOfBrokenBody = isBodyBroken && scope.failed && (event === 'data' || event === 'end')
        if (!owner.isGuarded || !needsScope(owner, this, event)) result = original().apply(this, args)
        else result = isRestOfBrokenBody || scope.call(original(), this, args)
      } catch (thrown) {
        // After a failure, an error with no listener is a late write that middleware had buffered.
        const isLateWrite = scope.failed && event === 'error'
        // A listener on these objects is this request's code, even after the answer.
        if (owner.isGuarded && scope.ended && !isLateWrite) owner.fail(thrown)
        else if (!isLateWrite) throw thrown
      } finally {
        if (event === 'data' && result === undefined) isBodyBroken = true
        if (event === 'close' && target === response) owner.leave()
      }
      return result !== false
    }
  }

  request.emit = inScope(request)
  response.emit = inScope(response)
}
