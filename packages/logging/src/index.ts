export type { ChannelConfig, LoggingConfig } from './config.js'
export { createLogger } from './create-logger.js'
export type { Log } from './log.js'
export { LogServiceProvider } from './log-service-provider.js'
