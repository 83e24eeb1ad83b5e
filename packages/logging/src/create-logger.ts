import { Serializer } from '@athenaeum/exceptions/internal'
import { Channels } from './channels/channels.js'
import { checkConfig, type LoggingConfig } from './config.js'
import { Log } from './log.js'

/**
 * A logger that needs no application. File paths are relative to `basePath`.
 *
 * @example
 * const log = createLogger()
 * log.info({ orderId: 7 }, 'Order placed')
 */
export function createLogger(config: LoggingConfig = {}, basePath = '.'): Log {
  checkConfig(config, 'logging')
  const channels = new Channels(config, basePath)
  const ordinary = config.default
    ? channels.get(config.default, 'logging.default')
    : channels.get(process.env.LOG_CHANNEL?.trim() || 'stderr', 'The environment variable LOG_CHANNEL')
  const exceptions = config.exceptions ? channels.get(config.exceptions, 'logging.exceptions') : ordinary
  return new Log({ channels, ordinary, exceptions, serializer: new Serializer(config.redact) })
}
