import type { ExceptionContext, Fields } from '@athenaeum/exceptions'
import type { Supervisor, Unit } from '@athenaeum/exceptions/integration'
import { ClientDrain } from './drain.js'
import type { Listener } from './listeners.js'

const drains = new WeakMap<Supervisor, ClientDrain>()
const ofServer = new WeakMap<object, Messages>()

/** Runs the listeners of a server's long-lived connections, each call as a unit of work. */
export class Messages {
  #supervisor: Supervisor

  private constructor(supervisor: Supervisor) {
    this.#supervisor = supervisor
  }

  /** Returns nothing if the server has its hooks already. They then serve this application. */
  static attach(supervisor: Supervisor, server: object): Messages | undefined {
    if (!drains.has(supervisor)) drains.set(supervisor, new ClientDrain(supervisor))
    const present = ofServer.get(server)
    if (present) present.#supervisor = supervisor
    else ofServer.set(server, new Messages(supervisor))
    return present ? undefined : ofServer.get(server)
  }

  /** An application's servers share one. */
  get drain(): ClientDrain {
    return drains.get(this.#supervisor) as ClientDrain
  }

  /** A message is a request, so that a promise which its listener drops also fails it alone. */
  deliver(fields: Fields, listener: Listener, self: unknown, args: unknown[]): unknown {
    if (this.drain.isDetached) return listener.apply(self, args)
    return callIn(this.#supervisor.open('request', { fields }), listener, self, args)
  }

  /**
   * Calls a `connection` listener. Its promise and its timers may last as long as the connection, so the drain
   * waits for neither. If it fails, it may have been checking who the client is, and `refuse` closes that client.
   */
  welcome(fields: Fields, refuse: () => void, listener: Listener, self: unknown, args: unknown[]): unknown {
    if (this.drain.isDetached) return listener.apply(self, args)
    // An error of any other origin was left to the program's own listener, and so is the client.
    const conclude = ({ origin }: ExceptionContext): void => (origin === 'isolate' ? refuse() : undefined)
    const unit = this.#supervisor.open('job', { fields, conclude })
    const result = callIn(unit, listener, self, args)
    unit.abandon()
    return result
  }
}

/** A listener that returns no promise may go on in callbacks, and an error in those is still its own. */
function callIn(unit: Unit, listener: Listener, self: unknown, args: unknown[]): unknown {
  let result: unknown
  try {
    result = unit.call(listener, self, args)
    return result
  } finally {
    const finish = (): void => unit.finish()
    if (result instanceof Promise) void result.then(finish, finish)
    else unit.abandon()
  }
}
