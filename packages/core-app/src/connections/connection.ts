import type { EventEmitter } from 'node:events'
import type { Scope } from '@athenaeum/exceptions'
import {
  Frame,
  isSameUser,
  noteThrower,
  processScope,
  scopeOf,
  unknownScope,
  type WorkScope,
} from '@athenaeum/exceptions/internal'
import { wrapForGood } from './wrap-for-good.js'

/**
 * Who has used a socket, a child process or a worker. Its events get a frame that points back here, and that
 * frame goes on to every promise and timer which they start. So no driver needs to be known.
 */
export class Connection {
  /** The one scope that has used it, or the unknown scope once there have been two. */
  #user: WorkScope = scopeOf(Frame.current)
  readonly #role = Frame.current?.role ?? 'work'
  /** A driver that sends from a callback of a connection may be sending what another scope had queued. */
  #hasSentFromCallback = Frame.current?.via !== undefined
  #frame: Frame | undefined
  #hasSentLast = false
  #hasReplied = false
  /** Between two borrowers of an HTTP agent. */
  #isFree = false

  get user(): WorkScope {
    return this.#user
  }

  get isShared(): boolean {
    return this.#user === unknownScope
  }

  get hasReplied(): boolean {
    return this.#hasReplied
  }

  /** One that many send to and that never answers, such as a log shipper's, waits for nothing. */
  get awaitsReply(): boolean {
    return this.#hasSentLast && (this.#hasReplied || !this.isShared)
  }

  belongsTo(scope: Scope): boolean {
    if (this.isShared || !isSameUser(this.#user, scope)) return false
    return !this.#hasSentFromCallback || this.#user.hasBeenAlone
  }

  noteReply(): void {
    this.#hasSentLast = false
    this.#hasReplied = true
  }

  /** Notes who calls the method by which `target` sends. */
  watchSends(target: object, method: 'write' | 'send' | 'postMessage', onFirstSend?: (message: unknown) => void): void {
    if (!Reflect.get(target, method)) return
    let isFirst = true
    wrapForGood[method](target, (send) => (...args) => {
      this.#noteUse()
      if (isFirst) {
        isFirst = false
        onFirstSend?.(args[0])
      }
      return send().apply(target, args)
    })
  }

  /** Runs the listeners of `emitter` in a frame that says where they come from. */
  watchEvents(emitter: EventEmitter, onEvent: (event: unknown) => void): void {
    wrapForGood.emit(emitter, (emit) => (...args) => {
      const event = args[0]
      this.#noteEvent(event)
      onEvent(event)
      const frame = this.#frameFrom(Frame.current)
      const outer = frame.enter()
      try {
        return emit().apply(emitter, args)
      } catch (thrown) {
        if (scopeOf(frame) === unknownScope) noteThrower(thrown, unknownScope)
        throw thrown
      } finally {
        frame.leave(outer)
      }
    })
  }

  #noteUse(): void {
    this.#hasSentLast = true
    if (this.isShared && !this.#isFree) return
    const frame = Frame.current
    if (this.#isFree) this.#user = scopeOf(frame)
    this.#isFree = false
    if (this.isShared) return
    if (frame?.via) this.#hasSentFromCallback = true
    const sender = frame?.via === this ? this.#user : scopeOf(frame)
    const isTakenFromReporter = this.#role === 'report' && frame?.role !== 'report'
    if (!isSameUser(this.#user, sender) || isTakenFromReporter) this.#user = unknownScope
  }

  #noteEvent(event: unknown): void {
    if (event === 'data' || event === 'readable' || event === 'message') this.noteReply()
    // An HTTP agent lends a socket to one request at a time, and gives it that request's context.
    if (event === 'free') {
      this.#isFree = true
      this.#hasSentFromCallback = this.#hasSentLast = false
    }
  }

  #frameFrom(current: Frame | undefined): Frame {
    const scope = current?.scope ?? processScope
    const role = current?.role ?? 'work'
    if (this.#frame?.scope !== scope || this.#frame.role !== role) this.#frame = new Frame(scope, role, this)
    return this.#frame
  }
}
