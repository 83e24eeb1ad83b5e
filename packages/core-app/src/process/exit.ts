import { outstanding, processScope, stderr, stdout } from '@athenaeum/exceptions/internal'
import { exitStatusOf } from '../lifecycle/state.js'
import type { Parts } from '../parts.js'
import type { Steps } from '../termination/steps.js'

/** How long each log output may block an exit that the program asked for, and one that is already late. */
const FLUSH_MS = 1000
const LATE_FLUSH_MS = 50

/** The last moment of the process, whoever ends it. */
export class Exit {
  readonly #parts: Parts
  readonly #steps: Steps
  #flushMs = FLUSH_MS

  constructor(parts: Parts, steps: Steps) {
    this.#parts = parts
    this.#steps = steps
  }

  /** Exits without waiting any longer. */
  now(status = exitStatusOf(this.#parts.lifecycle.state, Number(process.exitCode ?? 0))): void {
    this.#flushMs = LATE_FLUSH_MS
    process.exit(status)
  }

  /** The `exit` event, where only synchronous work is possible. */
  onExit(status: number): void {
    const { lifecycle, handling } = this.#parts
    if (lifecycle.state.failed && !Number(status)) process.exitCode = 1
    if (lifecycle.state.phase !== 'done') this.#cleanSynchronously()
    handling.reporting.flushSync(this.#flushMs)
    stderr.flushSync(this.#flushMs)
    stdout.flushSync(this.#flushMs)
  }

  #cleanSynchronously(): void {
    const skipped = this.#steps.remaining.map(({ name }) => name.replace('The', 'the'))
    for (const { resource } of outstanding()) {
      try {
        if (resource.sync) processScope.run(() => resource.cleanup(), 'recovery')
        else skipped.push(`the cleanup of ${resource.name}`)
      } catch {
        skipped.push(`the cleanup of ${resource.name}, which threw`)
      }
    }
    if (skipped.length === 0) return
    const list = [...new Set(skipped)].join('; ')
    this.#parts.handling.warn({ skipped }, `The process exited before termination had finished. Could not run: ${list}`)
  }
}
