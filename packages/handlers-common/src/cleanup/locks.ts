import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { CleanupHandler, currentScope, type ExceptionContext } from '@athenaeum/exceptions'
import { invalid } from '@athenaeum/exceptions/integration'
import { LockFile } from './lock-file.js'

const UNCAUGHT = ['uncaughtException', 'unhandledRejection', 'warning']

async function releaseOnce(release: () => unknown): Promise<void> {
  try {
    await release()
  } catch (error) {
    const code = (error as { code?: unknown } | undefined)?.code
    // proper-lockfile's words for a lock that is already gone.
    if (code !== 'ERELEASED' && code !== 'ENOTACQUIRED') throw error
  }
}

/**
 * Removes a lock if the current scope fails or the process ends. Call it once you hold the lock, with
 * its path or with a release function such as proper-lockfile's. Returns a function that stops tracking.
 */
export function trackFileLock(lock: string | URL | (() => unknown)): () => void {
  const scope = currentScope()
  if (typeof lock === 'function') return scope.track({ kind: 'lock', name: 'a lock', cleanup: () => releaseOnce(lock) })
  if (!(lock instanceof URL) && (typeof lock !== 'string' || lock === '')) {
    throw invalid('The argument of trackFileLock()', 'a path or a release function', lock)
  }
  const path = resolve(lock instanceof URL ? fileURLToPath(lock) : lock)
  const file = new LockFile(path)
  const untrack = scope.track({
    kind: 'lock',
    name: `the lock ${path}`,
    sync: true,
    cleanup: () => file.remove(),
    isClosed: () => file.isGone(),
  })
  return () => {
    untrack()
    file.forget()
  }
}

/** Removes the locks of the scope that failed, newest first. */
export class RemovesFileLock extends CleanupHandler {
  static readonly isOptionalAtExit = true
  cleanup(_exception: Error, { scope, origin, terminating, timeLimit }: ExceptionContext): Promise<void> | undefined {
    // Under onUncaught: 'continue' the program runs on, and still counts on its process-wide locks.
    if (scope.kind === 'process' && !terminating && UNCAUGHT.includes(origin)) return undefined
    return scope.cleanUp('lock', timeLimit)
  }
}
