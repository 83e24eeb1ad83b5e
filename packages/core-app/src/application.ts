import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Fields } from '@athenaeum/exceptions'
import { invalid, isRecovering } from '@athenaeum/exceptions/integration'
import { currentWorkScope, rules, SUPERVISOR } from '@athenaeum/exceptions/internal'
import { Boot } from './boot/boot.js'
import { Providers } from './boot/providers.js'
import { type Config, resolveSettings, type Settings, type Source } from './config/config.js'
import { Container } from './container/container.js'
import { expose } from './container/ioc.js'
import { Lifecycle } from './lifecycle/lifecycle.js'
import type { Outcome } from './lifecycle/state.js'
import { ProcessHooks } from './process/hooks.js'
import { Handling } from './supervision/handling.js'
import { supervise } from './supervision/supervise.js'
import { Supervisor } from './supervision/supervisor.js'
import { Sequence } from './termination/sequence.js'
import { Steps } from './termination/steps.js'

export interface ApplicationOptions {
  /** The folder that holds `.env` and `configs/`. Default: the working directory. */
  basePath?: string | URL
  /** Another path than `.env`, relative to `basePath`, or `false` for none. */
  envFile?: string | URL | false
  /** Another path than `configs`, relative to `basePath`, or `false` for none. */
  configDir?: string | URL | false
  /** Merged over the files in `configs/`. */
  config?: Config<Application>
  /** What error messages call `config`, such as the file that it came from. */
  configName?: string
}

export interface IsolateOptions {
  /** Rejects even if a handler handled the exception, so that a queue learns of it and retries. */
  rethrow?: boolean
}

const path = rules.rule('a path or a file URL', (value) => typeof value === 'string' || value instanceof URL)
const checkOptions = rules.shape({
  basePath: path,
  envFile: rules.orFalse(path),
  configDir: rules.orFalse(path),
  config: rules.shape({}, { open: true }),
  configName: rules.text,
})
const checkIsolateOptions = rules.shape({ rethrow: rules.boolean })

function resolvePath(base: string, given: string | URL): string {
  return resolve(base, given instanceof URL ? fileURLToPath(given) : given)
}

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
  readonly #lifecycle = new Lifecycle()
  readonly #handling = new Handling(resolveSettings([UNBOOTED]), () => this.tryMake('log'))
  readonly #supervisor = new Supervisor(this.#handling, this.#lifecycle)
  readonly #steps: Steps
  readonly #sequence: Sequence
  readonly #boot: Boot

  constructor(options: ApplicationOptions = {}) {
    super()
    checkOptions(options, 'new Application(): options')
    const { basePath = '.', envFile = '.env', configDir = 'configs', config = {} } = options
    this.basePath = resolvePath('.', basePath)
    this.#inline = { name: options.configName ?? 'new Application({ config })', config }
    const parts = { lifecycle: this.#lifecycle, handling: this.#handling, supervisor: this.#supervisor }
    const providers = new Providers(this)
    this.#steps = new Steps(parts, providers)
    this.#sequence = new Sequence(parts, this.#steps)
    const hooks = new ProcessHooks(parts, this.#sequence, this.#steps)
    const origins = {
      app: this,
      basePath: this.basePath,
      envFile: envFile !== false && resolvePath(this.basePath, envFile),
      configDir: configDir !== false && resolvePath(this.basePath, configDir),
      inline: this.#inline,
    }
    this.#boot = new Boot(parts, origins, providers, hooks)
    Object.defineProperty(this, SUPERVISOR, { value: this.#supervisor })
  }

  /** Fires when termination begins. */
  get signal(): AbortSignal {
    return this.#lifecycle.signal
  }

  /** Every section, with defaults filled in. Complete from the providers' `register` on. */
  get config(): Readonly<Settings<Application>> {
    return this.#handling.settings
  }

  /** Boots once, then awaits `callback`. A handled exception resolves; an unhandled one rejects with the original. */
  async run<T>(callback?: (app: this) => T): Promise<Awaited<T> | undefined> {
    if (callback !== undefined) expectFunction(callback, 'run')
    if (this.#boot.isNeeded && !(await this.#awaitBoot())) return undefined
    return callback && supervise(this.#supervisor, 'process', callback, this)
  }

  /** Runs one job or message in a scope of its own, by the same rule as `run`. `fields` go into its reports. */
  async isolate<T>(work: (app: this) => T, fields?: Fields, options?: IsolateOptions): Promise<Awaited<T> | undefined> {
    expectFunction(work, 'isolate')
    if (options !== undefined) checkIsolateOptions(options, 'isolate(): options')
    const lifecycle = this.#lifecycle
    const isStoppedInBoot = this.#boot.isNeeded && !(await this.#awaitBoot())
    // After the drain, nothing would wait for this job or roll it back.
    const isTooLate = lifecycle.state.phase === 'unwinding' || (lifecycle.isDrained && lifecycle.isExiting)
    if ((isStoppedInBoot || isTooLate) && !isRecovering()) throw lifecycle.cutOff()
    return supervise(this.#supervisor, 'job', work, this, { fields, ...options })
  }

  /** Reports without handling. */
  report(error: unknown): void {
    if (this.#boot.isSkipped) this.#boot.configureProvisionally()
    // Until the config is complete nobody knows that handling is off, and a lost report is the worse mistake.
    if (this.#boot.isConfigured && !this.#handling.enabled) return
    this.#handling.reporting.report(this.#handling.contextFor(error, currentWorkScope(), 'manual'))
  }

  /** Callbacks run side by side as the drain begins, and are awaited with it: the place to stop a queue worker. */
  draining(callback: (app: this) => unknown): this {
    expectFunction(callback, 'draining')
    this.#steps.addDraining(callback.name, () => callback(this))
    return this
  }

  /** Callbacks run at termination, in this order, after unfinished work has been rolled back. */
  terminating(callback: (app: this, outcome: Outcome) => unknown): this {
    expectFunction(callback, 'terminating')
    this.#steps.addTerminating(callback.name, (outcome) => callback(this, outcome))
    return this
  }

  /**
   * Runs the termination sequence, once. It does not exit the process. Called from something that the
   * sequence waits for (a request, a job, a handler, one of its steps), it starts it and returns.
   */
  async terminate(): Promise<void> {
    if (this.#boot.isSkipped) this.#handling.configure(resolveSettings([this.#inline]))
    const caller = currentWorkScope()
    // A `run` callback that calls this declares itself complete.
    if (caller.kind === 'process' && !caller.failed && this.#supervisor.openScopes.has(caller))
      this.#supervisor.close(caller)
    const sequence = this.#sequence.start({ type: 'terminateCalled' })
    if (!this.#isAwaitedByTermination) await sequence
  }

  /** Removes every listener and binding that the application added. Waits for a termination that has begun. */
  async destroy(): Promise<void> {
    const lifecycle = this.#lifecycle
    if (lifecycle.isTerminating && lifecycle.state.phase !== 'done') {
      const again = (): Promise<void> => this.destroy()
      const afterwards = this.#sequence.start({ type: 'terminateCalled' }).then(again, again)
      return this.#isAwaitedByTermination ? undefined : afterwards
    }
    // The process is about to exit, and needs its listeners and its logger to the last.
    if (lifecycle.isExiting) return
    if (!lifecycle.isTerminating) await this.#handling.reporting.flush(this.config.shutdown.timeout)
    for (const source of this.#supervisor.sources) source.detach?.()
    this.#boot.undo()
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
    return isRecovering() || this.#supervisor.openScopes.has(currentWorkScope())
  }

  /** Resolves false if the process was told to stop meanwhile, so that there is no point in starting the program. */
  async #awaitBoot(): Promise<boolean> {
    await this.#boot.run(() => expose(this))
    return !this.#lifecycle.isExiting
  }
}
