import type { Server } from 'node:net'
import { inScope } from '@athenaeum/exceptions'
import { type Method, Override } from './override.js'

/**
 * Closes a server once, however many ask. During termination the program's own `close()` only waits for ours:
 * Node.js would fail it for coming second, and if it came first, would reset requests that are on their way.
 */
export class Port {
  readonly #server: Server
  readonly #signal: AbortSignal
  readonly #close: Override
  readonly #closeIdle: Override | undefined
  #address: Override | undefined
  /** `due`: a drain will close it. `closing`: one has asked for that. `free`: it is the program's to close. */
  #state: 'due' | 'closing' | 'free' = 'free'
  /** The listeners that have heard `close`, once it has been emitted. */
  #told: Set<unknown> | undefined
  /** The program's own call, put off. It keeps its scope, so that the drain waits for what follows from it. */
  #programsClose: (() => unknown) | undefined

  /** `signal` fires when termination begins. */
  constructor(server: Server, signal: AbortSignal) {
    this.#server = server
    this.#signal = signal
    this.#close = new Override(server, 'close', (...args) =>
      this.#isOurs ? this.#join(args[0]) : this.#close.original.apply(server, args),
    )
    if ('closeIdleConnections' in server)
      this.#closeIdle = new Override(server, 'closeIdleConnections', () =>
        this.#isOurs ? undefined : this.closeIdle(),
      )
    if (server.listening) this.onListening()
  }

  onListening(): void {
    this.#state = this.#signal.aborted ? 'free' : 'due'
    this.#told = this.#programsClose = undefined
  }

  onClose(): void {
    this.#told = new Set(this.#server.rawListeners('close'))
  }

  close(): void {
    if (!this.#server.listening) return
    this.#state = 'closing'
    // A closed server has no address, and a request that is still running may read its port.
    const address = this.#server.address()
    this.#address ??= new Override(this.#server, 'address', () => this.#address?.original.call(this.#server) ?? address)
    if (this.#programsClose) this.#programsClose()
    else this.#server.close()
  }

  closeIdle(): void {
    this.#closeIdle?.original.call(this.#server)
  }

  detach(): void {
    this.#state = 'free'
    this.#close.undo()
    this.#address?.undo()
    this.#closeIdle?.undo()
  }

  get #isOurs(): boolean {
    if (this.#state === 'closing') return true
    return this.#state === 'due' && this.#signal.aborted && this.#server.listening
  }

  #join(callback: unknown): Server {
    const server = this.#server
    const close = (): unknown => this.#close.original.call(server)
    if (typeof callback === 'function') server.once('close', inScope(callback as Method))
    if (this.#told) process.nextTick(() => this.#tellLateListeners())
    else if (this.#state === 'due') this.#programsClose ??= inScope(close)
    else if (server.listening) close()
    return server
  }

  /** To emit `close` again would make the others do their work twice. */
  #tellLateListeners(): void {
    for (const listener of this.#server.rawListeners('close')) {
      if (this.#told?.has(listener)) continue
      this.#told?.add(listener)
      Reflect.apply(listener, this.#server, [])
    }
  }
}
