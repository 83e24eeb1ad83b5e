import type { Exception, ExceptionContext, HttpContext, Origin } from '../contracts/exception-context.js'
import type { Fields } from '../contracts/logger.js'
import type { Scope } from '../contracts/scope.js'
import { invalid } from '../errors/athenaeum-error.js'
import { read } from '../errors/inspection.js'

/** What an adapter says about one request, message or job. */
export interface Work {
  /** Added to its reports. Read only when one is written, so it may be a getter. */
  readonly fields?: Fields | undefined
  readonly http?: HttpContext | undefined
  /** What requests of its kind have in common, such as `'GET /orders/:id'`. */
  readonly route?: string | undefined
  /** What it was given, such as headers and a body. What is under a secret's key there is removed from its records. */
  readonly input?: unknown
  /** Its status, if the program has answered with a 5xx. Unless an error of it is seen, that gets a record of its own. */
  readonly failedStatus?: number | undefined
  /** True while none of its answer has gone out. */
  readonly isSilent?: boolean
  /** True if its own library has caught the error that it fails with, so that the program would have lived on. */
  readonly isCaught?: boolean
  /** True for an error that only says that the other side is gone. It is cleaned up after, but not reported. */
  isHangUp?(thrown: unknown): boolean
  /** Called at the first failure, before any handler. */
  halt?(): void
  /** Called when the unit has ended. Its timers keep it in memory, so this is the time to let go of anything large. */
  onEnd?(): void
  /** Takes this one's place at that time. For work whose functions can reach something large, such as its input. */
  readonly afterEnd?: Work
  /** Called when the handlers are done: the time to answer. */
  conclude?(context: ExceptionContext, verdict: 'handled' | 'unhandled' | 'cutOff', exception: Exception): void
}

/** A scope, as the adapter that opened it sees it. The drain waits until it is finished or abandoned. */
export interface Unit extends Scope {
  /** True while code runs that entered it, so that a hot path need not enter it again. */
  readonly isEntered: boolean
  /** @deprecated Does nothing. Work lets go of what it holds in `onEnd`. */
  disown(timer: object): void
  /** Calls `callback` in this scope. What it throws or rejects with fails the unit, as with `inScope`. */
  call<This, Args extends unknown[], Result>(
    callback: (this: This, ...args: Args) => Result,
    self: This,
    args: Args,
  ): Result | undefined
  /** Says that its library has caught an error and may yet fail it, or else that the work has got over that. */
  setFailing(isFailing: boolean): void
  /** Whether that has been said, or it has failed. */
  readonly isFailing: boolean
  /** Reports without failing the unit. */
  report(thrown: unknown): void
  /** Reports, then runs the chain. Resolves whether a handler handled it, and never rejects. */
  fail(thrown: unknown, origin?: Origin): Promise<boolean>
  /**
   * The work is over. While the handlers run for it, that takes effect when they are done. Say `'failed'` if it
   * ended badly with no error in sight, as with a 5xx: a transaction that it leaves idle is then rolled back.
   */
  finish(result?: 'ok' | 'failed'): void
  /**
   * For finished work whose process may be frozen next. Writes its record, and rolls back what it left open without
   * waiting for the grace. Never rejects.
   */
  settle(): Promise<void>
  /** Nobody waits for the work any more, but its code may still run, and an error in it is still its own. */
  abandon(): void
}

/** What a source is told as the drain begins. */
export interface Drain {
  /** The milliseconds until what is still open is cut off. */
  readonly timeLimit: number
  /** Resolves when no request or job is open, and nothing that one left behind is pending. */
  idle(): Promise<void>
  /** Cuts off a unit that is only waiting, as a quiet event stream is. One with an open transaction is left alone. */
  dismiss(unit: Unit): void
}

/** Something that brings new work, such as a server or a queue worker. */
export interface Source {
  /** Names it in reports, such as `'the mail queue'`. */
  readonly name?: string
  /** True while it has work under way that is no unit. A crash then waits for its drain. */
  readonly isBusy?: boolean
  /** Stops taking work. Resolves when the last of it has left. */
  drain?(drain: Drain): unknown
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
  warn(fields: Fields, message: string): void
  /** Says what was covered or passed over. Written only under `ATHENAEUM_DEBUG`. */
  debug(fields: Fields, message: string): void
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
