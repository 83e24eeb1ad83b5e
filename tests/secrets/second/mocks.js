// Servers on 127.0.0.1 that answer in the formats of the real services.
import { once } from 'node:events'
import http from 'node:http'
import net from 'node:net'

export const json = (status, body, headers) => (req, res) => {
  res.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body))
}

export const xml = (status, body, headers) => (req, res) => {
  res.writeHead(status, { 'content-type': 'application/xml', ...headers })
  res.end(`<?xml version="1.0" encoding="UTF-8"?>\n${body}`)
}

export const hangUp = (req) => req.socket.destroy()

const SMTP_REPLIES = {
  EHLO: () => '250-mx.larkspur.example\r\n250-AUTH PLAIN LOGIN\r\n250 8BITMIME',
  AUTH: () => '235 2.7.0 Authentication successful',
  MAIL: () => '250 2.1.0 Ok',
  RCPT: () => '250 2.1.5 Ok',
  DATA: () => '354 End data with <CR><LF>.<CR><LF>',
  QUIT: () => '221 2.0.0 Bye',
  message: () => '250 2.0.0 Ok: queued',
}

function smtpServer(replies) {
  return net.createServer((socket) => {
    let pending = ''
    let inData = false
    socket.write('220 mx.larkspur.example ESMTP\r\n')
    socket.on('data', (chunk) => {
      pending += chunk
      if (!pending.endsWith(inData ? '\r\n.\r\n' : '\r\n')) return
      const answer = { ...SMTP_REPLIES, ...replies }[inData ? 'message' : pending.slice(0, 4)]
      const reply = answer ? answer(pending.trim()) : '502 5.5.2 Error: command not recognized'
      pending = ''
      inData = reply.startsWith('354')
      socket.write(`${reply}\r\n`)
    })
  })
}

// Each sample has a server of its own, so samples may run in any order. `http` and `smtp` resolve to its port.
export function createMocks() {
  const servers = []
  const sockets = new Set()

  async function listen(server) {
    servers.push(server)
    server.on('connection', (socket) => {
      sockets.add(socket)
      socket.on('error', () => socket.destroy()).on('close', () => sockets.delete(socket))
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    return server.address().port
  }

  return {
    http: (answer) =>
      listen(
        http.createServer((req, res) => {
          res.sendDate = false
          res.setHeader('connection', 'close')
          req.on('end', () => answer(req, res)).resume()
        }),
      ),
    smtp: (replies) => listen(smtpServer(replies)),
    async stop() {
      for (const socket of sockets) socket.destroy()
      await Promise.all(servers.map((server) => new Promise((resolve) => server.close(resolve))))
    },
  }
}
