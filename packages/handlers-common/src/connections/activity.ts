import type { Scope } from '@athenaeum/exceptions'
import { now } from '@athenaeum/exceptions/internal'
import type { Verb } from './statements.js'

interface Statement {
  readonly at: number
  readonly sender: Scope | undefined
}

export const endsTransaction = (verb: Verb): boolean => verb === 'commit' || verb === 'rollback'

/** The statements that are under way on one connection, and how long it has been without any. */
export class Activity {
  readonly #pending: () => number
  /** By number. The driver's count says how many of the newest are still unanswered. */
  readonly #sent = new Map<number, Statement>()
  #oldest = 0
  #next = 0
  #lastBeginOrEnd = -1
  #lastUse = now()

  constructor(pending: () => number) {
    this.#pending = pending
  }

  get times(): { idleTime: number; waitTime: number } {
    if (this.#pending() === 0) return { idleTime: now() - this.#lastUse, waitTime: 0 }
    this.touch()
    return { idleTime: 0, waitTime: now() - this.sentAt }
  }

  /** When the statement that the server is answering was sent. */
  get sentAt(): number {
    return this.#sent.get(this.#answered)?.at ?? now()
  }

  /** Who sent that statement, and then each of those behind it. */
  get senders(): Scope[] {
    return [...this.#sent].flatMap(([number, { sender }]) => (sender && number >= this.#answered ? sender : []))
  }

  /** Whether a statement is queued that will change what the server says now. */
  get isAboutToChange(): boolean {
    return this.#lastBeginOrEnd > this.#answered
  }

  touch(): void {
    this.#lastUse = now()
  }

  onSend(verb: Verb, sender?: Scope): void {
    this.touch()
    for (const unanswered = this.#next - this.#pending(); this.#oldest < unanswered; ) this.#sent.delete(this.#oldest++)
    if (verb === 'begin' || endsTransaction(verb)) this.#lastBeginOrEnd = this.#next
    this.#sent.set(this.#next++, { at: this.#lastUse, sender })
  }

  get #answered(): number {
    return this.#next - Math.max(1, this.#pending())
  }
}
