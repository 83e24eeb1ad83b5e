import type { EventEmitter } from 'node:events'
import { wrapMethod } from '@athenaeum/exceptions/integration'

export type Listener = (this: unknown, ...args: unknown[]) => unknown
/** Calls one listener of `event`. */
export type Caller = (event: string, listener: Listener, self: unknown, args: unknown[]) => unknown

/** Each method that adds a listener, and the one that it comes down to. */
const METHODS = {
  on: 'on',
  addListener: 'on',
  once: 'on',
  prependListener: 'prependListener',
  prependOnceListener: 'prependListener',
} as const

/**
 * Has `call` make every call to this emitter's listeners, present and future. Wrapping `emit` would not do:
 * it drops the promise that a listener returns, and both libraries go around it.
 */
export function routeListeners(emitter: EventEmitter, isRouted: (event: string) => boolean, call: Caller): void {
  const applies = (event: unknown): event is string => typeof event === 'string' && isRouted(event)
  const wrap = (event: string, listener: Listener & { listener?: Listener }, isOnce: boolean): Listener => {
    const wrapper: Listener = function (...args) {
      if (isOnce) emitter.removeListener(event, wrapper)
      return call(event, listener, this, args)
    }
    // By this property, off() and listeners() see through a wrapper.
    return Object.assign(wrapper, { listener: listener.listener ?? listener })
  }
  const plain = { on: emitter.on.bind(emitter), prependListener: emitter.prependListener.bind(emitter) }
  for (const method of Object.keys(METHODS) as (keyof typeof METHODS)[]) {
    wrapMethod(emitter, method, (original) => (event, listener) => {
      if (!applies(event) || typeof listener !== 'function') return original().call(emitter, event, listener)
      return plain[METHODS[method]](event, wrap(event, listener as Listener, /once/i.test(method)))
    })
  }
  for (const event of emitter.eventNames().filter(applies)) {
    const listeners = emitter.rawListeners(event) as Listener[]
    emitter.removeAllListeners(event)
    for (const listener of listeners) emitter.on(event, listener)
  }
}

/** An `error` that nobody listens for is thrown. This throws it from a listener, where it fails only its own unit. */
export function throwUnheardErrors(emitter: EventEmitter): void {
  emitter.on('error', (error: unknown) => {
    if (emitter.listenerCount('error') === 1) throw error
  })
}
