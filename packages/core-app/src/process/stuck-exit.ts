import { constants } from 'node:os'
import { setTimeout } from 'node:timers/promises'
import { now } from '@athenaeum/exceptions/internal'
import { threadPoolRequests } from '../internals/active.js'
import { busyThreads, seesThreadPool } from '../internals/threads.js'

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

/** Blocks until no thread of this name is at work. Returns false if one still is after `ms`. */
function waitForThreads(name: 'libuv-worker' | 'V8Worker', ms: number): boolean {
  const deadline = now() + ms
  // A thread looks idle between two tasks, and during a collection that it asked for, so one look proves nothing.
  const isIdle = (): boolean => busyThreads(name).length === 0 && busyThreads(name).length === 0
  while (!isIdle()) {
    if (now() >= deadline) return false
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
  }
  return true
}

/** Like `settles` for all the work, but lets no callback run. Undefined where that can't be known. */
export function threadPoolEmpties(ms: number): boolean | undefined {
  if (threadPoolWork().length === 0) return true
  return seesThreadPool() ? waitForThreads('libuv-worker', ms) : undefined
}

/**
 * From Node.js 24 on, V8's compiler threads may need the main thread to collect garbage, and they deadlock with an
 * exit that is already waiting for them. This waits for them first, in a way that lets V8 collect.
 */
export function letCompilersFinish(): void {
  waitForThreads('V8Worker', COMPILER_PATIENCE)
}

/** To become a program that only exits is the one way to keep the status. Returns if that is not to be had. */
function becomeExit(code: number): void {
  // A single executable takes no script, and would start the program again.
  const isPlainNode = !process.getBuiltinModule('node:sea').isSea() && !('pkg' in process) && !process.versions.electron
  if (!isPlainNode || process.platform === 'win32') return
  try {
    ;(process as Replaceable).execve?.(process.execPath, ['node', '-e', `process.exit(${code})`], {})
  } catch {
    // The permission model refuses it.
  }
}

/** Ends the process without the thread pool's consent, after its `exit` listeners. */
export function forceExit(status: number): void {
  process.exitCode = status
  try {
    process.emit('exit', status)
  } finally {
    const code = Number(process.exitCode)
    becomeExit(code)
    const signal = Object.entries(constants.signals).find(([, number]) => number === code - 128)?.[0]
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal)
    process.kill(process.pid, 'SIGKILL')
    // The kernel ignores what PID 1 sends itself.
    process.abort()
  }
}
