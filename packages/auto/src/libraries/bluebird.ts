import { currentScope, type Scope } from '@athenaeum/exceptions'
import { type Method as AnyMethod, type Copy, keepScope } from '@athenaeum/exceptions/integration'

type Method = AnyMethod<object>
type Methods = Record<string, Method>

/** These call their callback from bluebird's own queue, and not by way of `then`. */
const ITERATORS = ['map', 'filter', 'reduce', 'each', 'mapSeries', 'join']

/** The scope that made each promise of a chain. bluebird announces many rejections from one timer. */
const makers = new WeakMap<object, Scope>()

function then(original: Method): Method {
  return function (...args) {
    // reflect() is known by its handler, and calls none of the program's.
    const isReflect = args[0] === args[1] && args[3] === this
    // The fourth is the handlers' `this`, which may be a function too.
    const isHandler = (arg: unknown, index: number): arg is Method =>
      index < 2 && typeof arg === 'function' && !isReflect
    const next = original.apply(
      this,
      args.map((arg, index) => (isHandler(arg, index) ? keepScope(arg) : arg)),
    )
    if (typeof next === 'object' && next !== null && !makers.has(next)) makers.set(next, currentScope())
    return next
  }
}

/** A coroutine waits by this method. */
function proxy(original: Method): Method {
  return function (...args) {
    const waiter = args[0] as Methods
    for (const name of ['_promiseFulfilled', '_promiseRejected']) {
      const isNew = '_generator' in waiter && !Object.hasOwn(waiter, name)
      if (isNew) waiter[name] = keepScope(waiter[name] as Method)
    }
    return original.apply(this, args)
  }
}

/** `place` is that of the callback. Another argument may be a function that is only data. */
function iterator(place: number): (original: Method) => Method {
  return (original) =>
    function (...args) {
      const callback = args.at(place)
      return original.apply(
        this,
        typeof callback === 'function' ? args.with(place, keepScope(callback as Method)) : args,
      )
    }
}

function onRejected(original: Method): Method {
  return function (...args) {
    if (!makers.has(this)) makers.set(this, currentScope())
    return original.apply(this, args)
  }
}

function notify(original: Method): Method {
  return function (...args) {
    const announce = (): unknown => original.apply(this, args)
    return (makers.get(this) ?? currentScope()).run(announce)
  }
}

export function cover({ load, wrap }: Copy): void {
  const statics = load<Methods>()
  const prototype = Reflect.get(statics, 'prototype') as unknown as Methods
  wrap(prototype, '_then', then)
  wrap(prototype, '_ensurePossibleRejectionHandled', onRejected)
  wrap(prototype, '_notifyUnhandledRejection', notify)
  if (prototype._proxy) wrap(prototype, '_proxy', proxy)
  for (const target of [statics, prototype]) {
    for (const name of ITERATORS)
      if (target[name]) wrap(target, name, iterator(name === 'join' ? -1 : target === statics ? 1 : 0))
  }
}
