import type { ExceptionContext, HttpContext, Origin } from '../chain/exception-context.js'
import { invalid } from '../errors/athenaeum-error.js'
import { read } from '../errors/inspection.js'
import type { Fields } from '../reporting/logger.js'
import type { Scope } from './scope.js'

/** What an adapter says about one request, message or job. */
export interface Work {
  /** Added to its reports. Read only when one is written, so it may be a getter. */
  readonly fields?: Fields | undefined
  readonly http?: HttpContext | undefined
  /** True for an error that only says that the other side is gone. It is cleaned up after, but not reported. */
  isHangUp?(thrown: unknown): boolean
  /** Called at the first failure, before any handler. */
  halt?(): void
  /** Called when the handlers are done: the time to answer. */
  conclude?(context: ExceptionContext, verdict: 'handled' | 'unhandled' | 'cutOff'): void
}

/** A scope, as the adapter that opened it sees it. The drain waits until it is finished or abandoned. */
export interface Unit extends Scope {
  /** Reports, then runs the chain. Resolves whether a handler handled it, and never rejects. */
  fail(thrown: unknown, origin?: Origin): Promise<boolean>
  /** The work is over. While the handlers run for it, that takes effect when they are done. */
  finish(): void
  /** Nobody waits for the work any more, but its code may still run, and an error in it is still its own. */
  abandon(): void
}

/** Something that brings new work, such as a server or a queue worker. */
export interface Source {
  /** Stops taking work. Resolves when the last of it has left. */
  drain?(): unknown
  /** The drain is over: ends whatever is still connected. */
  cut?(): void
  /** The application is destroyed: undoes every change. */
  detach?(): void
}

/** The side of an application that adapters talk to. */
export interface Supervisor {
  /** While handling is off, an adapter must leave errors to its library. */
  readonly enabled: boolean
  /** True from the end of the boot until termination begins. */
  readonly ready: boolean
  open(kind: 'request' | 'job', work: Work): Unit
  /** Returns a function that removes it. Adding a source twice does nothing. */
  addSource(source: Source): () => void
}

/** `Application` from `@athenaeum/core-app` fits. */
export interface Host {
  readonly signal: AbortSignal
}

export const SUPERVISOR: symbol = Symbol.for('athenaeum.supervisor')

/** `name` is what the error calls `app` if that is no application. */
export function supervisorOf(app: Host, name = 'The argument of supervisorOf()'): Supervisor {
  const supervisor = read(app, SUPERVISOR)
  if (!supervisor) throw invalid(name, 'an Application', app)
  return supervisor as Supervisor
}
