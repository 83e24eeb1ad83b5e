import { setImmediate } from 'node:timers'
import type { Scope } from '../contracts/scope.js'

const throwers = new Map<unknown, Scope>()

/**
 * Notes whose error this is, before it is thrown on. By the time that it is uncaught, the async context is
 * that of whoever called the callback, which may be a healthy request.
 */
export function noteThrower(thrown: unknown, scope: Scope): void {
  if (throwers.size === 0) setImmediate(() => throwers.clear()).unref()
  if (!throwers.has(thrown)) throwers.set(thrown, scope)
}

export function throwerOf(thrown: unknown): Scope | undefined {
  return throwers.get(thrown)
}
