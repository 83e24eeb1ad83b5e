import { subscribe } from 'node:diagnostics_channel'
import type { IncomingMessage, OutgoingHttpHeader, ServerResponse } from 'node:http'
import type { Copy } from '@athenaeum/exceptions/integration'
import { caughtByFramework } from './frameworks/caught-by-framework.js'
import { fastifyRouteHook, noteRoute } from './frameworks/fastify-routes.js'
import { inRequest } from './frameworks/no-server.js'
import { exchangeOf } from './request/exchange.js'

export { fastifyRouteHook }

interface Reply {
  readonly raw: ServerResponse
  getHeaders(): Record<string, OutgoingHttpHeader | undefined>
  hijack(): unknown
}

type ErrorHandler = (error: unknown, request: { raw: IncomingMessage }, reply: Reply) => void

const onRoute = fastifyRouteHook((request, error, hasReplied) => {
  if (hasReplied) exchangeOf(request)?.fail(error)
})

function handleError(error: unknown, request: { raw: IncomingMessage }, reply: Reply): void {
  const exchange = exchangeOf(request.raw)
  if (!exchange) throw error
  noteRoute(request)
  reply.hijack()
  // Fastify holds headers back until it sends, and the CORS and security ones must reach our answer.
  for (const [name, value] of Object.entries(reply.getHeaders())) {
    try {
      if (value !== undefined) reply.raw.setHeader(name, value)
    } catch {
      // An invalid header may be the very error that we are handling.
    }
  }
  exchange.keepStatus(error)
  exchange.fail(error)
}

/**
 * Sends what Fastify catches down the chain. Set it before the routes.
 *
 * @example
 * fastify.setErrorHandler(fastifyErrors())
 */
export function fastifyErrors(): ErrorHandler {
  // setErrorHandler() binds its argument to the instance, which is how this one line gets to see the routes.
  // Fastify's tracing channel would show them too, but a subscriber to it changes the status of other handlers' answers.
  const bind = (fastify?: { addHook?(name: string, hook: unknown): unknown }): ErrorHandler => {
    fastify?.addHook?.('onRoute', onRoute)
    return handleError
  }
  return Object.assign(handleError.bind(undefined), { bind })
}

type Instance = Record<symbol, { add(name: string, hook: unknown): void } | undefined>

function onError(request: { raw: IncomingMessage }, _reply: unknown, error: unknown, done: () => void): void {
  noteRoute(request)
  caughtByFramework(request.raw, error)
  done()
}

/** For `@athenaeum/auto`: a copy of Fastify. */
export function cover({ app, load }: Copy): void {
  const { kHooks } = load<{ kHooks?: symbol }>('lib/symbols.js')
  if (!kHooks) throw new Error('its hooks are not where they were expected')
  const onRequest = (request: { raw: IncomingMessage }, reply: Reply, done: () => void): void =>
    inRequest(app(), request.raw, reply.raw, done)
  subscribe('fastify.initialization', (message) => {
    // Not through addHook(), where a tracer would give ours a span. Another copy's instance lacks this symbol.
    const hooks = (message as { fastify: Instance }).fastify[kHooks]
    hooks?.add('onRequest', onRequest)
    hooks?.add('onRoute', fastifyRouteHook(caughtByFramework))
    hooks?.add('onError', onError)
  })
}
