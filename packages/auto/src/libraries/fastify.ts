import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage } from 'node:http'
import { caughtByFramework } from '../http.js'
import type { Library } from '../library.js'

type Instance = Record<symbol, { add(name: string, hook: unknown): void } | undefined>

function onError(request: { raw: IncomingMessage }, _reply: unknown, error: unknown, done: () => void): void {
  caughtByFramework(request.raw, error)
  done()
}

export const fastify: Library = {
  name: 'fastify',
  package: 'fastify',
  versions: ['3.29.0', '6'],
  cover({ load }) {
    const { fastifyRouteHook } = require('@athenaeum/http/fastify') as typeof import('@athenaeum/http/fastify')
    const { kHooks } = load<{ kHooks?: symbol }>('lib/symbols.js')
    if (!kHooks) throw new Error('its hooks are not where they were expected')
    subscribe('fastify.initialization', (message) => {
      // Not through addHook(), where a tracer would give ours a span. Another copy's instance lacks this symbol.
      const hooks = (message as { fastify: Instance }).fastify[kHooks]
      hooks?.add('onRoute', fastifyRouteHook(caughtByFramework))
      hooks?.add('onError', onError)
    })
  },
}
