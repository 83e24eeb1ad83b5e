import type { Context, HttpContext, Origin } from '../chain/context.js'
import type { Fields } from '../reporting/logger.js'
import type { Scope } from './scope.js'

/** The request or job behind a scope. */
export interface Work {
  /** Added to its reports. */
  readonly fields?: Fields | undefined
  readonly http?: HttpContext | undefined
  /** True for an error that only says that the other side is gone. It is cleaned up after, but not reported. */
  isHangUp?(thrown: unknown): boolean
  /** Called at the first failure, before any handler. */
  halt?(): void
  /** Called when the handlers are done. */
  conclude?(context: Context, verdict: 'handled' | 'unhandled' | 'cutOff'): void
}

/** A source of new work, such as a server. */
export interface Intake {
  /** Stops taking work. Resolves when the last of it has left. */
  drain?(): Promise<void>
  /** The drain is over: ends whatever is still connected. */
  cut?(): void
  /** The application is destroyed: undoes every change. */
  detach(): void
}

/** The side of an application that sources of work talk to. */
export interface Supervisor {
  readonly enabled: boolean
  readonly ready: boolean
  /** Termination waits for the scope until it is closed. */
  open(scope: Scope): void
  close(scope: Scope): void
  /** Reports, then runs the chain. Resolves whether a handler handled it, and never rejects. */
  fail(thrown: unknown, scope: Scope, origin: Origin): Promise<boolean>
  enlist(intake: Intake): void
  dismiss(intake: Intake): void
}
