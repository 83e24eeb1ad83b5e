import { AsyncResource } from 'node:async_hooks'
import { channel } from 'node:diagnostics_channel'
import { resolve } from 'node:path'
import { AthenaeumError, type Host } from '@athenaeum/exceptions/integration'
import { currentWorkScope, stderr, type WorkScope } from '@athenaeum/exceptions/internal'
import { locate, resolveSettings, type Source } from '../config/config.js'
import { loadConfigFiles } from '../config/config-files.js'
import { loadEnvFile } from '../config/env-file.js'
import { watchConnections } from '../connections/discovery.js'
import { eagerly, type Task } from '../lifecycle/eagerly.js'
import type { Undo } from '../listeners/listen.js'
import { keepCrashRecord } from '../process/crash-records.js'
import type { ProcessHooks } from '../process/hooks.js'
import type { Parts } from '../supervision/parts.js'
import { refuseOtherCopies } from './copies.js'
import { explainStart } from './explain.js'
import type { Providers } from './providers.js'

/** Where an application's settings come from. */
export interface Origins {
  readonly app: Host
  readonly basePath: string
  readonly envFile: string | false
  readonly configDir: string | false
  readonly inline: Source
}

/** Reads the settings, listens on the process, builds the chain and starts the providers. */
export class Boot {
  readonly #parts: Parts
  readonly #origins: Origins
  readonly #providers: Providers
  readonly #hooks: ProcessHooks
  readonly #undo: Undo[] = []
  #scope: WorkScope | undefined
  #run: Promise<void> | undefined
  #isConfigured = false

  constructor(parts: Parts, origins: Origins, providers: Providers, hooks: ProcessHooks) {
    this.#parts = parts
    this.#origins = origins
    this.#providers = providers
    this.#hooks = hooks
  }

  /** A provider may call `run` or `isolate`, and must not wait for the boot that it is part of. */
  get isNeeded(): boolean {
    return !this.#parts.lifecycle.state.booted && currentWorkScope() !== this.#scope
  }

  /** Whether the application is used with no boot, so that the inline config is all there is. */
  get isSkipped(): boolean {
    return !this.#scope && !this.#parts.lifecycle.isTerminating
  }

  /** Whether the settings are complete. */
  get isConfigured(): boolean {
    return this.#isConfigured
  }

  /** Every call resolves when the one boot has ended. `first` runs before it, and returns its undo. */
  run(first: () => Undo): Promise<void> {
    if (this.#run) return this.#run
    this.#undo.push(first())
    const scope = this.#parts.supervisor.open('process')
    this.#scope = scope
    // A scope that is left leaves an empty entry in the caller's context, which each request would have to copy.
    this.#run = new AsyncResource('ATHENAEUM_BOOT').runInAsyncScope(() =>
      scope.run(() => eagerly(this.#attempt(scope))),
    )
    return this.#run
  }

  undo(): void {
    for (const undo of this.#undo.splice(0)) undo()
    this.#hooks.remove()
  }

  configureProvisionally(files: readonly Source[] = []): void {
    try {
      this.#parts.handling.configure(resolveSettings([...files, this.#origins.inline]))
    } catch {
      // Other files may yet supply what is missing. If not, the boot meets the same error again.
    }
  }

  *#attempt(scope: WorkScope): Task {
    const { lifecycle, handling, supervisor } = this.#parts
    try {
      yield* this.#start(yield* this.#configure())
      lifecycle.tell({ type: 'booted' })
    } catch (thrown) {
      // No handler may swallow this. A caller may, so it is reported even with handling off, and sets the status.
      lifecycle.tell({ type: 'bootFailed' })
      if (!Number(process.exitCode)) process.exitCode = 1
      if (supervisor.isGuest && this.#isAboutConfig(thrown)) stderr.write(thrown.message, 'fatal')
      else handling.reporting.report(handling.contextFor(thrown, scope, 'boot'), 'fatal')
      throw thrown
    } finally {
      supervisor.close(scope)
      // The program may compute from its first line, and must not do so under a listener that only the boot needed.
      supervisor.announce('source')
    }
  }

  /** Its message names the file and the key, and a stack would add nothing. */
  #isAboutConfig(thrown: unknown): thrown is Error {
    return thrown instanceof AthenaeumError && thrown.message.startsWith(this.#origins.inline.name)
  }

  *#configure(): Task<Source[]> {
    const { basePath, envFile, configDir, inline } = this.#origins
    if (envFile !== false) loadEnvFile(basePath, true, envFile)
    const files = configDir === false ? [] : ((yield this.#loadFiles(configDir)) as Source[])
    const sources = [...files, inline]
    this.#parts.handling.configure(resolveSettings(sources))
    this.#isConfigured = true
    const { enabled, verbose } = this.#parts.handling.settings.exceptions
    // With no files of its own to read, it is `auto`'s, which has said this itself.
    if (verbose && (envFile !== false || configDir !== false)) explainStart(enabled, files, envFile, inline)
    this.#hooks.update()
    return sources
  }

  async #loadFiles(configDir: string): Promise<Source[]> {
    // Config files may be slow to load, and PID 1 never gets a signal that it isn't listening for.
    this.configureProvisionally()
    this.#hooks.update()
    // This file first, so that a failure in any other is already handled as it says.
    this.configureProvisionally(await loadConfigFiles(configDir, 'exceptions'))
    this.#hooks.update()
    return loadConfigFiles(configDir)
  }

  *#start(sources: Source[]): Task {
    const { handling, supervisor } = this.#parts
    const { app, exceptions } = handling.settings
    if (exceptions.enabled) this.#undo.push(refuseOtherCopies(), watchConnections(), supervisor.enrol())
    // This is how the application of `@athenaeum/auto` learns that the program has one of its own.
    if (exceptions.enabled) channel('athenaeum:boot').publish({ app: this.#origins.app })
    this.#undo.push(...this.#hooks.watch())
    yield* this.#providers.register(app.providers, locate(sources, 'app', 'providers'))
    if (exceptions.enabled) yield* handling.buildChain(locate(sources, 'exceptions', 'handlers'))
    if (exceptions.enabled && exceptions.crashRecords) {
      this.#undo.push(keepCrashRecord(resolve(this.#origins.basePath, exceptions.crashRecords), handling.reporting))
    }
    yield* this.#providers.boot()
  }
}
