import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { type Host, supervisorOf } from '@athenaeum/exceptions/integration'
import { attachFound } from './attach.js'

/** The first announces a server as it starts to listen. The second finds one that was listening before the boot. */
const CHANNELS = ['tracing:net.server.listen:asyncStart', 'http.server.request.start']

interface Message {
  readonly server: object
  readonly options?: { port?: unknown; path?: unknown }
}

/** Attaches every HTTP, HTTPS and HTTP/2 server that the process starts, so that the program needs no edit. */
export class HttpServiceProvider {
  /** `first` is a message of those channels that came before this could listen. */
  register(app: Host, first?: unknown): void {
    const supervisor = supervisorOf(app)
    const onServer = (message: unknown): void => {
      const { server, options } = message as Message
      if (attachFound(app, server) || !options) return
      supervisor.debug({ address: options.path ?? options.port }, 'Passing over a server that does not speak HTTP')
    }
    for (const channel of CHANNELS) subscribe(channel, onServer)
    if (first) onServer(first)
    supervisor.addSource({
      detach() {
        for (const channel of CHANNELS) unsubscribe(channel, onServer)
      },
    })
  }
}
