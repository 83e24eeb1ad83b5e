import type { HandlerEntry, Matcher, ReportingOptions } from '@athenaeum/exceptions'
import { invalid, read } from '@athenaeum/exceptions/integration'
import { DEFAULT_LEAKS, isObject, type LeakSettings } from '@athenaeum/exceptions/internal'
import { env, sharedSwitch } from './env.js'
import { checkSource } from './validation.js'

export interface ExceptionsConfig extends ReportingOptions {
  /** Default: `EXCEPTION_HANDLING_ENABLED`, else off. */
  enabled?: boolean
  handlers?: readonly HandlerEntry[]
  /** The milliseconds that one handler may take. Default 5000. */
  handlerTimeout?: number
  /**
   * `'continue'` keeps the process alive after an uncaught error that a handler handled.
   * `'defer'` leaves the decision to a program that listens for the error itself.
   */
  onUncaught?: 'shutdown' | 'continue' | 'defer'
  /** When a connection that failed or finished work still holds is taken back. */
  leaks?: Partial<LeakSettings>
  /** The milliseconds for which a route may stay unanswered after we have survived a throw in it. Default 10000. */
  stallTimeout?: number | false
  /** Process warnings to treat as uncaught exceptions. */
  fatalWarnings?: readonly Matcher[]
  /** A folder. Lets the next start report a run that died with no shutdown. */
  crashRecords?: string | false
  /** The milliseconds for which the event loop may be blocked before that is reported. Default: off. */
  watchdog?: number | false
  /** Writes a record for each library or server that is covered or passed over. Default: `ATHENAEUM_DEBUG`, else off. */
  verbose?: boolean
}

export interface ShutdownConfig {
  /** Milliseconds for the whole sequence. Default 8000. */
  timeout?: number
  /** Milliseconds to go on serving after a signal, while load balancers catch up. Default 0. */
  delay?: number
  /** Milliseconds for open work to finish. Default: 60% of what the delay leaves of the timeout. */
  drainTimeout?: number
  /** Default: SIGTERM and SIGINT, and SIGHUP and SIGUSR2 unless the program listens for them. */
  signals?: readonly NodeJS.Signals[]
  /** `'defer'` leaves the shutdown to a program that listens for the signal itself. Default `'lead'`. */
  onSignal?: 'lead' | 'defer'
  /** `'whenNeeded'` listens only while there is something to drain or clean, so that a busy program still dies at once. */
  listen?: 'always' | 'whenNeeded'
  /** The exit status after a signal. Default: 128 plus the signal's number. */
  signalExitCode?: number
  /** Whether the IPC message `'shutdown'`, which pm2 sends, starts termination. */
  onMessage?: boolean
}

/** Each method is optional and may be async. Every provider registers before any boots. */
export interface Provider<App = unknown> {
  register?(app: App): unknown
  boot?(app: App): unknown
  shutdown?(app: App): unknown
}

export interface AppConfig<App = unknown> {
  providers?: readonly (Provider<App> | (new () => Provider<App>))[]
  /** The only switch that shows internals to a client. A function is asked each time. Default: `APP_DEBUG`, outside production. */
  debug?: boolean | (() => boolean)
  [key: string]: unknown
}

export interface Config<App = unknown> {
  app?: AppConfig<App>
  exceptions?: ExceptionsConfig
  shutdown?: ShutdownConfig
  [section: string]: unknown
}

type Filled<T, K extends keyof T> = T & Required<Pick<T, K>>

/** The config with its defaults filled in. */
export interface Settings<App = unknown> extends Config<App> {
  app: Filled<AppConfig<App>, 'providers'> & { debug: boolean }
  exceptions: Filled<ExceptionsConfig, 'enabled' | 'handlers' | 'onUncaught' | 'fatalWarnings' | 'stallTimeout'> & {
    leaks: LeakSettings
  }
  shutdown: Filled<ShutdownConfig, 'timeout' | 'delay' | 'drainTimeout' | 'signals' | 'onSignal' | 'listen'>
}

/** Config from one place. `name` is for error messages. */
export interface Source {
  readonly name: string
  readonly config: Config
}

export const DEFAULT_SIGNALS: readonly NodeJS.Signals[] = ['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGUSR2']

function isPlain(value: unknown): value is Record<string, unknown> {
  return isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)
}

/** Plain objects merge key by key. Anything else, arrays included, is replaced. */
function merge(base: unknown, over: unknown): unknown {
  if (!isPlain(base) || !isPlain(over)) return over === undefined ? base : over
  const merged = { ...base }
  for (const [key, value] of Object.entries(over)) {
    if (value !== undefined) merged[key] = merge(Object.hasOwn(base, key) ? base[key] : undefined, value)
  }
  return merged
}

/** Asked at each failure, since a program may set `NODE_ENV` after we have started, as `next start` does. */
function isDebugByEnvironment(): boolean {
  return sharedSwitch('APP_DEBUG') && process.env.NODE_ENV !== 'production'
}

/** Later sources win. */
export function resolveSettings(sources: readonly Source[]): Settings {
  let config: Config = {
    app: { providers: [] },
    exceptions: { handlers: [], onUncaught: 'shutdown', fatalWarnings: [], stallTimeout: 10_000 },
    shutdown: { timeout: 8000, delay: 0, signals: DEFAULT_SIGNALS, onSignal: 'lead', listen: 'always' },
  }
  for (const source of sources) {
    checkSource(source.name, source.config)
    const given = { ...source.config }
    // Copied, so that a section which is an instance of a class gets the defaults too.
    for (const section of ['app', 'exceptions', 'shutdown']) given[section] &&= { ...given[section] }
    config = merge(config, given) as Config
  }
  const settings = config as Settings
  const { app, exceptions, shutdown } = settings
  const debug = config.app?.debug ?? isDebugByEnvironment
  // A wrong value gets its warning at the start.
  if (debug === isDebugByEnvironment) sharedSwitch('APP_DEBUG')
  if (typeof debug === 'function') {
    const set = (value: unknown): void => void Object.defineProperty(app, 'debug', { value, writable: true })
    Object.defineProperty(app, 'debug', { get: () => debug() === true, set, enumerable: true, configurable: true })
  }
  exceptions.enabled ??= env('EXCEPTION_HANDLING_ENABLED', false)
  exceptions.verbose ??= sharedSwitch('ATHENAEUM_DEBUG')
  const {
    grace,
    limit = Math.max(grace ?? 0, DEFAULT_LEAKS.limit),
    reclaim = DEFAULT_LEAKS.reclaim,
  } = config.exceptions?.leaks ?? {}
  exceptions.leaks = { grace: grace ?? Math.min(DEFAULT_LEAKS.grace, limit), limit, reclaim }
  if (exceptions.leaks.grace > limit)
    throw invalid('exceptions.leaks.grace', `at most exceptions.leaks.limit (${limit})`, grace)
  shutdown.drainTimeout ??= Math.floor((shutdown.timeout - shutdown.delay) * 0.6)
  if (shutdown.delay + Math.max(0, shutdown.drainTimeout) >= shutdown.timeout) {
    const expected = `less than shutdown.timeout (${shutdown.timeout}), to leave time for the later steps`
    throw invalid(
      'shutdown.delay plus shutdown.drainTimeout',
      expected,
      shutdown.delay + Math.max(0, shutdown.drainTimeout),
    )
  }
  return settings
}

/** Names a key together with the place that set it. */
export function locate(sources: readonly Source[], section: string, key: string): string {
  const source = sources.findLast(({ config }) => read(config[section], key) !== undefined)
  return `${source ? `${source.name}: ` : ''}${section}.${key}`
}
