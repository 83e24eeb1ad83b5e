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
  /** Oldest first. The driver's count says how many of the newest are still unanswered. */
  readonly #sent: Statement[] = []
  /** How many have been sent behind the last that begins or ends a transaction. */
  #sinceChange = Number.POSITIVE_INFINITY
  #lastUse = now()

  constructor(pending: () => number) {
    this.#pending = pending
  }

  get times(): { idleTime: number; waitTime: number } {
    if (this.#pending() === 0) return { idleTime: now() - this.#lastUse, waitTime: 0 }
    this.touch()
    return { idleTime: 0, waitTime: now() - this.sentAt }
  }

  get lastUse(): number {
    return this.#lastUse
  }

  /** When the statement that the server is answering was sent. */
  get sentAt(): number {
    return this.#sent[this.#answered]?.at ?? now()
  }

  /** Who sent that statement, and then each of those behind it. */
  get senders(): Scope[] {
    return this.#sent.slice(Math.max(0, this.#answered)).flatMap(({ sender }) => sender ?? [])
  }

  /** Whether a statement is queued that will change what the server says now. */
  get isAboutToChange(): boolean {
    return this.#sinceChange < this.#pending() - 1
  }

  touch(): void {
    this.#lastUse = now()
  }

  onSend(verb: Verb, sender?: Scope): void {
    this.touch()
    while (this.#sent.length > this.#pending()) this.#sent.shift()
    this.#sinceChange = verb === 'begin' || endsTransaction(verb) ? 0 : this.#sinceChange + 1
    this.#sent.push({ at: this.#lastUse, sender })
  }

  get #answered(): number {
    return this.#sent.length - Math.max(1, this.#pending())
  }
}
