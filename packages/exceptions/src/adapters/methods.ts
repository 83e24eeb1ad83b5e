export type Method<This = unknown> = (this: This, ...args: unknown[]) => unknown

/** For a wrapper that is about to replace the method: a function that gives what the object would call without it. */
export function originalOf<Target extends object>(target: Target, name: string): () => Method<Target> {
  const own: unknown = Object.hasOwn(target, name) ? Reflect.get(target, name) : undefined
  return () => own ?? Object.getPrototypeOf(target)[name]
}

/**
 * Replaces a method of one object, without a trace in its keys. `original()` gives what the object would call without
 * us. An inherited method is looked up at each call, so that instrumentation which patches the prototype later still
 * runs. Returns the undo, which leaves the method in place if other code has wrapped it since.
 *
 * @example
 * wrapMethod(client, 'send', (original) => (message, done) => original().call(client, message, inScope(done)))
 */
export function wrapMethod<Target extends object>(
  target: Target,
  name: string,
  replace: (original: () => Method<Target>) => Method<Target>,
): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name)
  const value = replace(originalOf(target, name))
  const { enumerable = false, configurable = true } = own ?? {}
  Object.defineProperty(target, name, { value, writable: true, enumerable, configurable })
  return () => {
    if (Reflect.get(target, name) !== value) return
    if (own) Object.defineProperty(target, name, own)
    else Reflect.deleteProperty(target, name)
  }
}

/** For a method that takes callbacks among its arguments: passes each through `bind`, such as `inScope`. */
export function bindingCallbacks<This>(original: Method<This>, bind: (callback: Method) => Method): Method<This> {
  return function (...args) {
    return original.apply(
      this,
      args.map((arg) => (typeof arg === 'function' ? bind(arg as Method) : arg)),
    )
  }
}
