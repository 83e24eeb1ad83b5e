// The HTTP package is an adapter like the others, and a program that has no use for it does not load it.
import type { Application } from '@athenaeum/core-app'
import { supervisorOf } from '@athenaeum/exceptions/integration'
import { watchBuiltins } from './discovery/builtins.js'

type Http = typeof import('@athenaeum/http')

let loaded: Http | undefined
const http = (): Http => (loaded ??= require('@athenaeum/http') as Http)

export const caughtByFramework: Http['caughtByFramework'] = (...args) => http().caughtByFramework(...args)
export const routedByFramework: Http['routedByFramework'] = (...args) => http().routedByFramework(...args)

/** It never throws, since it may run inside the program's `require`. */
export function attachServers(app: Application): void {
  try {
    ;new (http().HttpServiceProvider)().register(app)
  } catch (error) {
    supervisorOf(app).warn({}, `Leaving the servers untouched: ${String(error)}`)
  }
}

/** No HTTP server can exist before one of Node.js's two modules for it has loaded. */
export function coverServers(app: Application, isVerbose: boolean): void {
  // The debug records speak of other servers too.
  if (isVerbose) return attachServers(app)
  let isWaiting = true
  supervisorOf(app).addSource({
    detach() {
      isWaiting = false
    },
  })
  watchBuiltins(['node:_http_server', 'node:http2'], () => {
    if (!isWaiting) return
    isWaiting = false
    attachServers(app)
  })
}
