import type { Server } from 'node:net'
import { inScope } from '@athenaeum/exceptions'
import { type Method, wrapMethod } from '@athenaeum/exceptions/integration'

/**
 * Closes a server once, however many ask. During termination the program's own `close()` only waits for ours:
 * Node.js would fail it for coming second, and if it came first, would reset requests that are on their way.
 */
export class Port {
  readonly #server: Server
  readonly #signal: AbortSignal
  readonly #undo: (() => void)[] = []
  /** The server's own methods. */
  #close!: () => Method<Server>
  #closeIdle: (() => Method<Server>) | undefined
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
    this.#wrap('close', (close) => {
      this.#close = close
      return (...args) => (this.#isOurs ? this.#join(args[0]) : close().apply(server, args))
    })
    this.#wrap('closeIdleConnections', (closeIdle) => {
      this.#closeIdle = closeIdle
      return () => (this.#isOurs ? undefined : this.closeIdle())
    })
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
    this.#wrap('address', (own) => () => own().call(this.#server) ?? address)
    if (this.#programsClose) this.#programsClose()
    else this.#server.close()
  }

  closeIdle(): void {
    this.#closeIdle?.().call(this.#server)
  }

  detach(): void {
    this.#state = 'free'
    for (const undo of this.#undo.splice(0).reverse()) undo()
  }

  #wrap(name: string, replace: (original: () => Method<Server>) => Method<Server>): void {
    if (name in this.#server) this.#undo.push(wrapMethod(this.#server, name, replace))
  }

  get #isOurs(): boolean {
    if (this.#state === 'closing') return true
    return this.#state === 'due' && this.#signal.aborted && this.#server.listening
  }

  #join(callback: unknown): Server {
    const server = this.#server
    const close = (): unknown => this.#close().call(server)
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
