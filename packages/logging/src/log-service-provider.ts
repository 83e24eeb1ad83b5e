import type { RedactOptions } from '@athenaeum/exceptions'
import { checkConfig, type LoggingConfig, type Variables } from './config.js'
import { createLogger } from './create-logger.js'

interface Host {
  readonly basePath: string
  readonly config: { readonly logging?: unknown; readonly exceptions?: { readonly redact?: RedactOptions } }
  instance(key: string, value: unknown): unknown
}

/** Binds `'log'` to a logger made from `configs/logging.js`. The application flushes it at termination. */
export class LogServiceProvider {
  register(app: Host, env?: Variables): void {
    const { logging = {}, exceptions } = app.config
    checkConfig(logging, 'logging')
    const config = logging as LoggingConfig
    // What is a secret in a report is one in an ordinary record too.
    const both = [exceptions?.redact, config.redact]
    const redact = {
      keys: both.flatMap((one) => one?.keys ?? []),
      patterns: both.flatMap((one) => one?.patterns ?? []),
      allow: both.flatMap((one) => one?.allow ?? []),
    }
    app.instance('log', createLogger({ ...config, redact }, app.basePath, env))
  }
}
