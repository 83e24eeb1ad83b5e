import { processScope, stderr, stdout, type WorkScope } from '@athenaeum/exceptions/internal'
import { exitStatusOf } from '../lifecycle/state.js'
import type { Parts } from '../supervision/parts.js'
import type { Drain } from '../termination/drain.js'
import type { Steps } from '../termination/steps.js'
import { forceExit, letCompilersFinish, settles, threadPoolWork } from './stuck-exit.js'

/** How long each log output may block an exit that the program asked for, and one that is already late. */
const FLUSH_MS = 1000
const LATE_FLUSH_MS = 50

function nameOf({ kind, fields: { method, path } }: WorkScope): string {
  if (typeof method === 'string' && typeof path === 'string') return `the request ${method} ${path}`
  return kind === 'process' ? 'a run() callback' : `a ${kind}`
}

/** The last moment of the process, whoever ends it. */
export class Exit {
  readonly #parts: Parts
  readonly #steps: Steps
  readonly #drain: Drain
  #flushMs = FLUSH_MS

  constructor(parts: Parts, steps: Steps, drain: Drain) {
    this.#parts = parts
    this.#steps = steps
    this.#drain = drain
  }

  /** Exits, after at most `patience` milliseconds for the file operations that are under way. */
  async now(patience: number, status?: number): Promise<void> {
    const work = threadPoolWork()
    this.atOnce(status, work.length > 0 && !(await settles(work, patience)))
  }

  /** Exits without a turn of the event loop, which may be blocked. */
  atOnce(status?: number, isStuck = threadPoolWork().length > 0): void {
    const code = status ?? exitStatusOf(this.#parts.lifecycle.state, Number(process.exitCode ?? 0))
    this.#flushMs = LATE_FLUSH_MS
    if (isStuck) forceExit(code)
    // Our own listener does this too, but the program's may come after it.
    else process.once('exit', letCompilersFinish).exit(code)
  }

  /** The `exit` event, where only synchronous work is possible. */
  onExit(status: number, hasRunEmpty: boolean): void {
    const { lifecycle, handling } = this.#parts
    if (lifecycle.state.failed && !Number(status)) process.exitCode = 1
    if (lifecycle.state.phase !== 'done') {
      const isSilent = hasRunEmpty && handling.defersSignals && !lifecycle.isTerminating
      this.#reportLoss(isSilent ? [] : this.#cutWork(), this.#cleanSynchronously())
    }
    handling.reporting.flushSync(this.#flushMs)
    stderr.flushSync(this.#flushMs)
    stdout.flushSync(this.#flushMs)
  }

  /** What the drain was waiting for. A program that exits has given up its time limits and its housekeeping. */
  #cutWork(): string[] {
    const { lifecycle, supervisor } = this.#parts
    const isShuttingDown = lifecycle.state.phase === 'draining' || lifecycle.state.deferred === 'signal'
    if (!isShuttingDown) return []
    const open = [...supervisor.openScopes].map(nameOf)
    return [...open, ...this.#drain.unfinished(({ kind }) => kind === 'left' || kind === 'started')]
  }

  /** Returns the steps and cleanups that could not run. */
  #cleanSynchronously(): string[] {
    const { handling, supervisor } = this.#parts
    const skipped = this.#steps.remaining.map(({ name }) => name.replace('The', 'the'))
    for (const { resource } of supervisor.holdings(true)) {
      if (handling.defersSignals && resource.endsWithProcess) continue
      try {
        if (resource.sync) processScope.run(() => resource.cleanup(), 'recovery')
        else skipped.push(`the cleanup of ${resource.name}`)
      } catch {
        skipped.push(`the cleanup of ${resource.name}, which threw`)
      }
    }
    return skipped
  }

  #reportLoss(cut: string[], skipped: string[]): void {
    const sentence = (start: string, names: string[]): string =>
      names.length > 0 ? ` ${start}: ${[...new Set(names)].join('; ')}.` : ''
    const losses = sentence('Cut off', cut) + sentence('Could not run', skipped)
    if (losses)
      this.#parts.handling.warn({ cut, skipped }, `The process exited before termination had finished.${losses}`)
  }
}
