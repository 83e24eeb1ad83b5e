import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Host, type Method, read, supervisorOf, wrapMethod } from '@athenaeum/exceptions/integration'
import { originalOf } from '@athenaeum/exceptions/internal'
import { hasServer } from '../internals/connection.js'
import { http1 } from '../internals/http1.js'
import { nodeHttp } from '../node-http.js'
import { Exchange, exchangeOf } from '../request/exchange.js'
import { watchOutboundCalls } from '../request/outbound.js'
import { useProtocol } from '../request/takeover.js'

const LOOKS_ENDED = ['headersSent', 'writableEnded']

/** A test's mock is no response, and the one that is made up for a WebSocket's upgrade never ends. */
function hasNoServer(request: IncomingMessage, response: unknown): response is ServerResponse {
  const isResponse = response instanceof nodeHttp().ServerResponse && !response.writableEnded
  const socket = read(request, 'socket')
  return isResponse && typeof request.emit === 'function' && Boolean(socket) && !hasServer(socket)
}

/** Whoever waits for such a response takes `finished` for the end, and gets the body from the response's own methods. */
function answerThrough(response: ServerResponse, end: () => Method<ServerResponse>): void {
  const write = originalOf(response, 'write')
  useProtocol(response, {
    ...http1,
    setEnded() {},
    end(_response, body) {
      Reflect.set(response, 'write', write())
      end().call(response, body)
    },
  })
}

/** The process may be frozen as soon as the answer is handed on. So after a failure, `end` waits for the rollback. */
function holdFailedAnswer(exchange: Exchange): void {
  const { response, scope } = exchange
  let isHeld = false
  wrapMethod(response, 'end', (end) => {
    answerThrough(response, end)
    return (...args) => {
      if (isHeld) return response
      const hasFailed = response.statusCode >= 500 || scope.isFailing
      if (!hasFailed || scope.ended || response.writableEnded) return end().apply(response, args)
      isHeld = true
      for (const name of LOOKS_ENDED) Object.defineProperty(response, name, { value: true, configurable: true })
      exchange.leave()
      void scope.settle().then(() => {
        isHeld = false
        for (const name of LOOKS_ENDED) Reflect.deleteProperty(response, name)
        end().apply(response, args)
      })
      return response
    }
  })
}

/**
 * Calls `handle` in the scope of this request. If no server brought the request, as under serverless-http, it is made
 * one first: it fails alone, and is rolled back before its answer is handed on.
 *
 * @example
 * const listener = (request, response) => inRequest(app, request, response, () => site(request, response))
 */
export function inRequest<T>(app: Host, request: IncomingMessage, response: unknown, handle: () => T): T {
  const supervisor = supervisorOf(app, 'The first argument of inRequest()')
  if (!Exchange.of(request) && supervisor.enabled && hasNoServer(request, response)) {
    const made = new Exchange(request, response, supervisor)
    holdFailedAnswer(made)
    response.once('finish', () => made.leave())
    watchOutboundCalls()
  }
  const scope = exchangeOf(request)?.scope
  return scope && !scope.isEntered ? scope.run(handle) : handle()
}
