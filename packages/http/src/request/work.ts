import type { IncomingMessage } from 'node:http'
import type { ExceptionContext, Fields, HttpContext } from '@athenaeum/exceptions'
import type { Work } from '@athenaeum/exceptions/integration'

/** What its framework knows of a request. */
export interface Routing {
  /** The route's own pattern, and the path at which its router is mounted. */
  readonly pattern: unknown
  readonly mount?: unknown
  /** Where the framework keeps the parsed body apart from the request. */
  readonly body?: unknown
}

/** The parts of a request's work that need the request itself. */
export interface Live extends HttpContext {
  readonly isSilent: boolean
  readonly isCaught: boolean
  readonly routing: Routing | undefined
  /** The status of its answer, once that is settled. */
  readonly sentStatus: number | undefined
  readonly failedStatus: number | undefined
  isHangUp(thrown: unknown): boolean
  halt(): void
  conclude(context: ExceptionContext, verdict: string): void
}

/** What Express and body parsers leave on a request. */
interface Marked {
  readonly route?: { readonly path?: unknown } | null
  readonly baseUrl?: unknown
  readonly body?: unknown
}

/** What a late record needs. */
interface Facts {
  readonly requestId: unknown
  readonly pattern: unknown
  readonly mount: unknown
  readonly status: number | undefined
}

/** A part of a path that has a digit, unless it is a parameter's name or a version. */
const ID = /\/(?!:|v\d+(?:\/|$))[^/\d]*\d[^/]*/g

function withoutIds(path: string): string {
  return path.replace(ID, '/:id')
}

function patternOf(facts: Facts | undefined): string | undefined {
  const { pattern, mount } = facts ?? {}
  const isKnown = typeof pattern === 'string' || pattern instanceof RegExp || Array.isArray(pattern)
  if (!isKnown) return undefined
  if (typeof mount !== 'string' || mount === '') return String(pattern)
  return withoutIds(mount) + (pattern === '/' ? '' : String(pattern))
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
  #last: Facts | undefined

  constructor(request: IncomingMessage, live: Live) {
    this.#method = request.method
    this.#url = request.url ?? ''
    this.#live = live
  }

  get fields(): Fields {
    const facts = this.#facts
    const method = this.#live?.request.method ?? this.#method
    return { method, path: this.#path, route: patternOf(facts), status: facts?.status, requestId: facts?.requestId }
  }

  get route(): string {
    return `${this.#method} ${patternOf(this.#facts) ?? withoutIds(this.#path)}`
  }

  get input(): unknown {
    const request = this.#live?.request
    const query = this.#url.slice(this.#path.length)
    const body = this.#live?.routing?.body ?? (request as Marked | undefined)?.body
    return { headers: request?.headers, query: query && new URLSearchParams(query), body }
  }

  get failedStatus(): number | undefined {
    return this.#live?.failedStatus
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

  /** For an Express that has none of our hooks. It forgets a router's path as an error leaves that router. */
  #guessRouting({ route, baseUrl }: Marked & IncomingMessage): Routing {
    const pattern = route?.path
    if (baseUrl || typeof pattern !== 'string' || /[*?{(]/.test(pattern)) return { pattern, mount: baseUrl }
    const partsOf = (path: string): string[] => path.split('/').filter(Boolean)
    const parts = partsOf(this.#path)
    const ofMount = parts.slice(0, Math.max(0, parts.length - partsOf(pattern).length))
    return { pattern, mount: ofMount.map((part) => `/${part}`).join('') }
  }

  get #facts(): Facts | undefined {
    if (!this.#live) return this.#last
    const { request, routing, sentStatus: status } = this.#live
    const { pattern, mount } = routing ?? this.#guessRouting(request)
    return { requestId: request.headers['x-request-id'], pattern, mount, status }
  }
}
