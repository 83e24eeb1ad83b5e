import { CleanupHandler, currentScope, type ExceptionContext } from '@athenaeum/exceptions'
import { invalid, wrapMethod } from '@athenaeum/exceptions/integration'

interface Session {
  close(): unknown
  /** Names it in reports. */
  readonly name?: string
}

/** A request as express-session leaves it. */
interface SessionRequest {
  session?: { save?(done: (error?: unknown) => void): unknown }
  sessionID?: string | undefined
}

/** Closes the session if the current scope fails. Returns a function to call once you have closed it yourself. */
export function trackSession(session: Session): () => void {
  if (typeof session?.close !== 'function') {
    throw invalid('The argument of trackSession()', 'an object with a close() method', session)
  }
  const name = typeof session.name === 'string' ? `the session ${session.name}` : 'a session'
  return currentScope().track({ kind: 'session', name, cleanup: () => session.close() })
}

/** Closes the tracked sessions of the scope that failed, and its express-session, which needs no tracking. */
export class ClosesSessions extends CleanupHandler {
  static readonly isOptionalAtExit = true
  readonly #save: boolean

  /** With `save`, what a failed request changed in its express-session is kept. By default it is dropped. */
  constructor(options: { save?: boolean } = {}) {
    super()
    if (typeof options !== 'object' || !options) throw invalid('ClosesSessions: options', 'an object', options)
    const { save = false, ...others } = options
    const [unknown] = Object.keys(others)
    if (unknown) throw invalid('ClosesSessions: the name of an option', '"save"', unknown)
    if (typeof save !== 'boolean') throw invalid('ClosesSessions: options.save', 'true or false', save)
    this.#save = save
  }

  cleanup(_exception: Error, { scope, http, timeLimit }: ExceptionContext): Promise<void> | undefined {
    const request = http?.request as SessionRequest | undefined
    // With the program's own answer, express-session has already saved it, and the program may do so again.
    if (typeof request?.session?.save === 'function' && !http?.answered) {
      scope.track({ kind: 'session', name: "the request's session", cleanup: () => this.#close(request) })
    }
    return scope.cleanUp('session', timeLimit)
  }

  #close(request: SessionRequest): Promise<void> | undefined {
    const { session } = request
    const save = session?.save?.bind(session)
    // The failed code may still be running, and must not store its half-made changes later.
    wrapMethod(session as object, 'save', () => (done) => (done as (() => void) | undefined)?.())
    if (this.#save) return new Promise((resolve, reject) => save?.((error) => (error ? reject(error) : resolve())))
    // With no id, express-session sends no cookie for a session that was never stored.
    request.sessionID = undefined
    return undefined
  }
}
