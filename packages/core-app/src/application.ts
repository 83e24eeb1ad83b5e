import { setMaxListeners } from 'node:events'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { currentScope, type Fields, Scope } from '@athenaeum/exceptions'
import { invalid, isRecovering, rules, type Supervisor as SupervisorPort } from '@athenaeum/exceptions/internal'
import { type Config, locate, resolveSettings, type Settings, type Source } from './config/config.js'
import { loadConfigFiles } from './config/config-files.js'
import { loadEnvFile } from './config/env-file.js'
import { Container } from './container/container.js'
import { expose } from './container/ioc.js'
import { Handling } from './lifecycle/handling.js'
import { Providers } from './lifecycle/providers.js'
import { Supervisor } from './lifecycle/supervisor.js'
import { type Outcome, Termination } from './lifecycle/termination.js'
import { keepCrashRecord } from './process/crash-records.js'
import { ProcessHooks } from './process/hooks.js'
import type { Undo } from './process/listen.js'

export interface ApplicationOptions {
  /** The folder that holds `.env` and `configs/`. Default: the working directory. */
  basePath?: string | URL
  /** Merged over the files in `configs/`. */
  config?: Config
}

const checkOptions = rules.shape({
  basePath: rules.rule('a path or a file URL', (value) => typeof value === 'string' || value instanceof URL),
  config: rules.shape({}, { open: true }),
})

const UNBOOTED: Source = { name: 'defaults', config: { app: { debug: false }, exceptions: { enabled: false } } }

function expectFunction(value: unknown, method: string): void {
  if (typeof value !== 'function') throw invalid(`The argument of ${method}()`, 'a function', value)
}

/**
 * @example
 * const app = new Application({ basePath: import.meta.dirname })
 * app.terminating((app, outcome) => (outcome.ok ? commit() : undefined))
 * await app.run(() => import('./legacy/job.cjs'))
 * await app.terminate()
 * await app.destroy()
 */
export class Application extends Container {
  readonly basePath: string
  readonly #inline: Source
  readonly #abort = new AbortController()
  readonly #handling = new Handling(resolveSettings([UNBOOTED]), () => this.tryMake('log'))
  readonly #supervisor = new Supervisor(this.#handling, this.#abort.signal)
  readonly #providers = new Providers(this)
  readonly #termination = new Termination(this.#handling, this.#supervisor, this.#providers, this.#abort)
  readonly #hooks = new ProcessHooks(this.#handling, this.#supervisor, this.#termination)
  readonly #bootScope = new Scope('process')
  readonly #undo: Undo[] = []
  #boot: Promise<void> | undefined
  #isConfigured = false

  constructor(options: ApplicationOptions = {}) {
    super()
    checkOptions(options, 'new Application(): options')
    const { basePath = '.', config = {} } = options
    this.basePath = resolve(basePath instanceof URL ? fileURLToPath(basePath) : basePath)
    this.#inline = { name: 'new Application({ config })', config }
    // Every open event stream may watch the signal.
    setMaxListeners(0, this.#abort.signal)
  }

  /** Fires when termination begins. */
  get signal(): AbortSignal {
    return this.#abort.signal
  }

  /** Every section, with defaults filled in. Complete from the providers' `register` on. */
  get config(): Readonly<Settings> {
    return this.#handling.settings
  }

  /** Not for programs: how `@athenaeum/http` reaches the application. */
  get supervisor(): SupervisorPort {
    return this.#supervisor
  }

  /** Boots once, then awaits `callback`. A handled exception resolves; an unhandled one rejects with the original. */
  async run<T>(callback?: (app: this) => T): Promise<Awaited<T> | undefined> {
    if (callback !== undefined) expectFunction(callback, 'run')
    if (this.#needsBoot && !(await this.#awaitBoot())) return undefined
    return callback && this.#supervisor.supervise('process', () => callback(this))
  }

  /** Runs one job or message in a scope of its own, by the same rule as `run`. `fields` go into its reports. */
  async isolate<T>(work: (app: this) => T, fields?: Fields): Promise<Awaited<T> | undefined> {
    expectFunction(work, 'isolate')
    const mayStart = !this.#needsBoot || (await this.#awaitBoot())
    // After the drain, nothing would wait for this job or roll it back.
    const { state, exiting } = this.#termination
    const isTooLate = state === 'unwinding' || (state === 'done' && exiting)
    if ((!mayStart || isTooLate) && !isRecovering()) throw this.#termination.cutOff()
    return this.#supervisor.supervise('job', () => work(this), fields)
  }

  /** Reports without handling. */
  report(error: unknown): void {
    if (!this.#boot && !this.signal.aborted) this.#configureProvisionally([])
    // Until the config is complete nobody knows that handling is off, and a lost report is the worse mistake.
    if (this.#isConfigured && !this.#handling.enabled) return
    this.#handling.reporting.report(this.#handling.contextFor(error, currentScope(), 'manual'))
  }

  /** Callbacks run at termination, in this order, after unfinished work has been rolled back. */
  terminating(callback: (app: this, outcome: Outcome) => unknown): this {
    expectFunction(callback, 'terminating')
    this.#termination.add(callback.name, (outcome) => callback(this, outcome))
    return this
  }

  /**
   * Runs the termination sequence, once. It does not exit the process. Called from something that the
   * sequence waits for (a request, a job, a handler, one of its steps), it starts it and returns.
   */
  async terminate(): Promise<void> {
    if (!this.#boot && !this.signal.aborted) this.#handling.configure(resolveSettings([this.#inline]))
    const caller = currentScope()
    if (caller.kind === 'process' && !caller.failed) this.#supervisor.close(caller)
    const sequence = this.#termination.start('finished')
    if (!this.#isAwaitedByTermination) await sequence
  }

  /** Removes every listener and binding that the application added. Waits for a termination that has begun. */
  async destroy(): Promise<void> {
    if (this.signal.aborted && this.#termination.state !== 'done') {
      const afterwards = this.#termination
        .start('finished')
        .catch(() => {})
        .then(() => this.destroy())
      return this.#isAwaitedByTermination ? undefined : afterwards
    }
    // The process is about to exit, and needs its listeners and its logger to the last.
    if (this.#termination.exiting) return
    if (!this.signal.aborted) await this.#handling.reporting.flush(this.config.shutdown.timeout)
    for (const intake of this.#supervisor.intakes) intake.detach()
    for (const undo of this.#undo.splice(0)) undo()
    this.#hooks.remove()
    this.unbindAll()
  }

  async [Symbol.asyncDispose](): Promise<void> {
    try {
      await this.terminate()
    } finally {
      await this.destroy()
    }
  }

  get #isAwaitedByTermination(): boolean {
    return isRecovering() || this.#supervisor.openScopes.has(currentScope())
  }

  /** A provider may call `run` or `isolate`, and must not wait for the boot that it is part of. */
  get #needsBoot(): boolean {
    return !this.#supervisor.booted && currentScope() !== this.#bootScope
  }

  /** Resolves false if the process was told to stop meanwhile, so that there is no point in starting the program. */
  async #awaitBoot(): Promise<boolean> {
    this.#boot ??= this.#bootScope.run(() => this.#runBoot())
    await this.#boot
    return !this.#termination.exiting
  }

  async #runBoot(): Promise<void> {
    const handling = this.#handling
    this.#undo.push(expose(this))
    this.#supervisor.open(this.#bootScope)
    try {
      loadEnvFile(this.basePath)
      // Config files may be slow to load, and PID 1 never gets a signal that it isn't listening for.
      this.#configureProvisionally([])
      this.#hooks.update()
      // This file first, so that a failure in any other is already handled as it says.
      this.#configureProvisionally(await loadConfigFiles(this.basePath, 'exceptions'))
      this.#hooks.update()
      const sources = [...(await loadConfigFiles(this.basePath)), this.#inline]
      handling.configure(resolveSettings(sources))
      this.#isConfigured = true
      this.#hooks.update()
      const { app, exceptions } = handling.settings
      await this.#providers.register(app.providers, locate(sources, 'app', 'providers'))
      if (exceptions.enabled) await handling.buildChain(locate(sources, 'exceptions', 'handlers'))
      if (exceptions.enabled && exceptions.crashRecords) {
        this.#undo.push(keepCrashRecord(resolve(this.basePath, exceptions.crashRecords), handling.reporting))
      }
      await this.#providers.boot()
      this.#supervisor.booted = true
    } catch (thrown) {
      // No handler may swallow this. A caller may, so it is reported even with handling off, and sets the status.
      this.#supervisor.processFailed = this.#hooks.exit.failed = true
      if (!Number(process.exitCode)) process.exitCode = 1
      handling.reporting.report(handling.contextFor(thrown, this.#bootScope, 'boot'), 'fatal')
      throw thrown
    } finally {
      this.#supervisor.close(this.#bootScope)
    }
  }

  #configureProvisionally(files: readonly Source[]): void {
    try {
      this.#handling.configure(resolveSettings([...files, this.#inline]))
    } catch {
      // Other files may yet supply what is missing. If not, the boot meets the same error again.
    }
  }
}
