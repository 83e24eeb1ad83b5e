import type { Application, Provider } from '@athenaeum/core-app'
import { AthenaeumError } from '@athenaeum/exceptions/integration'
import type { GuestConfig } from './check.js'
import type { Variables } from './variables.js'

const LEVELS = ['debug', 'info', 'warn', 'error', 'fatal']

/** The `logging` section, or undefined if records simply go to stderr, for which the logging package is not needed. */
export function loggingSection({ logging }: GuestConfig, { LOG_CHANNEL, LOG_LEVEL }: Variables): object | undefined {
  if (!logging && LOG_CHANNEL !== 'stdout') return undefined
  // The program may read these variables too, and have words of its own for them.
  const channels = ['stdout', 'stderr', ...Object.keys(logging?.channels ?? {})]
  return {
    default: channels.find((channel) => channel === LOG_CHANNEL),
    level: LEVELS.find((level) => level === LOG_LEVEL?.toLowerCase()),
    ...logging,
  }
}

export function logProvider(file: string | undefined): Provider {
  return {
    register(app: Application) {
      const { LogServiceProvider } = require('@athenaeum/logging') as typeof import('@athenaeum/logging')
      try {
        // A logger that one of the config's own providers has bound stands.
        if (!app.tryMake('log')) new LogServiceProvider().register(app)
      } catch (error) {
        if (!(error instanceof AthenaeumError)) throw error
        throw new AthenaeumError(error.code as `ERR_${string}`, `${file}: ${error.message}`, { cause: error.cause })
      }
    },
  }
}
