/** One long-lived connection, as the drain sees it. */
export interface Client {
  /** Whether output is still on its way to it. */
  isWriting(): boolean
  /** Stops reading. What it sends from now on waits in the socket. */
  pause(): void
  /** Tells it to reconnect elsewhere, and reads on until it agrees. */
  goAway(): void
  destroy(): void
}

/** A connection of `ws`, which socket.io uses too. */
export interface WebSocket {
  readonly bufferedAmount: number
  readonly _socket: Pausable
  /** From ws 8.4 on. */
  pause?(): void
  resume?(): void
  close(code: number): void
  terminate(): void
}

interface Pausable {
  pause?(): unknown
  resume?(): unknown
}

const GOING_AWAY = 1001

export function clientOf(socket: WebSocket): Client {
  const input: Pausable = socket.pause ? socket : socket._socket
  return {
    isWriting: () => socket.bufferedAmount > 0,
    pause: () => void input.pause?.(),
    goAway() {
      socket.close(GOING_AWAY)
      input.resume?.()
    },
    destroy: () => socket.terminate(),
  }
}

/** The upgrade requests of socket.io, whose own adapter covers the `ws` connections beneath it. */
export const ofSocketIo: WeakSet<object> = new WeakSet()
