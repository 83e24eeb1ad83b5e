import type { Application } from './application.js'
import type * as generic from './config/config.js'
import type { ExceptionsConfig, ShutdownConfig } from './config/config.js'

export type { ExceptionsConfig, ShutdownConfig }

// The config's types take the application as a parameter, so that they need not import what imports them.
export interface Provider extends generic.Provider<Application> {}
export interface AppConfig extends generic.AppConfig<Application> {}
export interface Config extends generic.Config<Application> {}

/**
 * Gives a config file its types.
 *
 * @example
 * export default defineConfig({ handlers: [LastResortExceptionHandler] })
 */
export function defineConfig(config: ExceptionsConfig): ExceptionsConfig
export function defineConfig(config: ShutdownConfig): ShutdownConfig
export function defineConfig(config: Pick<AppConfig, 'providers' | 'debug'>): AppConfig
export function defineConfig(
  config: Pick<Config, 'app' | 'exceptions' | 'shutdown'> & {
    logging?: object
    libraries?: Record<string, boolean>
    adapters?: readonly object[]
  },
): Config
export function defineConfig(config: object): object {
  return config
}
