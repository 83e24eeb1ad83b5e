import type { IncomingMessage, OutgoingHttpHeader, ServerResponse } from 'node:http'
import { exchangeOf } from './request/exchange.js'

interface Reply {
  readonly raw: ServerResponse
  getHeaders(): Record<string, OutgoingHttpHeader | undefined>
  hijack(): unknown
}

/**
 * Sends what Fastify catches down the chain. Set it before the routes.
 *
 * @example
 * fastify.setErrorHandler(fastifyErrors())
 */
export function fastifyErrors(): (error: unknown, request: { raw: IncomingMessage }, reply: Reply) => void {
  return (error, request, reply) => {
    const exchange = exchangeOf(request.raw)
    if (!exchange) throw error
    reply.hijack()
    // Fastify holds headers back until it sends, and the CORS and security ones must reach our answer.
    for (const [name, value] of Object.entries(reply.getHeaders())) {
      try {
        if (value !== undefined) reply.raw.setHeader(name, value)
      } catch {
        // An invalid header may be the very error that we are handling.
      }
    }
    exchange.fail(error)
  }
}
