import { setImmediate } from 'node:timers'
import type { Scope } from '../contracts/scope.js'
import { Frame } from './frames.js'

const ending: Scope[] = []

/** Ends a scope after this turn of the event loop. */
export function endAfterTurn(scope: Scope): void {
  ending.push(scope)
  if (ending.length > 1) return
  // As recovery, so that the drain does not take the immediate for work that the scope has left.
  const frame = new Frame(scope, 'recovery')
  const outer = frame.enter()
  setImmediate(() => {
    for (const one of ending.splice(0)) one.end()
  })
  frame.leave(outer)
}
