// Node.js has no public way to list timers, to tell an interval from a timeout, or to learn a timer's context.
import { clearTimeout, setTimeout } from 'node:timers'
import { read } from '@athenaeum/exceptions/integration'
import { Frame, isObject } from '@athenaeum/exceptions/internal'
import { warnMissing } from './missing.js'

interface Timer {
  readonly _idleTimeout?: number
  readonly _idleStart?: number
  readonly _idleNext?: Timer | null
  readonly _repeat?: number | null
  readonly _destroyed?: boolean
  readonly _onTimeout?: unknown
  hasRef?(): boolean
}

/** How the pools of Sequelize, mysql2, generic-pool and pg close idle connections. */
const REAPER = /(?:this|self)\._removeIdle|this\._evict\(\)|remove idle client/

/**
 * A pool's timer for idle connections is short and sets itself again, exactly as a program's retry loop does. Only its
 * text tells them apart. Where that has changed, the drain waits for the timer, which costs time and no work.
 */
function isPoolReaper({ _onTimeout: callback }: Timer): boolean {
  return typeof callback === 'function' && REAPER.test(Function.prototype.toString.call(callback))
}

/** How a timer or an immediate stands. One that we can't read counts as over. */
export function stateOf(timer: Timer): { isPending: boolean; repeats: boolean; ms: number; startedAt: unknown } {
  const isPending = timer._destroyed === false && timer.hasRef?.() === true && !isPoolReaper(timer)
  return { isPending, repeats: Boolean(timer._repeat), ms: timer._idleTimeout ?? 0, startedAt: timer._idleStart }
}

function underSymbols(owner: unknown): unknown[] {
  return isObject(owner) ? Object.getOwnPropertySymbols(owner).map((key) => read(owner, key)) : []
}

/** The frame that a timer will run in. Node.js keeps it under a symbol: by itself, in an object of stores, or in a map. */
export function frameOf(timer: object): Frame | undefined {
  const { isMap } = process.getBuiltinModule('node:util').types
  return underSymbols(timer)
    .flatMap((slot): unknown[] => (isMap(slot) ? [...Map.prototype.values.call(slot)] : [slot, ...underSymbols(slot)]))
    .find((value) => value instanceof Frame)
}

/** Node.js links the timers of one duration in a ring, so a new timer of each duration leads to all the others. */
export function findTimers(longest: number): object[] {
  const total = process.getActiveResourcesInfo().filter((type) => type === 'Timeout').length
  const found: Timer[] = []
  for (let ms = 1; ms <= longest && found.length < total; ms++) {
    const probe = setTimeout(() => {}, ms)
    const start = probe as Timer
    const isKnown = Boolean(start._idleNext) && start._destroyed === false && frameOf(probe) === Frame.current
    for (let timer = start._idleNext; isKnown && timer && timer !== start; timer = timer._idleNext) {
      if (timer.hasRef?.()) found.push(timer)
    }
    clearTimeout(probe)
    if (isKnown) continue
    warnMissing('the list of timers', 'the shutdown does not wait for a timer that an answered request has set')
    break
  }
  return found
}
