import type { ConnectionControls, ConnectionEvents } from './controls.js'

/** Where a driver's hooks send their events. */
export interface Relay {
  events: ConnectionEvents
}

const adapted = new WeakMap<object, Relay & { controls?: ConnectionControls }>()

export function relayOf(connection: object): Relay | undefined {
  return adapted.get(connection)
}

/** Hooks a connection once. One that seemed to have no pool may be lent by one later, which then gets its events. */
export function adaptOnce(
  connection: object,
  events: ConnectionEvents,
  hook: (relay: Relay) => ConnectionControls,
): ConnectionControls {
  const relay = adapted.get(connection) ?? { events }
  // What was open while the pool set it up is no longer the first tracker's.
  if (relay.events !== events) relay.events.inTransaction(false)
  relay.events = events
  adapted.set(connection, relay)
  relay.controls ??= hook(relay)
  return relay.controls
}
