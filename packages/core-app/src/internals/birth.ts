import { readFileSync } from 'node:fs'

/** What tells a process from a later one with its pid, which Linux shows. Without it, the pid alone decides. */
export function birthOf(pid: number | 'self'): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8')
    const [state, ...rest] = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
    return state === 'Z' ? 'zombie' : `${readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()}:${rest[18]}`
  } catch {
    return undefined
  }
}
