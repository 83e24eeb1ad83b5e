export { Application, type ApplicationOptions } from './application.js'
export {
  type AppConfig,
  type Config,
  defineConfig,
  type ExceptionsConfig,
  type ShutdownConfig,
} from './config/config.js'
export { env } from './config/env.js'
export { type Token, token } from './container/container.js'
export { IoC } from './container/ioc.js'
export type { Provider } from './lifecycle/providers.js'
export type { Outcome } from './lifecycle/termination.js'
