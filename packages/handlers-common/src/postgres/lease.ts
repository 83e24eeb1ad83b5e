import { currentScope, type Scope } from '@athenaeum/exceptions'
import { failScope } from '@athenaeum/exceptions/integration'
import { bounded, isRecovering, read, refusal } from '@athenaeum/exceptions/internal'
import { answerLocally } from './answer-locally.js'
import { type Callback, type Client, inScope, statusOf, watchStatus } from './driver.js'

const ROLLBACK_TIMEOUT = 2500

interface Observer {
  onRevoke(): void
  onEnd(): void
}

/**
 * One borrowing of a client, from the asking to the return. The borrower gets a stand-in for the client,
 * because the real one goes to the next borrower while a failed scope's code may still hold it.
 */
export class Lease {
  readonly scope: Scope
  readonly #observer: Observer
  #untrack: () => void
  /** Until the pool has answered. */
  #asker: Callback | undefined
  /** Until it is back in the pool. */
  #client: Client | undefined
  #returning: Promise<void> | undefined
  #isRevoked = false
  #isReleased = false
  #wasUsed = true
  /** Whether the latest query had to wait behind another. */
  #hasQueue = false
  #dropped: Error | undefined
  #onIdle: (() => void) | undefined

  constructor(scope: Scope, asker: Callback, observer: Observer) {
    this.scope = scope
    this.#asker = asker
    this.#observer = observer
    this.#untrack = this.#track()
  }

  /** The pool's answer. */
  grant(error: unknown, client: Client | undefined): void {
    const asker = this.#asker
    this.#asker = undefined
    // Not at once: the pool would serve the next in line, and a long line of failed scopes would overflow the stack.
    if (!asker) return queueMicrotask(() => client?.release())
    if (!client) {
      this.#giveBack()
      return asker(error, undefined, () => {})
    }
    this.#client = client
    watchStatus(client)
    client.on('error', this.#onDrop)
    asker(undefined, this.#standIn(client), this.#release)
  }

  /** Called at intervals while the pool is ending. */
  reclaimIfUnused(): void {
    const isLeaked = !this.#wasUsed && !this.#isRevoked && this.#client?.readyForQuery !== false
    this.#wasUsed = false
    if (!isLeaked) return
    process.emitWarning('A PostgreSQL client was never released, and was taken back so that the pool can end.', {
      code: 'ATHENAEUM_PG_LEAKED',
    })
    this.#revoke()?.catch(() => {})
  }

  #track(): () => void {
    return this.scope.track({
      kind: 'transaction',
      name: 'a PostgreSQL client',
      cleanup: () => {
        // The process may keep a client for life, to LISTEN or to hold an advisory lock. While that one has
        // nothing to roll back, it outlasts the failure of other code, for the program or a terminating callback.
        const isBystander = this.scope.kind === 'process' && !this.scope.failed && currentScope().failed
        if (!isBystander || !this.#isIdle) return this.#revoke()
        this.#untrack = this.#track()
        return undefined
      },
      discard: () => this.#giveBack(true),
    })
  }

  get #isIdle(): boolean {
    return this.#client?.readyForQuery === true && statusOf(this.#client) === 'I'
  }

  #standIn(client: Client): Client {
    const own: Record<PropertyKey, unknown> = {
      query: (...args: unknown[]) => this.#query(client, args),
      release: this.#release,
      end: (callback?: () => void) => {
        if (!this.#isBarred()) return (read(client, 'end') as (done?: () => void) => unknown).call(client, callback)
        return callback ? process.nextTick(callback) : Promise.resolve()
      },
    }
    return new Proxy(client, {
      get: (target, key) => (Object.hasOwn(own, key) ? own[key] : Reflect.get(target, key)),
      // Programs wrap query() and release() to time them. That must last for this borrowing only.
      set: (target, key, value) => Reflect.set(Object.hasOwn(own, key) ? own : target, key, value),
    })
  }

  #isBarred(): boolean {
    if (this.#isRevoked) return true
    const { scope } = this
    if (!scope.failed) return false
    // Requests that are draining may share a client that the process borrowed.
    return !this.#client || !(isRecovering() || (scope.kind === 'process' && currentScope() !== scope))
  }

  #query(client: Client, given: unknown[]): unknown {
    const [config] = given
    if (typeof read(config, 'callback') === 'function' && !read(config, 'submit') && given.length === 1) {
      return this.#query(client, [{ ...(config as object), callback: undefined }, read(config, 'callback')])
    }
    const args = given.map((arg) => (typeof arg === 'function' ? inScope(arg as Callback) : arg))
    const error = this.#isBarred() ? refusal('send a query') : this.#dropped
    if (error) return answerLocally(args, error)
    this.#wasUsed = true
    this.#hasQueue = !client.readyForQuery
    return client.query(...args)
  }

  readonly #release = (discard?: unknown): void => {
    if (this.#isRevoked || (this.#isReleased && (this.scope.failed || this.#dropped))) return
    if (this.#isReleased) throw new Error('Release called on client which has already been released to the pool.')
    this.#isReleased = true
    // `finally { client.release() }` runs before the error reaches us, so a transaction may still be open.
    if (discard) this.#giveBack(discard)
    else this.#return()?.catch(() => {})
  }

  #revoke(): Promise<void> | undefined {
    this.#isRevoked = true
    this.#observer.onRevoke()
    const asker = this.#asker
    this.#asker = undefined
    asker?.(refusal('lend a database client'), undefined, () => {})
    // A query that waits behind another may be a COMMIT, and only closing the connection stops it.
    if (!this.#client || (this.#hasQueue && !this.#client.readyForQuery)) this.#giveBack(true)
    return this.#return()
  }

  /** Returns the client with no transaction open. One that can't be rolled back is discarded. */
  #return(): Promise<void> | undefined {
    const client = this.#client
    if (this.#isIdle) this.#giveBack()
    else if (client) this.#returning ??= this.#rollBack(client)
    return this.#returning
  }

  async #rollBack(client: Client): Promise<void> {
    try {
      if (client.readyForQuery === false) {
        await new Promise<void>((resolve) => {
          this.#onIdle = resolve
          client.once('drain', resolve)
        })
      }
      if (!this.#client) return
      if (statusOf(client) !== 'I')
        await bounded(client.query('ROLLBACK') as Promise<unknown>, ROLLBACK_TIMEOUT, 'ROLLBACK')
      this.#giveBack()
    } catch (error) {
      this.#giveBack(true)
      throw error
    }
  }

  #giveBack(discard?: unknown): void {
    const client = this.#client
    this.#client = undefined
    this.#untrack()
    this.#observer.onEnd()
    this.#onIdle?.()
    client?.off('error', this.#onDrop).release(discard)
  }

  readonly #onDrop = (error: Error): void => {
    const { scope } = this
    // A program with a listener of its own, as pool.query() has, deals with it there.
    const isUnheard = this.#client?.listenerCount('error') === 1 && !this.#isReleased && !this.#isRevoked
    this.#dropped = error
    this.#giveBack(error)
    if (!isUnheard || scope.failed) return
    // Later, so that a query which this error has just failed can speak for itself first.
    setImmediate(() => {
      if (this.#isReleased || scope.failed) return
      if (!failScope(scope, error))
        process.emitWarning(`PostgreSQL dropped a borrowed connection: ${error.message}`, {
          code: 'ATHENAEUM_PG_DROPPED',
        })
    })
  }
}
