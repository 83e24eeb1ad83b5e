import type { Fields, Level, Logger } from '../contracts/logger.js'
import { reviveError, type SerializedError } from '../contracts/serialized-error.js'
import { read } from '../errors/inspection.js'
import { stderr } from '../output/console-sink.js'
import { currentRole, processScope } from '../scope/current.js'
import type { WorkScope } from '../scope/work-scope.js'
import type { Serializer } from '../serialization/serializer.js'
import { Pending } from '../time/pending.js'
import { bounded, isThenable } from '../time/time.js'
import { GuardedReporter, type Reporter } from './reporters.js'

/** pino's flush ends in an fsync, which a pipe or a terminal refuses when all has already been written. */
function isRefusedSync(error: unknown): boolean {
  return read(error, 'syscall') === 'fsync' && ['EINVAL', 'ENOTSUP', 'EROFS'].includes(read(error, 'code') as string)
}

/** Gets a record to the logger and the reporters, and to stderr when the logger can't take it. */
export class Outputs {
  /** What must finish before the logger is flushed. */
  readonly pending: Pending = new Pending()
  readonly #logger: () => Logger | undefined
  readonly #reporters: readonly GuardedReporter[]
  readonly #serializer: Serializer
  #loggerFailed = false

  constructor(logger: () => Logger | undefined, reporters: readonly Reporter[], serializer: Serializer) {
    this.#logger = logger
    this.#serializer = serializer
    const complain = (message: string, err: unknown): boolean => this.#log('error', serializer.fields({ err }), message)
    this.#reporters = reporters.map((reporter, index) => new GuardedReporter(reporter, index, complain))
  }

  /** Returns whether the record reached stdout or stderr. Only records of an exception go to the reporters. */
  write(level: Level, raw: Fields, text: string, scope: WorkScope = processScope): boolean {
    const { fields, message } = this.#serializer.record(raw, text, scope.work)
    // What a logger or reporter reports, however much later, must not come back to it.
    if (currentRole() === 'report') return stderr.record(level, fields, message)
    return scope.run(() => {
      const printed = this.#log(level, fields, message)
      if (this.#reporters.length > 0 && fields.err) {
        const report = { level, message, fields, error: reviveError(fields.err as SerializedError) }
        for (const reporter of this.#reporters) reporter.send(report)
      }
      return printed
    }, 'report')
  }

  /** Whether a flush might have anything to wait for. */
  get mayBuffer(): boolean {
    return this.#reporters.length > 0 || this.#logger() !== undefined || !this.pending.isEmpty
  }

  /** Flushes all outputs side by side. Resolves false if one failed or took longer than `ms`. */
  async flush(ms: number): Promise<boolean> {
    const attempt = async (name: string, flush: () => Promise<unknown>): Promise<boolean> => {
      try {
        await bounded(processScope.run(flush, 'report'), ms, name)
        return true
      } catch (err) {
        if (isRefusedSync(err)) return true
        stderr.record('error', this.#serializer.fields({ err }), `${name} could not be flushed`)
        return false
      }
    }
    const results = await Promise.all([
      attempt('The logger', () => this.#flushLogger()),
      ...this.#reporters.map((reporter) => attempt(reporter.name, () => reporter.flush())),
    ])
    return !results.includes(false)
  }

  flushSync(ms: number): void {
    try {
      this.#logger()?.flushSync?.(ms)
    } catch (err) {
      stderr.record('error', this.#serializer.fields({ err }), 'The logger could not be flushed')
    }
  }

  async #flushLogger(): Promise<void> {
    await this.pending.settled()
    const logger = this.#logger()
    await new Promise((resolve, reject) => {
      const result = logger?.flush?.((error) => (error ? reject(error) : resolve(undefined)))
      // pino's flush() calls back. Most others return a promise, or are done when they return.
      if (isThenable(result) || !read(read(logger, 'flush'), 'length')) resolve(result)
    })
  }

  #log(level: Level, fields: Fields, message: string): boolean {
    let printed = false
    this.pending.attempt(
      () => {
        const logger = this.#logger()
        printed = !logger || logger === console || logger.prints?.(level) === true
        if (!logger) return stderr.record(level, fields, message)
        return typeof logger[level] === 'function' ? logger[level](fields, message) : logger.error(fields, message)
      },
      (err) => {
        const notice = 'The logger failed, so reports go to stderr'
        if (!this.#loggerFailed) stderr.record('warn', this.#serializer.fields({ err }), notice)
        this.#loggerFailed = true
        printed = stderr.record(level, fields, message)
      },
    )
    return printed
  }
}
