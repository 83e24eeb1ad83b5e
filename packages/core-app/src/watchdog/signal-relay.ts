import { constants } from 'node:os'
import type { Worker } from 'node:worker_threads'
import { LAST_CALL } from '../cluster/messages.js'
import { listen, type Undo } from '../listeners/listen.js'
import { SLOTS } from './shared.js'

const MAX_WAIT = 1000

export type StopsOn = (signal: NodeJS.Signals, listeners: readonly object[]) => boolean

/**
 * Has the watcher hear exactly the signals that would begin a shutdown. A signal that it hears no longer ends the
 * process by default, so whoever removes the last listener and raises the signal must find it let go already.
 */
export function relaySignals(
  worker: Worker,
  memory: Int32Array,
  signals: readonly NodeJS.Signals[],
  stopsOn: StopsOn,
): Undo {
  const publish = (wanted: number): void => {
    const before = Atomics.exchange(memory, SLOTS.signals, wanted)
    if (wanted === before) return
    const change = Atomics.add(memory, SLOTS.requested, 1) + 1
    worker.postMessage(undefined)
    if ((before & ~wanted) === 0) return
    for (let applied = Atomics.load(memory, SLOTS.applied); applied !== 0 && applied !== change; ) {
      if (Atomics.wait(memory, SLOTS.applied, applied, MAX_WAIT) === 'timed-out') return
      applied = Atomics.load(memory, SLOTS.applied)
    }
  }
  /** `added` is not among the listeners yet. */
  const update = (event?: unknown, added: readonly object[] = []): void => {
    const stopping = signals.filter((signal) =>
      stopsOn(signal, [...process.listeners(signal), ...(signal === event ? added : [])]),
    )
    const isWorker = process.send !== undefined && LAST_CALL in constants.signals
    const wanted: NodeJS.Signals[] = isWorker ? [...stopping, LAST_CALL] : stopping
    publish(wanted.reduce((bits, signal) => bits | (1 << constants.signals[signal]), 0))
  }
  const isSignal = (event: unknown): boolean => signals.some((signal) => signal === event)
  let isOn = true
  const undo = [
    listen(process, 'newListener', (event: unknown, listener: object) => isSignal(event) && update(event, [listener])),
    listen(process, 'removeListener', (event: unknown) => {
      if (!isSignal(event)) return
      update()
      // signal-exit lowers its count only after it has removed its listeners.
      process.nextTick(() => isOn && update())
    }),
  ]
  update()
  return () => {
    isOn = false
    for (const stop of undo) stop()
    publish(0)
  }
}
