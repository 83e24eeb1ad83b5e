import type { ExpressHooks } from '@athenaeum/http/express'
import { caughtByFramework } from '../http.js'
import type { Library } from '../library.js'

type Methods = Record<string, unknown>

function hooks(): ExpressHooks {
  const { expressHooks } = require('@athenaeum/http/express') as typeof import('@athenaeum/http/express')
  return expressHooks(caughtByFramework)
}

export const express: readonly Library[] = [
  {
    name: 'express',
    package: 'express',
    versions: ['4.6.0', '5'],
    cover({ load, wrap }) {
      const { request, error, router } = hooks()
      const layer = load<{ prototype: Methods }>('lib/router/layer.js').prototype
      wrap(layer, 'handle_request', request)
      wrap(layer, 'handle_error', error)
      wrap(load<Methods>('lib/router/index.js'), 'handle', router)
    },
  },
  // Express 5 keeps its router in a package of its own, from that package's version 2 on.
  { name: 'express', package: 'express', versions: ['5', '6'] },
  { name: 'express', package: 'router', versions: ['0', '2'] },
  {
    name: 'express',
    package: 'router',
    versions: ['2', '3'],
    cover({ load, wrap }) {
      const { request, error, router } = hooks()
      const layer = load<{ prototype: Methods }>('lib/layer.js').prototype
      wrap(layer, 'handleRequest', request)
      wrap(layer, 'handleError', error)
      wrap(load<{ prototype: Methods }>().prototype, 'handle', router)
    },
  },
]
