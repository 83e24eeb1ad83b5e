import type { Cluster } from 'node:cluster'
import { clearTimeout, setTimeout } from 'node:timers'
import { read } from '@athenaeum/exceptions/integration'
import { bringsConnection, HIDDEN_MESSAGE } from '../internals/cluster-messages.js'
import { loadedCluster } from '../internals/loaded-cluster.js'
import { listen, type Undo } from '../listeners/listen.js'
import type { Parts } from '../supervision/parts.js'
import { CLOSING, READY, STOP } from './messages.js'

/** A primary that is busy, or gone, holds a worker's drain no longer than this. */
const PATIENCE = 1000

/** pm2 is a primary too, and knows nothing of our messages. */
let doesPrimaryAnswer = false

function send(cmd: string): void {
  if (process.connected) process.send?.({ cmd }, undefined, undefined, () => {})
}

/** In a cluster's worker: takes the primary's request to stop as a signal, unless it has already had one. */
export function followPrimary({ lifecycle, handling }: Parts): Undo[] {
  const worker: Cluster['worker'] = loadedCluster()?.worker
  if (!worker) return []
  const onMessage = (message: unknown): void => {
    if (read(message, 'cmd') === READY) doesPrimaryAnswer = true
    if (read(message, 'cmd') !== STOP) return
    // A listener that only closes its server counts on the primary's exit to end the worker. Ours waits.
    process.channel?.unref()
    const hasHadSignal = lifecycle.isExiting || lifecycle.state.deferred === 'signal'
    if (hasHadSignal) return
    const { signals } = handling.settings.shutdown
    const signal = signals.find((one) => one === read(message, 'signal')) ?? signals[0] ?? 'SIGTERM'
    if (!process.emit(signal, signal)) process.kill(process.pid, signal)
  }
  // Node.js ends a worker as soon as its primary is gone, unless this is set. A shutdown has its own deadline.
  const onDisconnect = (): void => {
    if (lifecycle.isExiting) worker.exitedAfterDisconnect = true
  }
  worker.on('disconnect', onDisconnect)
  send(READY)
  return [listen(process, HIDDEN_MESSAGE, onMessage), () => void worker.off('disconnect', onDisconnect)]
}

/**
 * The primary accepts connections and queues them for its workers, and Node.js resets that queue when the last
 * worker closes its server. So a worker first asks, until no connection comes between the question and the answer.
 */
export async function takeQueuedConnections(): Promise<void> {
  if (!doesPrimaryAnswer || !process.connected) return
  let hasGotOne = false
  let timer: NodeJS.Timeout | undefined
  let stopListening: Undo | undefined
  await new Promise<void>((resolve) => {
    stopListening = listen(process, HIDDEN_MESSAGE, (message: unknown) => {
      if (bringsConnection(message)) hasGotOne = true
      if (read(message, 'cmd') !== CLOSING) return
      if (!hasGotOne || !read(message, 'isStopping')) return resolve()
      hasGotOne = false
      send(CLOSING)
    })
    timer = setTimeout(resolve, PATIENCE)
    send(CLOSING)
  })
  clearTimeout(timer)
  stopListening?.()
}
