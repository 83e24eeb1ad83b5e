import type { Origin } from '../contracts/exception-context.js'
import type { Fields } from '../contracts/logger.js'
import type { Resource, Scope } from '../contracts/scope.js'
import { type Borrower, type Lender, verdictOn } from '../loans/review.js'
import { now } from '../time/time.js'
import { Frame, type Role } from './frames.js'
import { newId } from './id.js'
import { List } from './list.js'
import { cleanUp, type Holding, hold, outstanding } from './resources.js'
import type { Unit, Work } from './supervision.js'
import { noteThrower, throwerOf } from './throwers.js'
import { endAfterTurn } from './turn.js'

export interface Reported {
  readonly thrown: unknown
  readonly id: string
  readonly printed: boolean
  readonly recorded: boolean
  /** What its record said is to be undone. */
  readonly cleanup: readonly string[] | undefined
}

/** The application that a scope belongs to. */
export interface Manager extends Lender {
  fail(thrown: unknown, scope: WorkScope, origin: Origin): Promise<boolean>
  report(thrown: unknown, scope: WorkScope, origin: Origin, fields?: Fields): void
  /** Takes back now what the rule would take after the grace. */
  settleLoans(scope: WorkScope): Promise<void>
  /** Offers an error that was caught in the scope. False means that it must stay uncaught. */
  take(thrown: unknown, scope: WorkScope, as: 'uncaughtException' | 'unhandledRejection'): boolean
  /** The scope has failed or is over, and holds something. */
  watchLoans(scope: WorkScope): void
  /** The scope is about to end, and its work went badly with no error in sight. */
  onGivenUp(scope: WorkScope): void
  /** Whether a holding is not to be cleaned, because the exit will undo it. */
  leavesToExit(holding: Holding): boolean
  /** The drain need not wait for the scope any longer. If `isOver`, its work has also ended. */
  release(scope: WorkScope, isOver: boolean): void
}

let activeScopes = 0
let newestScope = 0
/** Each `run` call has a scope of its own, so that it can fail alone, but they all hold the same resources. */
const processHoldings = new List<Holding>()

/** The one class behind `Scope` and `Unit`, with the members that only an application uses. */
export class WorkScope implements Unit, Borrower {
  readonly kind: Scope['kind']
  work: Work
  readonly manager: Manager | undefined
  failed = false
  /** The run of the handlers for this scope's first failure. */
  recovery: Promise<boolean> | undefined
  /** Whether that run is under way. */
  isInHandlers = false
  /** The exceptions that have had their record. */
  reported: Reported[] | undefined
  /** The last error that a driver or an outbound call handed to its code, with the statement that caused it. */
  likelyCause: { readonly error: unknown; readonly sql?: unknown } | undefined
  /** Whether any of its resources has been cleaned up. */
  isRolledBack = false
  /** Takes it off its application's list of open scopes, while it is there. */
  unlist: (() => void) | undefined
  /** Whether an error in one of its parts makes it a failure, however it ends. */
  hasFailedPart = false
  /** How many of its parts are known to be running. They may outlast its answer. */
  runningParts = 0
  readonly openedAt: number = now()
  #waits = 0
  #waitingSince: number | undefined
  #leftAt: number | undefined
  #failingSince: number | undefined
  #failure: Borrower['failure']
  #state: 'active' | 'inactive' | 'ended' = 'active'
  readonly #frame: Frame = new Frame(this)
  /** Its number, if no other request or job was at work when it began. */
  readonly #aloneSince: number | undefined
  #id: string | undefined
  #holdings: List<Holding> | undefined

  constructor(kind: Scope['kind'] = 'job', work: Work = {}, manager?: Manager) {
    this.kind = kind
    this.work = work
    this.manager = manager
    if (kind === 'process') this.#holdings = processHoldings
    else newestScope++
    if (kind !== 'process' && ++activeScopes === 1) this.#aloneSince = newestScope
  }

  get id(): string {
    this.#id ??= newId()
    return this.#id
  }

  get fields(): Fields {
    return this.work.fields ?? {}
  }

  get ended(): boolean {
    return this.#state === 'ended'
  }

  /** True for a request or job of an application, until it ends. */
  get isOpenUnit(): boolean {
    return this.manager !== undefined && this.kind !== 'process' && !this.ended
  }

  get waitingSince(): number | undefined {
    return this.#waitingSince
  }

  get leftAt(): number | undefined {
    return this.#leftAt
  }

  /** When its latest error came. While a framework has that error, it is not yet known to be a failure. */
  get failingSince(): number | undefined {
    return this.#failingSince
  }

  get failure(): Borrower['failure'] {
    return this.#failure
  }

  get isFailing(): boolean {
    return this.#failingSince !== undefined
  }

  /** Whether its work ended badly, though we saw no error. */
  get isGivenUp(): boolean {
    return this.#failure !== undefined && !this.failed
  }

  get isEntered(): boolean {
    return this.#frame.isEntered
  }

  get isActive(): boolean {
    return this.#state === 'active'
  }

  /** Whether no other request or job is at work. */
  get isAlone(): boolean {
    return activeScopes <= (this.kind !== 'process' && this.isActive ? 1 : 0)
  }

  /** Whether no other has been at work since this one began. */
  get hasBeenAlone(): boolean {
    return this.kind === 'process' ? this.isAlone : this.#aloneSince === newestScope
  }

  /** What it holds that is still open, newest first. */
  get holdings(): Holding[] {
    if (!this.#holdings?.size) return []
    const isForeign = ({ scope }: Holding): boolean => ![undefined, this.manager].includes((scope as WorkScope).manager)
    return outstanding(this.#holdings).filter((holding) => !this.manager || !isForeign(holding))
  }

  /** Only for adapters that were written against an earlier release. */
  disown(_timer: object): void {}

  run<T>(callback: () => T, role: Role = 'work'): T {
    const frame = role === 'work' ? this.#frame : new Frame(this, role)
    const outer = frame.enter()
    try {
      return callback()
    } finally {
      frame.leave(outer)
    }
  }

  call<This, Args extends unknown[], Result>(
    callback: (this: This, ...args: Args) => Result,
    self: This,
    args: Args,
    role: Role = 'work',
  ): Result | undefined {
    const frame = role === 'work' ? this.#frame : new Frame(this, role)
    const outer = frame.enter()
    try {
      const result = callback.apply(self, args)
      const isUnit = this.manager !== undefined && this.kind !== 'process'
      // The caller gets the promise as it is: if it waits for it, it must still learn of the failure.
      if (isUnit && result instanceof Promise)
        result.catch((thrown: unknown) => this.#take(thrown, 'unhandledRejection'))
      return result
    } catch (thrown) {
      return this.#take(thrown, 'uncaughtException')
    } finally {
      frame.leave(outer)
    }
  }

  track(resource: Resource): () => void {
    this.#holdings ??= new List()
    const untrack = hold(resource, this, this.#holdings)
    if (this.#failure || !this.isActive) this.manager?.watchLoans(this)
    return untrack
  }

  cleanUp(kind: string, ms = 5000): Promise<void> | undefined {
    const due = this.holdings.filter((holding) => holding.resource.kind === kind && this.#isDue(holding))
    if (due.length === 0) return undefined
    this.isRolledBack = true
    return cleanUp(due, ms)
  }

  report(thrown: unknown): void {
    this.manager?.report(thrown, this, this.origin)
  }

  fail(thrown: unknown, origin: Origin = this.origin): Promise<boolean> {
    return this.manager?.fail(thrown, this, origin) ?? Promise.resolve(false)
  }

  /** Returns the function that ends this wait. */
  beginWait(): () => void {
    let isOver = false
    if (this.#waits++ === 0) this.#waitingSince = now()
    return () => {
      if (!isOver && --this.#waits === 0) this.#waitingSince = undefined
      isOver = true
    }
  }

  setFailing(isFailing: boolean): void {
    if (this.#failure === 'fatal') return
    if (isFailing) this.#failingSince = now()
    else if (!this.#failure) this.#failingSince = undefined
  }

  noteFailure(failure: 'fatal' | 'dealtWith'): void {
    if (this.#failure === 'fatal') return
    this.#failure = failure
    if (failure === 'fatal' || !this.isFailing) this.#failingSince = now()
    if (this.#holdings?.size) this.manager?.watchLoans(this)
  }

  finish(result: 'ok' | 'failed' = 'ok'): void {
    if (result === 'failed') this.noteFailure('dealtWith')
    this.#deactivate()
    this.manager?.release(this, true)
  }

  async settle(): Promise<void> {
    await this.recovery
    this.end()
    await this.manager?.settleLoans(this)
  }

  abandon(): void {
    this.#deactivate()
    this.manager?.release(this, false)
  }

  end(): void {
    if (this.kind === 'process' || this.#state === 'ended') return
    this.#deactivate()
    if (this.isGivenUp) this.manager?.onGivenUp(this)
    this.#state = 'ended'
    this.likelyCause = undefined
    if (this.#holdings?.size) for (const { resource } of this.holdings) resource.onScopeEnd?.()
    this.work.onEnd?.()
    this.work = this.work.afterEnd ?? this.work
  }

  /**
   * Ends it after this turn of the event loop. When an async route responds and then throws, Node.js closes the
   * response first and announces the rejection second, and it must still be that request's.
   */
  endSoon(): void {
    if (this.kind !== 'process' && !this.ended) endAfterTurn(this)
  }

  get origin(): Origin {
    return this.kind === 'request' ? 'request' : 'isolate'
  }

  #take(thrown: unknown, as: 'uncaughtException' | 'unhandledRejection'): undefined {
    // A queue starts the next request's task from inside this one's callback.
    const owner = (throwerOf(thrown) as WorkScope | undefined) ?? this
    if (owner.manager?.take(thrown, owner, as)) return undefined
    noteThrower(thrown, this)
    throw thrown
  }

  /** What is not due yet stays tracked, and the application looks at it again. */
  #isDue(holding: Holding): boolean {
    if (this.manager?.leavesToExit(holding)) return false
    const usage = holding.resource.usage?.()
    // With no failure noted, it is the program that has called for the cleanup.
    if (!usage || !this.#failure) return true
    return this.#failure === 'fatal' && verdictOn(this, usage) === 'take'
  }

  #deactivate(): void {
    if (this.kind === 'process' || this.#state !== 'active') return
    if (this.hasFailedPart) this.noteFailure('dealtWith')
    this.#state = 'inactive'
    this.#leftAt = now()
    activeScopes--
    if (this.#holdings?.size) this.manager?.watchLoans(this)
  }
}
