import { Serializer, stderr } from '@athenaeum/exceptions/internal'
import { Channels } from './channels/channels.js'
import type { Channel } from './channels/sink.js'
import { checkConfig, type LoggingConfig, type Variables } from './config.js'
import { Log } from './log.js'
import { Tslog } from './tslog.js'

/** Other programs read `LOG_CHANNEL` too, and have channels of their own. */
function channelFromEnv(channels: Channels, env: Variables): Channel {
  try {
    return channels.get(env.LOG_CHANNEL?.trim() || 'stderr', 'The environment variable LOG_CHANNEL')
  } catch (error) {
    stderr.warnOnce(`${(error as Error).message} The channel is stderr.`)
    return channels.get('stderr', 'The default channel')
  }
}

/**
 * A logger that needs no application. File paths are relative to `basePath`.
 *
 * @example
 * const log = createLogger()
 * log.info({ orderId: 7 }, 'Order placed')
 */
export function createLogger(config: LoggingConfig = {}, basePath = '.', env: Variables = process.env): Log {
  checkConfig(config, 'logging')
  const serializer = new Serializer(config.redact)
  const channels = new Channels(config, basePath, new Tslog(config.tslog ?? {}, serializer), env)
  const ordinary = config.default ? channels.get(config.default, 'logging.default') : channelFromEnv(channels, env)
  const exceptions = config.exceptions ? channels.get(config.exceptions, 'logging.exceptions') : ordinary
  const log = new Log({ channels, ordinary, exceptions, serializer })
  return config.tslog?.bindings ? log.child(config.tslog.bindings) : log
}
