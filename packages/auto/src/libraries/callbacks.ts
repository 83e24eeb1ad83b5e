import { inScope } from '@athenaeum/exceptions'

export type Method = (this: object, ...args: unknown[]) => unknown

/** A class, of which we replace the named methods. */
export interface Class<Name extends string> {
  readonly prototype: Record<Name, Method>
}

/** For a method that takes callbacks among its arguments: they run in the caller's scope. */
export function withCallbacksInScope(original: Method): Method {
  return function (...args) {
    return original.apply(
      this,
      args.map((arg) => (typeof arg === 'function' ? inScope(arg as Method) : arg)),
    )
  }
}

/** For a method that takes a command, with its callback under `key`. Only a command's first passing counts. */
export function withCommandInScope(key: string): (original: Method) => Method {
  const seen = new WeakSet<object>()
  return (original) =>
    function (...args) {
      const command = args[0] as Record<string, unknown>
      const callback = command?.[key]
      if (typeof callback === 'function' && !seen.has(command)) {
        seen.add(command)
        command[key] = inScope(callback as Method)
      }
      return original.apply(this, args)
    }
}

/** Leaves alone the connections of a pool, whose tracker has put a hook of its own on each. */
export function unlessPooled(name: string, replace: (original: Method) => Method): (original: Method) => Method {
  return (original) => {
    const replacement = replace(original)
    return function (...args) {
      return (Object.hasOwn(this, name) ? original : replacement).apply(this, args)
    }
  }
}
