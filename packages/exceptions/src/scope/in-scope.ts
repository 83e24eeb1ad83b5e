import { invalid } from '../errors/athenaeum-error.js'
import { currentRole, currentWorkScope, noteLikelyCause } from './current.js'
import { noteThrower } from './throwers.js'

/**
 * Makes a callback run in the scope of the code that hands it over, whoever calls it. What it throws or
 * rejects with fails that request or job alone. Outside one, the error stays uncaught.
 *
 * @example
 * redis.get(key, inScope((error, value) => response.end(value)))
 */
export function inScope<This, Args extends unknown[], Result>(
  callback: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result | undefined {
  if (typeof callback !== 'function') throw invalid('The argument of inScope()', 'a function', callback)
  const scope = currentWorkScope()
  const role = currentRole()
  return function (...args) {
    if (args[0] instanceof Error) noteLikelyCause(scope, args[0])
    return scope.call(callback, this, args, role)
  }
}

/**
 * Makes a callback run in the scope of the code that hands it over, and changes nothing else: what it throws goes to
 * its caller. For the callbacks of a queue or a promise library.
 */
export function keepScope<This, Args extends unknown[], Result>(
  callback: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result {
  const scope = currentWorkScope()
  const role = currentRole()
  return function (...args) {
    try {
      return scope.run(() => callback.apply(this, args), role)
    } catch (thrown) {
      noteThrower(thrown, scope)
      throw thrown
    }
  }
}
