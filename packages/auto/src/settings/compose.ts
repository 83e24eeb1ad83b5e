import type { Application, Config, Provider } from '@athenaeum/core-app'
import type { HandlerEntry } from '@athenaeum/exceptions'
import { AthenaeumError } from '@athenaeum/exceptions/integration'
import {
  ClosesSessions,
  HttpExceptionHandler,
  LastResortExceptionHandler,
  RemovesFileLock,
  RollsBackTransactions,
} from '@athenaeum/handlers-common'
import type { GuestConfig } from './config-file.js'
import { type Environment, isTrue, type Variables } from './variables.js'

type Class = new () => object

/** Those of `classes` that `entries` has neither as a class nor as an instance. */
export function missingFrom<C extends Class>(entries: readonly unknown[], classes: readonly C[]): C[] {
  return classes.filter((ready) => !entries.some((entry) => entry === ready || entry instanceof ready))
}

function chainAround(own: readonly HandlerEntry[]): HandlerEntry[] {
  const hasLastResort = missingFrom(own, [LastResortExceptionHandler]).length === 0
  const cleanups = missingFrom(own, [RollsBackTransactions, ClosesSessions, RemovesFileLock])
  const answers = hasLastResort ? [] : missingFrom(own, [HttpExceptionHandler, LastResortExceptionHandler])
  return [...cleanups, ...own, ...answers]
}

/** The guest's defaults, with what the config file gives on top. */
export function compose(given: GuestConfig, { variables, isDebug }: Environment, file: string | undefined): Config {
  const { app = {}, exceptions = {}, shutdown = {} } = given
  const own = app.providers ?? []
  const needsLogger = given.logging !== undefined || variables.LOG_CHANNEL === 'stdout'
  return {
    ...given,
    app: {
      ...app,
      debug: app.debug ?? isDebug,
      // Ours comes last, so that an error gives the index that a provider has in the file.
      providers: [...own, ...(needsLogger ? [logProvider(variables, file)] : [])],
    },
    exceptions: {
      ...exceptions,
      enabled: exceptions.enabled ?? true,
      verbose: exceptions.verbose ?? isTrue(variables.ATHENAEUM_DEBUG),
      onUncaught: exceptions.onUncaught ?? 'defer',
      handlers: chainAround(exceptions.handlers ?? []),
    },
    shutdown: { ...shutdown, onSignal: shutdown.onSignal ?? 'defer', listen: shutdown.listen ?? 'whenNeeded' },
  }
}

/** Loads the logging package only when it is asked for. Without it, records go to stderr. */
function logProvider(variables: Variables, file: string | undefined): Provider {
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
