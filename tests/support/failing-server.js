import { once } from 'node:events'
import http from 'node:http'
import { attach } from '@athenaeum/http'
import { onTestFinished } from 'vitest'
import { request } from './http.js'
import { application } from './memory.js'

export async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return server.address().port
}

/** A server in this process whose every request throws what `make` returns. */
export async function failingServer(make, handlers, config = {}) {
  const { app, records } = application({ ...config, exceptions: { handlers } })
  await app.run()
  const listener = (incoming) => {
    throw make(incoming)
  }
  const port = await listening(attach(app, http.createServer(listener)))
  return {
    records,
    url: `http://127.0.0.1:${port}`,
    ask: (accept) => request(port, '/', { headers: accept ? { accept } : {} }),
  }
}
