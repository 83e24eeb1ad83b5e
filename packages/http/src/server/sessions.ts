import type { Http2Session } from 'node:http2'
import { clearTimeout, setTimeout } from 'node:timers'
import { LINGER } from './keep-alive.js'

/** Resolves when all that the client had sent by now has arrived, or it has had its time. */
function roundTrip(session: Http2Session): Promise<void> {
  return new Promise((resolve) => {
    if (session.destroyed) return resolve()
    const timer = setTimeout(resolve, LINGER)
    session.ping(() => resolve(clearTimeout(timer)))
  })
}

/** Ends HTTP/2 connections. GOAWAY lets open streams finish, and refuses later ones, which a client may retry. */
export class Sessions {
  readonly #open = new Set<Http2Session>()
  #isEnding = false

  add(session: Http2Session): void {
    if (this.#open.has(session)) return
    this.#open.add(session)
    session.once('close', () => this.#open.delete(session))
    if (this.#isEnding) void roundTrip(session).then(() => session.close())
  }

  /** Takes in the streams that are on their way. Resolves whether there was any client to wait for. */
  async catchUp(): Promise<boolean> {
    return (await Promise.all([...this.#open].map(roundTrip))).length > 0
  }

  end(): void {
    this.#isEnding = true
    for (const session of this.#open) session.close()
  }
}
