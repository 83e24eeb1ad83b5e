import { hearSignals, type Require } from '../internals/signal-handle.js'
import type { Call, WatcherData } from './shared.js'

// These functions run in a worker thread, and travel there as text, so that they work inside a bundle too.
// They may use no import and no outer name, not even a bare `process`,
// nor give a name to an inner function, which a bundler may wrap.

/** Runs a call on the main thread, in the middle of whatever JavaScript it is running. */
function interrupt({ key }: WatcherData, call: Call): void {
  const session = new (globalThis.process.getBuiltinModule('node:inspector').Session)()
  session.connectToMainThread()
  session.post('Runtime.evaluate', { expression: `globalThis[Symbol.for('${key}')]('${call}')`, silent: true })
  // A session that stays connected would make every exit wait for a debugger.
  session.disconnect()
}

/** For when the main thread does not answer, and so no logger can be reached. */
function write(level: string, message: string): void {
  try {
    globalThis.process
      .getBuiltinModule('node:fs')
      .writeSync(2, `${JSON.stringify({ time: new Date(), level, message })}\n`)
  } catch {
    // There is nowhere left to say it.
  }
}

function watch(data: WatcherData, require: Require, [ask, say, hear]: Helpers): void {
  const { memory, slots, tick, limit, timeout } = data
  /** Shorter stalls are no block, and an answer that takes longer than `PATIENCE` will not come. */
  const [STALL, PATIENCE] = [500, 2000]
  let lastLook = performance.now()
  /** Counts only the time in which this thread ran, so that a suspended process seems neither blocked nor late. */
  let clock = 0
  let beat = { count: 0, at: 0, isReported: false }
  let signal: { due: number; count: number } | undefined
  let deadline = Number.POSITIVE_INFINITY
  let call: { kind: Call; at: number; isOverdue?: boolean } | undefined
  let calls = 0
  let askedAt = 0

  hear(data, require, (number) => {
    // As when the loop turns, a second signal means "now", unless it is a repeat of the first.
    const isImpatient = number === data.lastCall || (signal !== undefined && clock > signal.due - timeout + STALL)
    signal = { due: isImpatient ? clock : (signal?.due ?? clock + timeout), count: Atomics.load(memory, slots.beat) }
  })

  setInterval(() => {
    clock += Math.min(performance.now() - lastLook, 2 * tick)
    lastLook = performance.now()
    const count = Atomics.load(memory, slots.beat)
    if (count !== beat.count) beat = { count, at: clock, isReported: false }
    // After a whole turn of its loop, the main thread has heard the signal itself.
    if (signal && count - signal.count >= 2) signal = undefined
    deadline = Math.min(deadline, clock + (Atomics.load(memory, slots.deadline) || Number.POSITIVE_INFINITY))
    if (Atomics.load(memory, slots.answered) === calls) call = undefined

    // The block may have begun up to a tick after the last beat.
    const blockedFor = clock - beat.at - tick
    const isLate = blockedFor >= STALL && clock >= Math.min(deadline, signal?.due ?? deadline)
    const isDue = blockedFor >= limit && (!beat.isReported || clock - askedAt >= limit)
    if (isLate ? call?.kind !== 'exit' : isDue && !call) {
      call = { kind: isLate ? 'exit' : beat.isReported ? 'look' : 'report', at: clock }
      askedAt = clock
      beat.isReported = true
      calls++
      ask(data, call.kind)
    }
    if (!call || call.kind === 'look' || call.isOverdue || clock - call.at < PATIENCE) return
    call.isOverdue = true
    if (call.kind === 'report')
      return say('warn', 'The event loop is blocked in native code. Its stack follows when that returns')
    say(
      'fatal',
      'The event loop is blocked at the shutdown deadline and cannot be interrupted, so the process is killed',
    )
    globalThis.process.kill(globalThis.process.pid, 'SIGKILL')
  }, tick)
}

type Helpers = [typeof interrupt, typeof write, typeof hearSignals]

export function watcherSource(): string {
  const data = `process.getBuiltinModule('node:worker_threads').workerData`
  return `(${String(watch)})(${data}, require, [${[interrupt, write, hearSignals].join()}])`
}
