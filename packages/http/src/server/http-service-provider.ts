import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { type Host, supervisorOf } from '@athenaeum/exceptions/integration'
import { attachFound } from './attach.js'

/** The first announces a server as it starts to listen. The second finds one that was listening before the boot. */
const CHANNELS = ['tracing:net.server.listen:asyncStart', 'http.server.request.start']

/** Attaches every HTTP and HTTPS server that the process starts, so that the program needs no edit. */
export class HttpServiceProvider {
  register(app: Host): void {
    const onServer = (message: unknown): void => attachFound(app, (message as { server: object }).server)
    for (const channel of CHANNELS) subscribe(channel, onServer)
    supervisorOf(app).addSource({
      detach() {
        for (const channel of CHANNELS) unsubscribe(channel, onServer)
      },
    })
  }
}
