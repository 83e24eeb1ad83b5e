import { AsyncResource } from 'node:async_hooks'
import type { EventEmitter } from 'node:events'
import { currentWorkScope, isRecovering } from '@athenaeum/exceptions/internal'

// The parts of `pg` that are used here. Declaring them keeps the driver out of our dependencies.

export type Callback = (error: unknown, result?: unknown, done?: (error?: unknown) => void) => void

export interface Client extends EventEmitter {
  readonly connection?: EventEmitter
  /** False while a query is under way. */
  readonly readyForQuery?: boolean
  query(...args: unknown[]): unknown
  release(discard?: unknown): void
}

export interface Pool extends EventEmitter {
  connect(callback?: Callback): unknown
  query(...args: unknown[]): unknown
  end(callback?: () => void): unknown
}

/**
 * pg calls back from a pooled socket, in the context of whoever opened it. This restores the caller's.
 * The call gets a tick of its own, because a throw would otherwise lose that context on its way up.
 */
export function inScope(callback: Callback): Callback {
  const scope = currentWorkScope()
  const role = isRecovering() ? 'recovery' : 'work'
  return AsyncResource.bind((...args: Parameters<Callback>) =>
    scope.run(() => process.nextTick(callback, ...args), role),
  )
}

/** The status in the server's last ReadyForQuery: `I` outside a transaction, `T` inside, `E` inside a failed one. */
const statuses = new WeakMap<Client, string>()

export function watchStatus(client: Client): void {
  if (statuses.has(client)) return
  // pg-native has no such connection. Its status stays unknown, and it is rolled back to be safe.
  statuses.set(client, client.connection ? 'I' : '?')
  client.connection?.prependListener('readyForQuery', ({ status }: { status: string }) => statuses.set(client, status))
}

export function statusOf(client: Client): string | undefined {
  return statuses.get(client)
}
