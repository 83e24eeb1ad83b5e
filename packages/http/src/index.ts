export { caughtByFramework, routedByFramework } from './frameworks/caught-by-framework.js'
export { attach } from './server/attach.js'
export { liveness, readiness } from './server/health.js'
export { HttpServiceProvider } from './server/http-service-provider.js'
