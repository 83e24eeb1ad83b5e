import { bindingCallbacks, type Class, type Copy, keepScope, type Method } from '@athenaeum/exceptions/integration'

interface Q {
  readonly makePromise: Class<'then'>
  nextTick: Method
}

export function cover({ load, wrap }: Copy): void {
  const exports = load<Q>()
  wrap(exports.makePromise.prototype, 'then', (then) => bindingCallbacks(then, keepScope))
  // One tick runs the tasks of all requests.
  wrap(exports, 'nextTick', (original) => Object.assign(bindingCallbacks(original, keepScope), original))
}
