import { setImmediate } from 'node:timers'
import { Frame } from '../scope/frames.js'
import { takeFromTimer } from '../scope/timer-context.js'

let turn = 0
let due: (() => void)[] | undefined

export function passTurn(): void {
  const callbacks = due ?? []
  due = undefined
  turn++
  for (const callback of callbacks) callback()
}

/** Marks the present turn of the event loop, for `hasPassed`. `callback` is called when it has. */
export function thisTurn(callback?: () => void): number {
  // With its context, the immediate would keep a finished request in memory for just the time that V8 collects in.
  if (due === undefined) takeFromTimer(Frame.current, setImmediate(passTurn))
  due ??= []
  if (callback) due.push(callback)
  return turn
}

export function hasPassed(mark: number): boolean {
  return mark < turn
}
