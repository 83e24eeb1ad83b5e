import type { Method } from '@athenaeum/exceptions/integration'
import { originalOf } from '@athenaeum/exceptions/internal'

type Owner = Record<string | symbol, Method<object> | undefined>

/**
 * Gives a function that wraps the method `name` of an object for good. A socket puts its prototype's `write` back as it
 * connects, and a tracing agent the `emit` that it had saved. Either would take an ordinary wrapper off, so that is
 * ignored. The program may still wrap ours in turn.
 */
function wrapperOf(
  name: string,
): (target: object, replace: (original: () => Method<object>) => Method<object>) => void {
  const current = Symbol(`athenaeum.${name}`)
  const accessors: PropertyDescriptor & ThisType<Owner> = {
    configurable: true,
    get() {
      return this[current]
    },
    set(value: Method<object>) {
      if (value !== Object.getPrototypeOf(this)[name]) this[current] = value
    },
  }
  return (target, replace) => {
    const value = replace(originalOf(target, name))
    Object.defineProperties(target, { [current]: { value, writable: true, configurable: true }, [name]: accessors })
  }
}

export const wrapForGood: Record<'emit' | 'write' | 'send' | 'postMessage', ReturnType<typeof wrapperOf>> = {
  emit: wrapperOf('emit'),
  write: wrapperOf('write'),
  send: wrapperOf('send'),
  postMessage: wrapperOf('postMessage'),
}
