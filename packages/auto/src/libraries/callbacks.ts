import { inScope } from '@athenaeum/exceptions'
import { keepScope } from '@athenaeum/exceptions/integration'

export type Method = (this: object, ...args: unknown[]) => unknown

/** A class, of which we replace the named methods. */
export interface Class<Name extends string> {
  readonly prototype: Record<Name, Method>
}

function withCallbacks(original: Method, bind: (callback: Method) => Method): Method {
  return function (...args) {
    return original.apply(
      this,
      args.map((arg) => (typeof arg === 'function' ? bind(arg as Method) : arg)),
    )
  }
}

/** For a driver's method that takes callbacks: they run in the caller's scope, and what they throw fails that. */
export function withCallbacksInScope(original: Method): Method {
  return withCallbacks(original, inScope)
}

/** The same for a library that deals with what its callbacks throw. */
export function keepingScope(original: Method): Method {
  return withCallbacks(original, keepScope)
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

/** Leaves alone a connection on which a tracker has put a hook of its own. */
export function unlessTracked(name: string, replace: (original: Method) => Method): (original: Method) => Method {
  return (original) => {
    const replacement = replace(original)
    return function (...args) {
      return (Object.hasOwn(this, name) ? original : replacement).apply(this, args)
    }
  }
}
