export type Method = (...args: unknown[]) => unknown

/**
 * Puts `wrapper` in front of a method of one object, without a trace in its keys. An inherited method is
 * looked up at each call, so that instrumentation which patches the prototype later still runs.
 */
export function wrapMethod<T extends object>(
  target: T,
  name: string,
  wrapper: (original: Method, args: unknown[], self: T) => unknown,
): void {
  const methods = target as Record<string, Method>
  if (typeof methods[name] !== 'function') return
  const own = Object.hasOwn(target, name) ? methods[name] : undefined
  const parent = Object.getPrototypeOf(target) as typeof methods
  const { [name]: value } = {
    [name](this: T | undefined, ...args: unknown[]): unknown {
      return wrapper(own ?? (parent[name] as Method), args, this ?? target)
    },
  }
  Object.defineProperty(target, name, { value, configurable: true, writable: true })
}

/** Whether `object`, or one that it inherits from, is in `set`. */
export function inheritsFrom(set: WeakSet<object>, object: object | null): boolean {
  return object !== null && (set.has(object) || inheritsFrom(set, Object.getPrototypeOf(object) as object | null))
}
