import type { IncomingMessage } from 'node:http'
import type { ExceptionContext, Fields, HttpContext } from '@athenaeum/exceptions'
import type { Work } from '@athenaeum/exceptions/integration'

/** The parts of a request's work that need the request itself. */
export interface Live extends HttpContext {
  readonly isSilent: boolean
  readonly isCaught: boolean
  /** What its framework has said of its route. */
  readonly pattern: unknown
  isHangUp(thrown: unknown): boolean
  halt(): void
  conclude(context: ExceptionContext, verdict: string): void
}

interface Routed {
  readonly route?: { readonly path?: unknown } | null
  readonly baseUrl?: unknown
}

/** A part of a path that has a digit, unless it is a parameter's name or a version. */
const ID = /\/(?!:|v\d+(?:\/|$))[^/\d]*\d[^/]*/g

function withoutIds(path: string): string {
  return path.replace(ID, '/:id')
}

/**
 * A request, as its scope holds it. Any timer that the request has set keeps that scope in memory. So at its end this lets
 * go of the request and its body, and keeps only what a late record needs.
 */
export class RequestWork implements Work {
  readonly #method: string | undefined
  /** As it arrived, before a router rewrote it. */
  readonly #url: string
  #live: Live | undefined
  #last: { requestId: unknown; pattern: unknown; mount: unknown } | undefined

  constructor(request: IncomingMessage, live: Live) {
    this.#method = request.method
    this.#url = request.url ?? ''
    this.#live = live
  }

  get fields(): Fields {
    return { method: this.#live?.request.method ?? this.#method, path: this.#path, requestId: this.#facts?.requestId }
  }

  get route(): string {
    const { pattern, mount } = this.#facts ?? {}
    const isKnown = typeof pattern === 'string' || pattern instanceof RegExp || Array.isArray(pattern)
    const route = isKnown
      ? withoutIds(typeof mount === 'string' ? mount : '') + String(pattern)
      : withoutIds(this.#path)
    return `${this.#method} ${route}`
  }

  get http(): HttpContext | undefined {
    return this.#live
  }

  get isSilent(): boolean {
    return this.#live?.isSilent === true
  }

  get isCaught(): boolean {
    return this.#live?.isCaught === true
  }

  isHangUp(thrown: unknown): boolean {
    return this.#live?.isHangUp(thrown) === true
  }

  halt(): void {
    this.#live?.halt()
  }

  conclude(context: ExceptionContext, verdict: string): void {
    this.#live?.conclude(context, verdict)
  }

  onEnd(): void {
    this.#last = this.#facts
    this.#live = undefined
  }

  /** For an error that comes after the end, by way of the request itself. */
  revive(live: Live): void {
    this.#live = live
  }

  get #path(): string {
    const query = this.#url.indexOf('?')
    return query === -1 ? this.#url : this.#url.slice(0, query)
  }

  /** Express leaves its pattern on the request. */
  get #facts(): { requestId: unknown; pattern: unknown; mount: unknown } | undefined {
    if (!this.#live) return this.#last
    const { request, pattern = (request as Routed).route?.path } = this.#live
    return { requestId: request.headers['x-request-id'], pattern, mount: (request as Routed).baseUrl }
  }
}
