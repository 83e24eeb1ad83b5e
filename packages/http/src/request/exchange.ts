import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { ExceptionContext, Fields, HttpContext, HttpResponse } from '@athenaeum/exceptions'
import type { Supervisor, Unit, Work } from '@athenaeum/exceptions/integration'
import { read } from '@athenaeum/exceptions/internal'
import { type Answer, toAnswer } from './answer.js'
import { Takeover } from './takeover.js'

type Emit = (event: string | symbol, ...args: unknown[]) => boolean

const EXCHANGE = Symbol('exchange')
type Request = IncomingMessage & { [EXCHANGE]?: Exchange }

/** What streams and body parsers throw when the connection is gone. */
const CLOSED = ['ERR_STREAM_PREMATURE_CLOSE', 'ERR_STREAM_UNABLE_TO_PIPE', 'ERR_STREAM_DESTROYED', 'ECONNABORTED']

/** The exchange of a request, unless its server is not attached or handling is off. */
export function exchangeOf(request: Request): Exchange | undefined {
  const exchange = request[EXCHANGE]
  return exchange?.isGuarded ? exchange : undefined
}

// Node.js emits these events from the socket, where the request's context is lost. The functions are
// shared by all requests, so that a request costs no closure.
function emitOnRequest(this: Request, event: string | symbol, ...args: unknown[]): boolean {
  return (this[EXCHANGE] as Exchange).onRequestEvent(event, args)
}

function emitOnResponse(this: ServerResponse, event: string | symbol, ...args: unknown[]): boolean {
  return ((this.req as Request)[EXCHANGE] as Exchange).onResponseEvent(event, args)
}

/** One request and its response, from the first listener to the answer. */
export class Exchange implements Work, HttpContext {
  readonly request: IncomingMessage
  readonly response: ServerResponse
  /** Kept apart, since a stream that destroys the request also takes its socket away. */
  readonly socket: Socket
  /** False with handling off: the exchange is then only watched, for the drain. */
  readonly isGuarded: boolean
  readonly #scope: Unit
  readonly #onGone: (exchange: Exchange) => void
  /** As it arrived, before a router rewrote it. */
  readonly #url: string
  readonly #requestEmit: Emit
  readonly #responseEmit: Emit
  #takeover: Takeover | undefined
  #answer: Answer | undefined
  #isGone = false
  #isBodyBroken = false
  /** Our outermost wrapper of `end`, and whether the program has called it. */
  #end: unknown
  #wasEnded = false

  constructor(
    request: Request,
    response: ServerResponse,
    supervisor: Supervisor,
    onGone: (exchange: Exchange) => void,
  ) {
    this.request = request
    this.response = response
    this.socket = request.socket
    this.isGuarded = supervisor.enabled
    this.#onGone = onGone
    this.#url = request.url ?? ''
    this.#scope = supervisor.open('request', this)
    this.#requestEmit = (request as { emit: Emit }).emit
    this.#responseEmit = (response as { emit: Emit }).emit
    request[EXCHANGE] = this
    request.emit = emitOnRequest
    response.emit = emitOnResponse
  }

  /** A request that is emitted twice, as after `checkContinue`, keeps its exchange. */
  static of(request: Request): Exchange | undefined {
    return request[EXCHANGE]
  }

  get http(): HttpContext {
    return this
  }

  get fields(): Fields {
    const { method, headers } = this.request
    const query = this.#url.indexOf('?')
    return { method, path: query === -1 ? this.#url : this.#url.slice(0, query), requestId: headers['x-request-id'] }
  }

  get hasFailed(): boolean {
    return this.#scope.failed
  }

  /** Runs the next piece of a framework's pipeline in the request's scope, wherever it is called from. */
  enter<T>(callback: () => T): T {
    const { response } = this
    // Sessions and compression put off the real end(), and a response that waits for them is still finished.
    if (Object.hasOwn(response, 'end') && response.end !== this.#end && !this.hasFailed) {
      const end = response.end.bind(response) as (...args: unknown[]) => ServerResponse
      this.#end = response.end = (...args: unknown[]) => {
        const result = end(...args)
        this.#wasEnded = true
        return result
      }
    }
    return this.#scope.run(callback)
  }

  respond(response: HttpResponse): void {
    this.#answer = toAnswer(response)
  }

  /** Calls an emitter's listeners in the request's scope, and makes what they throw this request's failure. */
  dispatch(emit: Emit, emitter: object, event: string | symbol, args: unknown[]): boolean {
    if (!this.isGuarded) return emit.call(emitter, event, ...args)
    return this.#scope.run(() => {
      try {
        return emit.call(emitter, event, ...args)
      } catch (thrown) {
        if (event === 'data') this.#isBodyBroken = true
        this.fail(thrown)
        return true
      }
    })
  }

  fail(thrown: unknown): void {
    void this.#scope.fail(thrown)
  }

  onRequestEvent(event: string | symbol, args: unknown[]): boolean {
    const { request } = this
    if (event !== 'error' && request.listenerCount(event) === 0) return false
    // A listener that threw has missed a chunk, and must not go on to use the body as if it were whole.
    if (this.#isBodyBroken && (event === 'data' || event === 'end')) return true
    return this.dispatch(this.#requestEmit, request, event, args)
  }

  onResponseEvent(event: string | symbol, args: unknown[]): boolean {
    const { response } = this
    const listeners = response.listenerCount(event)
    // The one listener that every response has is Node.js's own, and needs no scope.
    if (event === 'finish' && listeners === 1) return this.#responseEmit.call(response, event)
    // After a failure, an error with no listener is a late write that middleware had buffered.
    const isHeard = listeners > 0 || (event === 'error' && !this.hasFailed)
    const result = isHeard && this.dispatch(this.#responseEmit, response, event, args)
    if (event === 'close') this.leave()
    return result
  }

  /** The response is done, or its connection is. */
  leave(): void {
    if (this.#isGone) return
    this.#isGone = true
    this.#onGone(this)
    // When the client hangs up the program's code runs on, and an error in it is still this request's.
    if (this.response.writableEnded) this.#scope.finish()
    else this.#scope.abandon()
  }

  isHangUp(thrown: unknown): boolean {
    const { request, response, socket } = this
    if (thrown == null) return false
    if (thrown === request.errored && read(thrown, 'code') === 'ECONNRESET' && !request.complete) return true
    // A pipeline whose source fails destroys the response too, but with that error.
    if (!socket.destroyed || response.writableFinished || response.errored === thrown) return false
    return thrown === request.errored || thrown === socket.errored || CLOSED.includes(read(thrown, 'code') as string)
  }

  halt(): void {
    if (!this.#wasEnded || this.response.writableEnded) this.#takeover = new Takeover(this.response)
  }

  conclude(context: ExceptionContext, verdict: string): void {
    const [status, text] = verdict === 'cutOff' ? [503, 'Service Unavailable'] : [500, 'Internal Server Error']
    this.#takeover?.finish(this.#answer ?? toAnswer({ status, body: `${text}\nReference: ${context.id}\n` }))
    // A body that nobody reads any more would block the next request on the connection.
    if (!this.request.complete) this.request.unpipe().resume()
  }
}
