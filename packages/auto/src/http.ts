import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import type { Application } from '@athenaeum/core-app'
import { supervisorOf } from '@athenaeum/exceptions/integration'

/** The first announces a server as it starts to listen. The second finds one that was listening before we were. */
const CHANNELS = ['tracing:net.server.listen:asyncStart', 'http.server.request.start']

/** The HTTP package loads with the first server, so that a program which has none does not pay for it. */
export function coverServers(app: Application): void {
  const supervisor = supervisorOf(app)
  const stopWaiting = (): void => {
    for (const channel of CHANNELS) unsubscribe(channel, onFirst)
  }
  let isWaiting = true
  const onFirst = (message: unknown): void => {
    if (!isWaiting) return
    isWaiting = false
    // Not now: on Node.js 20 the channel would then pass over its next subscriber.
    queueMicrotask(stopWaiting)
    try {
      const { HttpServiceProvider } = require('@athenaeum/http') as typeof import('@athenaeum/http')
      new HttpServiceProvider().register(app, message)
    } catch (error) {
      supervisor.warn({}, `Leaving the servers untouched: ${String(error)}`)
    }
  }
  for (const channel of CHANNELS) subscribe(channel, onFirst)
  supervisor.addSource({ detach: stopWaiting })
}
