import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { setTimeout } from 'node:timers'
import type { ExceptionContext, HttpResponse } from '@athenaeum/exceptions'
import { noteLikelyCause, type Supervisor, type Unit, wrapMethod } from '@athenaeum/exceptions/integration'
import { type Answer, plainAnswer, toAnswer } from './answer.js'
import { Caught, statusOf } from './caught.js'
import { scopeEvents } from './events.js'
import { isHangUp } from './hang-up.js'
import { Takeover } from './takeover.js'
import { type Live, RequestWork, type Routing } from './work.js'

/** Once the client has left, no event says that the program has answered. It gets this many milliseconds. */
const TIME_TO_ANSWER = 100

const EXCHANGE = Symbol('athenaeum.exchange')
type Marked = { [EXCHANGE]?: Exchange }

/** The exchange of a request, unless its server is not attached or handling is off. */
export function exchangeOf(request: IncomingMessage): Exchange | undefined {
  const exchange = Exchange.of(request)
  return exchange?.isGuarded ? exchange : undefined
}

/** One request and its response, from the first listener to the answer. */
export class Exchange implements Live {
  readonly request: IncomingMessage
  readonly response: ServerResponse
  /** Kept apart, since a stream that destroys the request also takes its socket away. */
  readonly socket: Socket
  readonly scope: Unit
  /** False with handling off: the exchange is then only watched, for the drain. */
  readonly isGuarded: boolean
  readonly #work: RequestWork
  #onGone: (() => void) | undefined
  #status: number | undefined
  #caught: Caught | undefined
  #takeover: Takeover | undefined
  #answer: Answer | undefined
  #routingOf: (() => Routing) | undefined
  #isProbe = false
  #stage = 0
  #isGone = false
  #isDetached = false
  #isAnsweredByProgram = false
  /** Our newest wrapper around the response's `end`, and whether the program has called one. */
  #end: unknown
  #wasEnded = false

  constructor(request: IncomingMessage, response: ServerResponse, supervisor: Supervisor) {
    this.request = request
    this.response = response
    this.socket = request.socket
    this.isGuarded = supervisor.enabled
    this.#work = new RequestWork(request, this)
    this.scope = supervisor.open('request', this.#work)
    ;(request as Marked)[EXCHANGE] = this
    scopeEvents(this)
  }

  /** Tests and serverless adapters hand frameworks things that are no request. */
  static of(request: IncomingMessage): Exchange | undefined {
    return (request as Marked | undefined)?.[EXCHANGE]
  }

  get status(): number | undefined {
    return this.#status
  }

  get routing(): Routing | undefined {
    return this.#routingOf?.()
  }

  get sentStatus(): number | undefined {
    return this.answered || this.response.headersSent ? this.response.statusCode : undefined
  }

  get failedStatus(): number | undefined {
    const { sentStatus = 0 } = this
    return sentStatus >= 500 && !this.#isProbe ? sentStatus : undefined
  }

  get isSilent(): boolean {
    return !this.response.headersSent && !this.answered && !this.#isDetached
  }

  get isCaught(): boolean {
    return this.#isAnsweredByProgram
  }

  whenGone(callback: () => void): void {
    this.#onGone = callback
  }

  setRouting(routingOf: () => Routing): void {
    this.#routingOf = routingOf
  }

  /** One of our own probes answers it, whose 503 is no failure. */
  markAsProbe(): void {
    this.#isProbe = true
  }

  /** The program has taken the socket, to answer by hand or to pass it to a child. No event of the response follows. */
  onDetach(): void {
    this.#isDetached = true
    if (this.socket.pending || this.socket.destroyed) this.leave()
    else this.socket.once('close', () => this.leave())
  }

  /** Whether it has failed and the answer is ours, so that its framework must go no further with it. */
  get isHalted(): boolean {
    return this.scope.failed && !this.#isAnsweredByProgram
  }

  get answered(): boolean {
    // A takeover makes the response look ended to the failed code.
    return this.#wasEnded || (!this.#takeover && this.response.writableEnded)
  }

  /** How many ordinary pieces of a framework's pipeline it has reached. */
  get stage(): number {
    return this.#stage
  }

  /** Called before each of those. */
  proceed(): void {
    const { response } = this
    this.#stage++
    // The program has dealt with the error, and goes on with the request.
    if (this.#caught !== undefined && !this.answered) {
      noteLikelyCause(this.scope, this.#caught.thrown)
      this.#caught = undefined
      this.scope.setFailing(false)
    }
    // Sessions and compression put off the real end(), and a response that waits for them is still finished.
    if (!Object.hasOwn(response, 'end') || response.end === this.#end || this.scope.failed) return
    this.#watchEnd()
  }

  /** Makes a 4xx that was set before the error the status of our answer, as Express and Fastify do for theirs. */
  keepStatus(thrown: unknown): void {
    const { statusCode, headersSent } = this.response
    if (this.scope.failed || headersSent || this.answered) return
    // The framework may have copied it from the error, whose status may be that of an outbound call.
    if (statusCode >= 400 && statusCode < 500 && statusCode !== statusOf(thrown)) this.#status = statusCode
  }

  /** Our handlers answer. */
  fail(thrown: unknown): void {
    this.#work.revive(this)
    void this.scope.fail(thrown).then(() => this.#letGoAgain())
  }

  /** The program answers, and the error waits for that. */
  caught(thrown: unknown): void {
    // Error middleware passes one error on many times, and its own audit row begins after the first.
    if (!this.#caught || (this.answered && this.#caught.thrown !== thrown)) this.scope.setFailing(true)
    if (this.#caught?.yieldsTo(thrown) === false || this.isHangUp(thrown)) return
    this.#caught = new Caught(thrown, this.answered)
    if (this.#isGone) setTimeout(() => this.#settle(), this.answered ? 0 : TIME_TO_ANSWER)
  }

  /** The response is done, or its connection is. */
  leave(): void {
    if (this.#isGone) return
    this.#isGone = true
    this.#onGone?.()
    const { writableEnded, statusCode } = this.response
    if (writableEnded) return this.#finish(statusCode >= 500 ? 'failed' : 'ok')
    // When the client hangs up the program's code runs on. Until it ends the response, an error in it is this request's.
    this.scope.abandon()
    if (this.#caught) setTimeout(() => this.#settle(), TIME_TO_ANSWER)
    // A 5xx may only be the program's word for the hang-up, and so is no failure.
    const finishUnlessOver = (): void => (this.scope.ended ? undefined : this.#finish('ok'))
    if (!this.scope.failed) this.#watchEnd(finishUnlessOver)
  }

  respond(response: HttpResponse): void {
    this.#answer = toAnswer(response)
  }

  isHangUp(thrown: unknown): boolean {
    return isHangUp(thrown, this.request, this.response, this.socket)
  }

  halt(): void {
    const isEnding = this.#wasEnded && !this.response.writableEnded
    this.#wasEnded ||= this.response.writableEnded
    if (!isEnding && !this.#isAnsweredByProgram) this.#takeover = new Takeover(this.response)
  }

  conclude(context: ExceptionContext, verdict: string): void {
    this.#takeover?.finish(this.#answer ?? plainAnswer(verdict === 'cutOff' ? 503 : (this.#status ?? 500), context.id))
    // A body that nobody reads any more would block the next request on the connection.
    if (!this.request.complete && !this.#isAnsweredByProgram) this.request.unpipe().resume()
  }

  #watchEnd(onEnded?: () => void): void {
    const { response } = this
    wrapMethod(response, 'end', (end) => (...args) => {
      const result = end().apply(response, args)
      this.#wasEnded ||= !this.#takeover
      onEnded?.()
      return result
    })
    this.#end = Reflect.get(response, 'end')
  }

  #finish(result: 'ok' | 'failed'): void {
    this.#settle()
    this.scope.finish(result)
  }

  /** A scope that has ended gets its request back only for as long as a late error needs it. */
  #letGoAgain(): void {
    if (this.scope.ended) this.#work.onEnd()
  }

  #settle(): void {
    const { response, scope, answered } = this
    const caught = this.#caught
    if (!caught || scope.failed) return
    const verdict = caught.verdict(response, answered)
    if (verdict === 'fail') {
      this.#isAnsweredByProgram = true
      if (!caught.isAfterAnswer && response.statusCode >= 500) this.#status = response.statusCode
      this.fail(caught.thrown)
    }
    if (!answered) scope.finish('failed')
    if (verdict !== 'report') return
    this.#work.revive(this)
    scope.report(caught.thrown)
    this.#letGoAgain()
  }
}
