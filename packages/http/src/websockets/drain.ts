import type { EventEmitter } from 'node:events'
import { setImmediate, setTimeout as sleep } from 'node:timers/promises'
import type { Drain, Source, Supervisor } from '@athenaeum/exceptions/integration'
import { now } from '@athenaeum/exceptions/internal'
import type { Client } from './client.js'

/** A client that has just sent a message may be about to send the next. */
const QUIET = 100
/** How long a silent client has to answer our close. One that has vanished never does. */
const PATIENCE = 300
/** The shares of the drain for which new messages are served, and by which the clients are closed in any case. */
const SERVING = 0.25
const FINISHING = 0.85

/** Closes an application's clients at termination, once their messages are done. It is a source while it has any. */
export class ClientDrain implements Source {
  readonly name = 'WebSocket clients'
  readonly #supervisor: Supervisor
  /** Each client, and a promise for its close. */
  readonly #clients = new Map<Client, Promise<void>>()
  #removeSource: (() => void) | undefined
  #lastMessageAt = Number.NEGATIVE_INFINITY
  #servesUntil = Number.POSITIVE_INFINITY
  #isClosing = false
  #isDetached = false

  constructor(supervisor: Supervisor) {
    this.#supervisor = supervisor
    supervisor.addSource({
      detach: () => {
        this.#isDetached = true
      },
    })
  }

  /** Whether the application has been destroyed. */
  get isDetached(): boolean {
    return this.#isDetached
  }

  get hasBegun(): boolean {
    return this.#servesUntil !== Number.POSITIVE_INFINITY
  }

  /** `connection` emits `close` when the client is gone. */
  add(client: Client, connection: EventEmitter): void {
    const closed = new Promise<void>((resolve) => {
      connection.once('close', () => {
        this.#clients.delete(client)
        if (this.#clients.size === 0) this.#removeSource?.()
        resolve()
      })
    })
    this.#clients.set(client, closed)
    this.#removeSource = this.#supervisor.addSource(this)
  }

  onMessage(client: Client): void {
    this.#lastMessageAt = now()
    // Clients that never stop sending would leave no moment at which all is done.
    if (this.#lastMessageAt > this.#servesUntil && !this.#isClosing) client.pause()
  }

  async drain(drain: Drain): Promise<void> {
    const { timeLimit } = drain
    this.#servesUntil = now() + timeLimit * SERVING
    await Promise.race([this.#quiet(drain), sleep(timeLimit * FINISHING, undefined, { ref: false })])
    this.#isClosing = true
    // An upgrade that was under way may bring another meanwhile.
    while (this.#clients.size > 0) await Promise.all([...this.#clients].map((entry) => this.#close(...entry)))
  }

  cut(): void {
    for (const client of this.#clients.keys()) client.destroy()
  }

  #hasHeardWithin(ms: number): boolean {
    return now() - this.#lastMessageAt < ms
  }

  async #quiet(drain: Drain): Promise<void> {
    await drain.idle()
    while (this.#hasHeardWithin(QUIET) && !this.#isClosing) {
      await sleep(QUIET / 4)
      await drain.idle()
    }
  }

  async #close(client: Client, closed: Promise<void>): Promise<void> {
    client.goAway()
    do {
      await Promise.race([closed, sleep(PATIENCE, undefined, { ref: false })])
      // After a stall, timers run before sockets are read.
      await setImmediate()
      if (!this.#clients.has(client)) return
    } while (client.isWriting() || this.#hasHeardWithin(PATIENCE))
    client.destroy()
    await closed
  }
}
