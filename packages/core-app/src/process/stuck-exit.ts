import { constants } from 'node:os'
import { setTimeout } from 'node:timers/promises'
import { now } from '@athenaeum/exceptions/internal'
import { busyThreads, threadPoolRequests } from './active.js'

// process.exit() waits for other threads. So it hangs on a read from a silent pipe or a lost network drive.

const COMPILER_PATIENCE = 5000

type Replaceable = { execve?(file: string, args: string[], env: object): never }

export function threadPoolWork(): unknown[] {
  const requests = threadPoolRequests()
  return requests.length > 0 ? requests : busyThreads()
}

/** Resolves false if any of this work is still under way after `ms`. */
export async function settles(work: unknown[], ms: number): Promise<boolean> {
  const deadline = now() + ms
  for (let waiting = work; waiting.length > 0; ) {
    if (now() >= deadline) return false
    await setTimeout(1)
    waiting = [...threadPoolRequests(), ...busyThreads()].filter((one) => waiting.includes(one))
  }
  return true
}

/**
 * From Node.js 24 on, V8's compiler threads may need the main thread to collect garbage, and they deadlock with an
 * exit that is already waiting for them. This waits for them first, in a way that lets V8 collect.
 */
export function letCompilersFinish(): void {
  const deadline = now() + COMPILER_PATIENCE
  // A thread looks idle during the collection that it asked for, so one look proves nothing.
  const isIdle = (): boolean => busyThreads('V8Worker').length === 0 && busyThreads('V8Worker').length === 0
  while (!isIdle() && now() < deadline) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
}

/** Ends the process without the thread pool's consent, after its `exit` listeners. */
export function forceExit(status: number): void {
  process.exitCode = status
  try {
    process.emit('exit', status)
  } finally {
    const code = Number(process.exitCode)
    // To become a program that only exits is the one way to keep the status. Node.js 20 and Windows can't.
    if (process.platform !== 'win32')
      (process as Replaceable).execve?.(process.execPath, ['node', '-e', `process.exit(${code})`], {})
    const signal = Object.entries(constants.signals).find(([, number]) => number === code - 128)?.[0]
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal)
    process.kill(process.pid, 'SIGKILL')
    // The kernel ignores what PID 1 sends itself.
    process.abort()
  }
}
