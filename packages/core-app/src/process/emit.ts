import type { Undo } from './listen.js'

type Emit = (this: unknown, event: string | symbol, ...args: unknown[]) => boolean

/** Stands in for one emit. `pass` has the listeners hear it, and returns whether there were any. */
export type Interceptor = (event: string | symbol, args: unknown[], pass: () => boolean) => boolean

/** Sees the process's events without a listener, which the program and its libraries would count. */
export function interceptEmit(intercept: Interceptor): Undo {
  const own = Object.getOwnPropertyDescriptor(process, 'emit')
  let isOn = true
  const emit: Emit = function (event, ...args) {
    // Looked up each time, since `node:domain` replaces the inherited method as it loads.
    const inner = (own?.value ?? Object.getPrototypeOf(process).emit) as Emit
    const pass = (): boolean => inner.call(this, event, ...args)
    return isOn ? intercept(event, args, pass) : pass()
  }
  Object.defineProperty(process, 'emit', { value: emit, writable: true, configurable: true })
  return () => {
    isOn = false
    if (Reflect.get(process, 'emit') !== emit) return
    if (own) Object.defineProperty(process, 'emit', own)
    else Reflect.deleteProperty(process, 'emit')
  }
}
