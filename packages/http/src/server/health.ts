import type { ServerResponse } from 'node:http'
import { type Host, supervisorOf } from '@athenaeum/exceptions/integration'
import { Exchange } from '../request/exchange.js'

type Probe = (request: unknown, response: ServerResponse) => void

function answer(response: ServerResponse, isWell: boolean): void {
  Exchange.of(response.req)?.markAsProbe()
  response.writeHead(isWell ? 200 : 503, { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store' })
  response.end(isWell ? 'ok\n' : 'unavailable\n')
}

/** A request listener: 200 from the end of the boot until termination begins, and 503 otherwise. */
export function readiness(app: Host): Probe {
  const supervisor = supervisorOf(app, 'The argument of readiness()')
  return (_request, response) => answer(response, supervisor.ready)
}

/** A request listener: 200 for as long as the event loop turns, so that a draining process is not killed. */
export function liveness(): Probe {
  return (_request, response) => answer(response, true)
}
