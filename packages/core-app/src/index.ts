export { Application, type ApplicationOptions, type IsolateOptions } from './application.js'
export { withConfigFile } from './config/config-files.js'
export { env } from './config/env.js'
export { readEnvFile } from './config/env-file.js'
export { type Token, token } from './container/container.js'
export { IoC } from './container/ioc.js'
export {
  type AppConfig,
  type Config,
  defineConfig,
  type ExceptionsConfig,
  type Provider,
  type ShutdownConfig,
} from './define-config.js'
export type { Outcome } from './lifecycle/state.js'
