import { once } from 'node:events'
import http from 'node:http'
import { expect, test } from 'vitest'
import { connect, get, startServer } from '../support/http.js'

async function program(
  {
    boot,
    liveness,
    once,
    readiness,
    RollsBackTransactions,
    SaysCleanup,
    say,
    saysOutcome,
    serve,
    told,
    trackTransaction,
  },
  shutdown,
) {
  // With this much time, a drain that waits for its deadline fails the test.
  const app = await boot({
    handlers: [RollsBackTransactions, SaysCleanup],
    shutdown: { timeout: 600_000, ...shutdown },
  })
  let accepted = 0
  app.terminating(saysOutcome).terminating(() => console.error('accepted', accepted))
  app.signal.addEventListener('abort', () => say('aborted'))
  const table = {
    '/ready': readiness(app),
    '/live': liveness(),
    '/ok': (_, res) => res.end('fine'),
    '/load': (_, res) => setTimeout(() => res.end('fine'), accepted++ % 5),
    '/slow': (_, res) => told().then(() => res.writeHead(200, { Connection: 'keep-alive' }).end('slow')),
    '/big': (_, res) => res.end('x'.repeat(2e7)),
    '/stuck': () => trackTransaction({ rollback() {} }),
    '/stream': (_, res) => res.write('data: 1\n\n'),
    '/polite-stream': (_, res) => (res.write('data: 1\n\n'), once(app.signal, 'abort').then(() => res.end())),
    '/stop': (_, res) => app.terminate().then(() => res.end('stopping')),
  }
  const server = await serve(app, (req, res) => {
    if (req.url !== '/load') say('got', req.url)
    table[req.url](req, res)
  })
  server.on('upgrade', (_, socket) => socket.write('HTTP/1.1 101 Switching Protocols\r\n\r\n'))
  const close = server.close.bind(server)
  server.close = () => (close(), say('not listening'))
}

test('stops accepting, finishes what is in flight, tells it to close, and goes on at once', async () => {
  const server = await startServer(program)
  const slow = server.request('/slow', { agent: new http.Agent({ keepAlive: true }) })
  await server.printed('got /slow')
  void server.kill()
  await server.printed('not listening')
  await expect(server.request('/ok')).rejects.toMatchObject({ code: 'ECONNREFUSED' })
  server.tell()
  expect(await slow).toMatchObject({ text: 'slow', headers: { connection: 'close' } })
  expect(await server.done).toMatchObject({ code: 143, records: [] })
})

test('idle and unused connections do not hold the drain, and a request being sent is not reset', async () => {
  const server = await startServer(program)
  const [idle, unused, sending] = await Promise.all([
    connect(server.port, get('/ok')),
    connect(server.port),
    connect(server.port, get('/ok')),
  ])
  await Promise.all([once(idle, 'data'), once(sending, 'data')])
  sending.write('GET /ok HTTP/1.1\r\n')
  void server.kill()
  await Promise.all([idle.outcome, unused.outcome])
  sending.write('Host: a\r\n\r\n')
  expect((await sending.outcome).received).toMatch(/fineHTTP.*Connection: close.*fine$/s)
  expect(await server.done).toMatchObject({ code: 143, records: [] })
})

test('a large response that has ended but is still being sent arrives whole', async () => {
  const server = await startServer(program)
  const [idle, slow] = [await connect(server.port), (await connect(server.port, get('/big'))).pause()]
  await server.printed('got /big')
  void server.kill()
  await server.printed('not listening')
  slow.resume()
  expect((await slow.outcome).received.split('\r\n\r\n')[1]).toHaveLength(2e7)
  expect((await idle.outcome).received).toBe('')
})

test('every pipelined request is answered', async () => {
  const server = await startServer(program)
  const socket = await connect(server.port, get('/slow') + get('/load') + get('/ok'))
  await server.printed('got /ok')
  void server.kill()
  await server.printed('not listening')
  server.tell()
  expect((await socket.outcome).received.match(/HTTP\/1.1 200/g)).toHaveLength(3)
})

test('clients that hung up, with pipelined requests or a stream, do not hold the drain, but are rolled back', async () => {
  const server = await startServer(program)
  const socket = await connect(server.port, get('/stream') + get('/stuck'))
  await server.printed('got /stuck')
  await socket.destroy().outcome
  expect((await server.kill()).lines.slice(-3)).toEqual([
    'cleanup /stuck',
    'cleanup process',
    'terminating signal false',
  ])
})

test('a stream that watches the signal ends cleanly, and the rest is cut at the deadline, before the later steps', async () => {
  const server = await startServer(program, { data: { drainTimeout: 400 } })
  const upgraded = await connect(
    server.port,
    'GET / HTTP/1.1\r\nHost: a\r\nConnection: upgrade\r\nUpgrade: test\r\n\r\n',
  )
  const answers = Promise.allSettled(['/polite-stream', '/stream', '/stuck'].map((path) => server.request(path)))
  await Promise.all([
    once(upgraded, 'data'),
    ...['/polite-stream', '/stream', '/stuck'].map((path) => server.printed(`got ${path}`)),
  ])
  expect(await server.kill()).toMatchObject({ code: 143, reports: [], records: [{ level: 'warn' }] })
  expect(await answers).toMatchObject([
    { value: { status: 200 } },
    { reason: { code: 'ECONNRESET' } },
    { value: { status: 503 } },
  ])
  const steps = server.lines.filter((line) => /^(cleanup|terminating)/.test(line))
  expect([steps.slice(0, 2).sort(), steps.slice(2)]).toEqual([
    ['cleanup /stream', 'cleanup /stuck'],
    ['cleanup process', 'terminating signal false'],
  ])
})

test('during the delay readiness is off, while liveness and requests are served', async () => {
  const server = await startServer(program, { data: { delay: 500_000 } })
  const statuses = () =>
    Promise.all(['/ready', '/live', '/ok'].map(async (path) => (await server.request(path)).status))
  expect(await statuses()).toEqual([200, 200, 200])
  void server.kill()
  await server.printed('aborted')
  expect(await statuses()).toEqual([503, 200, 200])
})

test('a request may call terminate(), and is still answered', async () => {
  const server = await startServer(program)
  expect((await server.request('/stop')).text).toBe('stopping')
  expect(await server.done).toMatchObject({ code: 0, stdout: expect.stringContaining('terminating finished true') })
})

test('SIGTERM under load loses no accepted request', async () => {
  const server = await startServer(program)
  const agent = new http.Agent({ keepAlive: true })
  let answered = 0
  const client = async () => {
    for (;;) {
      await server.request('/load', { agent })
      if (++answered === 1000) void server.kill()
    }
  }
  const endings = await Promise.all(Array.from({ length: 40 }, () => client().catch((error) => error.code)))
  expect(new Set(endings)).toEqual(new Set(['ECONNREFUSED']))
  expect(await server.done).toMatchObject({ code: 143, stderr: `accepted ${answered}\n` })
})
