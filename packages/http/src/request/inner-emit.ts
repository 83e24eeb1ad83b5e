// Finds the `emit` that a request or response would have without ours.
import { EventEmitter } from 'node:events'

export type Emit = (this: unknown, ...args: unknown[]) => boolean
type Emitter = { readonly emit?: unknown }

const atLoad = Reflect.get(EventEmitter.prototype, 'emit') as Emit

/** Node.js's own, unless instrumentation was there before us. */
export const unpatchedEmit: Emit | undefined = Function.prototype.toString.call(atLoad).includes('kErrorMonitor')
  ? atLoad
  : undefined

export function ownEmit(emitter: object): Emit | undefined {
  const { emit } = emitter as { emit: Emit }
  return emit !== EventEmitter.prototype.emit && Object.hasOwn(emitter, 'emit') ? emit : undefined
}

// V8 knows a prototype without asking its runtime only where it has just read a property, on objects of one kind.
export const inheritedByRequest = (request: Emitter): Emit => request.emit && Object.getPrototypeOf(request).emit
export const inheritedByResponse = (response: Emitter): Emit => response.emit && Object.getPrototypeOf(response).emit
