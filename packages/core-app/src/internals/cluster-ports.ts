import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { Server } from 'node:net'
import { setImmediate, setTimeout as sleep } from 'node:timers/promises'
import { read, wrapMethod } from '@athenaeum/exceptions/integration'

interface Handle {
  onconnection: (...args: unknown[]) => void
  hasRef(): boolean
  close(): void
}

const LISTENED = 'tracing:net.server.listen:asyncEnd'
const MAX_BACKLOG_TURNS = 512

/** The ports on which a primary accepts connections for its workers. Node.js has no public way to them. One that we don't find closes with the last worker. */
export class Ports {
  #handles: Handle[] = []
  #isWatching = false

  /** The cluster module listens with a server, and then takes that server's handle away. */
  readonly #onListened = (message: unknown): void => {
    const server = read(message, 'server') as Server
    const handle = read(server, '_handle') as Handle
    const keepIfTaken = (): void => {
      const isKnown = ['onconnection', 'hasRef', 'close'].every((name) => typeof read(handle, name) === 'function')
      if (isKnown && read(server, '_handle') === null)
        this.#handles = [...this.#handles, handle].filter((one) => one.hasRef())
    }
    server.once('listening', () => process.nextTick(keepIfTaken))
  }

  watch(): void {
    if (!this.#isWatching) subscribe(LISTENED, this.#onListened)
    this.#isWatching = true
  }

  stopWatching(): void {
    unsubscribe(LISTENED, this.#onListened)
    this.#isWatching = false
  }

  async close(delay: number): Promise<void> {
    if (delay > 0) await sleep(delay, undefined, { ref: false })
    await Promise.all(this.#handles.map(closeWhenEmpty))
  }
}

/** Closing a port resets the connections that the kernel has completed, and Node.js may take only one in each turn. */
async function closeWhenEmpty(handle: Handle): Promise<void> {
  let hasAccepted = true
  wrapMethod(handle, 'onconnection', (onconnection) => (...args) => {
    hasAccepted = true
    onconnection().apply(handle, args)
  })
  await setImmediate()
  for (let turn = 0; hasAccepted && turn < MAX_BACKLOG_TURNS; turn++) {
    hasAccepted = false
    await setImmediate()
  }
  handle.close()
}
