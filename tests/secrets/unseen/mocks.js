// Mock HTTP, SMTP and FTP servers on 127.0.0.1.
import { once } from 'node:events'
import http from 'node:http'
import net from 'node:net'
import { createInterface } from 'node:readline'
import { text } from 'node:stream/consumers'

export function createMocks() {
  const servers = []
  const sockets = new Set()

  async function listen(server) {
    servers.push(server)
    server.on('connection', (socket) => {
      sockets.add(socket)
      socket.setNoDelay().on('error', () => socket.destroy())
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    return server.address().port
  }

  return {
    // `answer` maps a request to [status, body, headers], or to nothing to drop the connection.
    async http(answer) {
      const port = await listen(
        http.createServer(async (req, res) => {
          const reply = answer({ method: req.method, url: req.url, headers: req.headers, body: await text(req) })
          if (!reply) return req.socket.destroy()
          const [status, body, headers] = reply
          res.sendDate = false
          res.writeHead(status, { 'content-type': 'application/json', ...headers })
          res.end(typeof body === 'string' ? body : JSON.stringify(body))
        }),
      )
      return { port, url: `http://127.0.0.1:${port}` }
    },

    // A line protocol: `answer` maps a command to its reply.
    lines: (greeting, answer) =>
      listen(
        net.createServer((socket) => {
          socket.write(`${greeting}\r\n`)
          createInterface({ input: socket })
            .on('line', (line) => socket.write(`${answer(line)}\r\n`))
            .on('error', () => socket.destroy())
        }),
      ),

    async stop() {
      for (const socket of sockets) socket.destroy()
      await Promise.all(servers.map((server) => once(server.close(), 'close')))
    },
  }
}
