import { constants } from 'node:os'
import { setTimeout } from 'node:timers/promises'
import { now } from '@athenaeum/exceptions/internal'
import { busyThreads, threadPoolRequests } from './active.js'

// process.exit() waits for the thread pool, so it hangs on a read from a silent pipe or a lost network drive.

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
