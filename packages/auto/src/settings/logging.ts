import type { Application, Provider } from '@athenaeum/core-app'
import { AthenaeumError } from '@athenaeum/exceptions/integration'
import type { Variables } from './variables.js'

/** Loads the logging package only when it is asked for. Without it, records go to stderr. */
export function logProvider(variables: Variables, file: string | undefined): Provider {
  return {
    register(app: Application) {
      const { LogServiceProvider } = require('@athenaeum/logging') as typeof import('@athenaeum/logging')
      try {
        // A logger that one of the config's own providers has bound stands.
        if (!app.tryMake('log')) new LogServiceProvider().register(app, variables)
      } catch (error) {
        if (!(error instanceof AthenaeumError)) throw error
        throw new AthenaeumError(error.code as `ERR_${string}`, `${file}: ${error.message}`, { cause: error.cause })
      }
    },
  }
}
