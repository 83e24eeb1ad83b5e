// Sentry for errors only, preloaded. Its transport sends nothing.
import * as Sentry from '@sentry/node'

Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  transport: () => ({ send: async () => ({}), flush: async () => true }),
})
globalThis.addErrorHandler = (site) => Sentry.setupExpressErrorHandler(site)
