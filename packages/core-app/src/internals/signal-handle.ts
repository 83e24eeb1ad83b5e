// This runs in the watchdog's thread, and travels there as text. So it may use no import and no outer name.

interface SignalHandle {
  onsignal: (signal: number) => void
  start(signal: number): void
  close(): void
}

export type Require = (id: string) => { internalBinding(name: string): { Signal: new () => SignalHandle } }

interface Shared {
  readonly memory: Int32Array
  readonly slots: Record<'signals' | 'requested' | 'applied', number>
}

/** Node.js gives signals to the main thread alone, but the handle behind them works on any thread's loop. */
export function hearSignals({ memory, slots }: Shared, require: Require, onSignal: (signal: number) => void): void {
  const handles = new Map<number, SignalHandle>()
  let Signal: new () => SignalHandle
  try {
    Signal = require('internal/test/binding').internalBinding('signal_wrap').Signal
  } catch {
    // Without it a block is still reported, and a shutdown that began before it still has its deadline.
    return
  }
  Atomics.store(memory, slots.applied, -1)
  globalThis.process.getBuiltinModule('node:worker_threads').parentPort?.on('message', () => {
    const change = Atomics.load(memory, slots.requested)
    const wanted = Atomics.load(memory, slots.signals)
    for (let signal = 1; signal < 31; signal++) {
      const isWanted = (wanted & (1 << signal)) !== 0
      if (isWanted === handles.has(signal)) continue
      // A handle is started once and then closed, as Node.js does it. A second start aborts the process.
      handles.get(signal)?.close()
      handles.delete(signal)
      if (!isWanted) continue
      const handle = Object.assign(new Signal(), { onsignal: onSignal })
      handle.start(signal)
      handles.set(signal, handle)
    }
    Atomics.store(memory, slots.applied, change)
    Atomics.notify(memory, slots.applied)
  })
}
