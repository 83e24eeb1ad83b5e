import type { Server } from 'node:net'
import { type Host, invalid, read, supervisorOf } from '@athenaeum/exceptions/integration'
import { watchOutboundCalls } from '../request/outbound.js'
import { Attachment } from './attachment.js'

const attachments = new WeakMap<object, Attachment>()

function attachmentOf(server: object): Attachment | undefined {
  const attachment = attachments.get(server)
  return attachment?.isDetached ? undefined : attachment
}

/** Known by a method, since `instanceof` would load `node:http`, `node:https` and `node:http2`. */
function isHttpServer(server: unknown): server is Server {
  return ['closeAllConnections', 'updateSettings'].some((name) => typeof read(server, name) === 'function')
}

function attachAnew(app: Host, server: Server): Attachment {
  attachmentOf(server)?.detach()
  watchOutboundCalls()
  const attachment = new Attachment(server, supervisorOf(app), app.signal)
  attachments.set(server, attachment)
  return attachment
}

/**
 * Gives each request of a `node:http`, `node:https` or `node:http2` server its own scope, and drains the server
 * at termination. Attaching twice does nothing. Returns the server.
 *
 * @example
 * attach(app, createServer(listener)).listen(3000)
 */
export function attach<S extends Server>(app: Host, server: S): S {
  const supervisor = supervisorOf(app, 'The first argument of attach()')
  if (!isHttpServer(server))
    throw invalid('The second argument of attach()', 'a server, such as listen() returns', server)
  const present = attachmentOf(server)
  // The program's choice overrules a provider's.
  if (!present || (present.isFound && present.supervisor !== supervisor)) attachAnew(app, server)
  else present.isFound = false
  return server
}

/** For whatever a diagnostics channel hands over. Returns false if that is no HTTP server. */
export function attachFound(app: Host, server: object): boolean {
  const present = attachmentOf(server)
  // An application forgets a server that closes, and may be gone by the time that it listens again.
  const isLeftOver = present?.isClosed && present.isFound && present.supervisor !== supervisorOf(app)
  if (present && !isLeftOver) return true
  if (!isHttpServer(server)) return false
  attachAnew(app, server).isFound = true
  return true
}
