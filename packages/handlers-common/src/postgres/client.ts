import { type EventEmitter, errorMonitor } from 'node:events'
import { inScope } from '@athenaeum/exceptions'
import { wrapMethod } from '@athenaeum/exceptions/integration'
import type { ConnectionControls, ConnectionEvents } from '../connections/controls.js'
import { inheritsFrom } from '../connections/hooks.js'
import { adaptOnce, type Relay, relayOf } from '../connections/relay.js'
import { answerLocally, type QueryConfig } from './answer-locally.js'

type Callback = (error?: unknown) => void

/** The parts of `pg.Client` that are used here. Declaring them keeps the driver out of our dependencies. */
export interface Client extends EventEmitter {
  /** pg-native has none. */
  readonly connection?: EventEmitter & { readonly stream: { destroy(): void } }
  readonly readyForQuery?: boolean
  /** The name until 8.16. */
  readonly queryQueue?: unknown[]
  readonly _queryQueue?: unknown[]
  readonly _sentQueryQueue?: unknown[]
  /** Named `activeQuery` until 8.16. */
  readonly _activeQuery?: { readonly read?: unknown; readonly text?: unknown } | null
  readonly activeQuery?: Client['_activeQuery']
  readonly _queryable?: boolean
  readonly _connecting?: boolean
  readonly _ending?: boolean
  query: (sql: string, callback: Callback) => unknown
  release: Callback
  end(): unknown
}

interface Lending {
  /** The pool's own `release`, while the client is lent. */
  release: Callback | undefined
}

const lendings = new WeakMap<Client, Lending>()

export function lendingOf(client: Client): Lending {
  let lending = lendings.get(client)
  if (lending) return lending
  lending = { release: undefined }
  lendings.set(client, lending)
  return lending
}

/** With no listener, an error event would end the process. Adding ours only then leaves the listeners as they were. */
export function onUnheardError(emitter: EventEmitter, listener: (error: Error) => void): void {
  emitter.on(errorMonitor, () => {
    if (emitter.listenerCount('error') === 0) emitter.once('error', listener)
  })
}

export function warnDropped(what: string, error: Error): void {
  process.emitWarning(`PostgreSQL dropped ${what} connection: ${error.message}`, { code: 'ATHENAEUM_PG_DROPPED' })
}

/** Makes the callbacks among the arguments of `query()` run in the caller's scope. */
function bindCallbacks(args: unknown[]): void {
  const query = args[0] as QueryConfig
  for (let index = 1; index < args.length; index++) {
    if (typeof args[index] === 'function') args[index] = inScope(args[index] as Callback)
  }
  if (typeof query === 'string' || typeof query.callback !== 'function') return
  if (query.submit) query.callback = inScope(query.callback)
  else if (!args.some((arg) => typeof arg === 'function')) args[2] = inScope(query.callback)
}

export function adaptPooledClient(client: Client, events: ConnectionEvents): ConnectionControls {
  let isHeard = false
  onUnheardError(client, (error) => {
    // A lost connection says so twice.
    if (!isHeard && !events.dropped(error)) warnDropped('a borrowed', error)
    isHeard = true
  })
  return adaptClient(client, events)
}

const hooked = new WeakSet<object>()

/** `target` is a client or the class's prototype. `adopt` is called for a client that nobody tracks yet. */
export function hookQuery(target: Client, adopt?: (client: Client) => Relay | undefined): void {
  if (inheritsFrom(hooked, target)) return
  hooked.add(target)
  wrapMethod(
    target,
    'query',
    (original) =>
      function (...args) {
        const client = this ?? target
        const events = (relayOf(client) ?? adopt?.(client))?.events
        if (!events || args[0] === null || args[0] === undefined) return original().apply(client, args)
        const sql = typeof args[0] === 'string' ? args[0] : (args[0] as QueryConfig).text
        const error = events.send(sql)
        bindCallbacks(args)
        return error ? answerLocally(args, error, events.isRedundant(sql)) : original().apply(client, args)
      },
  )
}

export function adaptClient(client: Client, events: ConnectionEvents): ConnectionControls {
  return adaptOnce(client, events, (relay) => hookClient(client, relay))
}

function hookClient(client: Client, relay: Relay): ConnectionControls {
  const { query } = Object.getPrototypeOf(client) as Client
  const queued = (): number =>
    ((client._queryQueue ?? client.queryQueue)?.length ?? 0) + (client._sentQueryQueue?.length ?? 0)
  const isClosed = (): boolean => client._queryable === false || client._ending === true
  const running = (): Client['_activeQuery'] => ('_activeQuery' in client ? client._activeQuery : client.activeQuery)

  hookQuery(client)
  client.connection?.prependListener('errorMessage', (error: unknown) => relay.events.failed(error, running()?.text))
  // `I` is outside a transaction, `T` inside, and `E` inside a failed one.
  client.connection?.prependListener('readyForQuery', ({ status }: { status: string }) => {
    // The first only says that the connection is open, and answers no statement.
    if (!client._connecting) relay.events.inTransaction(status !== 'I')
  })

  return {
    pending: () => queued() + (client.readyForQuery === false ? 1 : 0),
    rollback: (done) => void query.call(client, 'ROLLBACK', done),
    close(reason) {
      const lending = lendingOf(client)
      const { release } = lending
      lending.release = undefined
      const isBusy = client.readyForQuery === false
      release?.(reason)
      if (isBusy || !isClosed()) client.connection?.stream.destroy()
    },
    isClosed,
    isStreaming: () => typeof running()?.read === 'function',
  }
}
