import { caughtByFramework } from '../http.js'
import type { Copy, Library } from '../library.js'
import type { Class } from './callbacks.js'

type Methods = Record<string, unknown>

/** `onRequest` and `onError` are the names of a layer's two methods. */
function hook({ wrap }: Copy, router: Methods, layer: Methods, onRequest: string, onError: string): void {
  const { expressHooks } = require('@athenaeum/http/express') as typeof import('@athenaeum/http/express')
  const hooks = expressHooks(caughtByFramework)
  wrap(layer, onRequest, hooks.request)
  wrap(layer, onError, hooks.error)
  wrap(router, 'handle', hooks.router)
}

export const express: readonly Library[] = [
  {
    name: 'express',
    package: 'express',
    versions: ['4.6.0', '5'],
    cover(copy) {
      const layer = copy.load<Class<string>>('lib/router/layer.js').prototype
      hook(copy, copy.load('lib/router/index.js'), layer, 'handle_request', 'handle_error')
    },
  },
  // Express 5 keeps its router in a package of its own, from that package's version 2 on.
  { name: 'express', package: 'express', versions: ['5', '6'] },
  { name: 'express', package: 'router', versions: ['0', '2'] },
  {
    name: 'express',
    package: 'router',
    versions: ['2', '3'],
    cover(copy) {
      const layer = copy.load<Class<string>>('lib/layer.js').prototype
      hook(copy, copy.load<Class<string>>().prototype, layer, 'handleRequest', 'handleError')
    },
  },
]
