import { setImmediate } from 'node:timers'
import type { Scope } from '@athenaeum/exceptions'

const due: Scope[] = []

function endAll(): void {
  for (const scope of due.splice(0)) scope.end()
}

/**
 * Ends a scope after this turn of the event loop. When an async route responds and then throws, Node.js
 * closes the response first and announces the rejection second, and it must still be that request's.
 */
export function endSoon(scope: Scope): void {
  if (due.push(scope) === 1) setImmediate(endAll)
}
