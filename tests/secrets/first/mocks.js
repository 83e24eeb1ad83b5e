// Small servers on 127.0.0.1. A sample says what the service answers, in the words of the real one.
import http from 'node:http'
import net from 'node:net'
import { text } from 'node:stream/consumers'

export const host = '127.0.0.1'

async function listen(server) {
  const sockets = new Set()
  server.on('connection', (socket) => {
    sockets.add(socket)
    socket.on('close', () => sockets.delete(socket))
    socket.on('error', () => socket.destroy())
  })
  await new Promise((resolve, reject) => server.once('error', reject).listen(0, host, resolve))
  const stop = () =>
    new Promise((resolve) => {
      server.close(resolve)
      for (const socket of sockets) socket.destroy()
    })
  return { port: server.address().port, stop }
}

// `answer(request)` gives { status, headers, body }, or nothing to drop the connection.
const httpServer = (answer) =>
  http.createServer(async (request, response) => {
    await text(request)
    const reply = answer(request)
    if (!reply) return request.socket.destroy()
    response.sendDate = false
    response.writeHead(reply.status, { connection: 'close', ...reply.headers }).end(reply.body)
  })

// `replies` maps a command to its reply, or to a function of the line. BODY stands for the text of a mail.
const lineServer = (greeting, replies) =>
  net.createServer({ noDelay: true }, (socket) => {
    let pending = ''
    let inBody = false
    socket.write(`${greeting}\r\n`)
    socket.on('data', (chunk) => {
      pending += chunk
      for (;;) {
        const terminator = inBody ? '\r\n.\r\n' : '\r\n'
        const end = pending.indexOf(terminator)
        if (end < 0) return
        const line = pending.slice(0, end)
        pending = pending.slice(end + terminator.length)
        const reply = replies[inBody ? 'BODY' : line.split(' ')[0]] ?? replies.OTHER
        const answer = typeof reply === 'function' ? reply(line) : reply
        inBody = answer.startsWith('354')
        socket.write(`${answer}\r\n`)
      }
    })
  })

const smtp = {
  EHLO: '250-mail.example\r\n250-AUTH PLAIN LOGIN\r\n250 8BITMIME',
  AUTH: '235 2.7.0 Authentication successful',
  MAIL: '250 2.1.0 Ok',
  RCPT: '250 2.1.5 Ok',
  DATA: '354 End data with <CR><LF>.<CR><LF>',
  BODY: '250 2.0.0 Ok: queued',
  OTHER: (line) => `500 5.5.1 Command unrecognized: "${line}"`,
}

const ftp = {
  OPTS: '200 Always in UTF8 mode.',
  USER: '331 Please specify the password.',
  PASS: '230 Login successful.',
  FEAT: '211 End',
  TYPE: '200 Switching to Binary mode.',
  STRU: '200 Structure set to F.',
  OTHER: (line) => `500 '${line}': command not understood.`,
}

export const json = (status, body, headers) => () => ({
  status,
  headers: { 'content-type': 'application/json; charset=utf-8', ...headers },
  body: JSON.stringify(body),
})

export const dropConnection = () => undefined

// Each method starts a server and gives its port. `stop` closes them all.
export function createMocks() {
  const running = []
  const start = async (server) => {
    const mock = await listen(server)
    running.push(mock)
    return mock.port
  }
  return {
    http: (answer) => start(httpServer(answer)),
    smtp: (replies) => start(lineServer('220 mail.example ESMTP', { ...smtp, ...replies })),
    ftp: (replies) => start(lineServer('220 FTP server ready.', { ...ftp, ...replies })),
    stop: async () => {
      await Promise.all(running.map((mock) => mock.stop()))
    },
  }
}
