import { readdirSync, readFileSync } from 'node:fs'

/** Whether `busyThreads` can tell, which takes Linux and the thread names of Node.js 22. */
export function seesThreadPool(): boolean {
  try {
    const nameOf = (id: string): string => readFileSync(`/proc/self/task/${id}/comm`, 'utf8')
    return readdirSync('/proc/self/task').some((id) => nameOf(id).startsWith('libuv-worker'))
  } catch {
    return false
  }
}

/**
 * The ids of the threads of this name that are at work, which Linux shows. Node.js does not list the thread pool's
 * hashing, compression, native modules or, from 26 on, `readFile` and `writeFile`.
 */
export function busyThreads(name: 'libuv-worker' | 'V8Worker' = 'libuv-worker'): string[] {
  const isBusy = (id: string): boolean => {
    const state = readFileSync(`/proc/self/task/${id}/stat`, 'utf8').split(`${name}) `)[1]?.[0]
    if (state !== 'S') return state !== undefined
    return !/futex|^0?$/.test(readFileSync(`/proc/self/task/${id}/wchan`, 'utf8'))
  }
  try {
    return readdirSync('/proc/self/task').filter(isBusy)
  } catch {
    return []
  }
}
