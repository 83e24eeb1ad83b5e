import { clearTimeout, setTimeout } from 'node:timers'

/** What Node.js keeps on a timer. It has no public way to list timers, or to tell an interval from a timeout. */
export interface Timer {
  readonly _idleTimeout: number
  readonly _idleStart: number
  readonly _idleNext?: Timer | null
  readonly _repeat?: number | null
  readonly _destroyed: boolean
  readonly _onTimeout?: unknown
  readonly _onImmediate?: unknown
  hasRef?(): boolean
}

/** How the pools of Sequelize, mysql2, generic-pool and pg close idle connections. */
const REAPER = /(?:this|self)\._removeIdle|this\._evict\(\)|remove idle client/

/** A pool's timer for idle connections is short and sets itself again, and only its code tells it from work. */
export function isPoolReaper({ _onTimeout: callback }: Timer): boolean {
  return typeof callback === 'function' && REAPER.test(Function.prototype.toString.call(callback))
}

/** Node.js links the timers of one duration in a ring, so a new timer of each duration leads to all the others. */
export function findTimers(longest: number): Timer[] {
  const total = process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length
  const found: Timer[] = []
  for (let ms = 1; ms <= longest && found.length < total; ms++) {
    const probe = setTimeout(() => {}, ms)
    const start = probe as unknown as Timer
    for (let timer = start._idleNext; timer && timer !== start; timer = timer._idleNext) {
      if (timer.hasRef?.()) found.push(timer)
    }
    clearTimeout(probe)
  }
  return found
}
