import { AsyncLocalStorage } from 'node:async_hooks'
import type { Scope } from './scope.js'

/** Who is running in a scope: its own code, a handler or termination step, or a logger or reporter. */
export type Role = 'work' | 'recovery' | 'report'

/** What the async context carries. */
export interface Frame {
  readonly scope: Scope
  readonly role: Role
}

const storage = new AsyncLocalStorage<Frame>()
/** The frame that the present call stack entered itself, and so cannot have inherited by accident. */
let entered: Frame | undefined

export function currentFrame(): Frame | undefined {
  return storage.getStore()
}

export function isInherited(frame: Frame): boolean {
  return frame !== entered
}

export function runIn<T>(frame: Frame, callback: () => T): T {
  const outer = entered
  entered = frame
  try {
    return storage.run(frame, callback)
  } finally {
    entered = outer
  }
}
