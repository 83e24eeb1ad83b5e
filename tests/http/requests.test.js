import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import tls from 'node:tls'
import { attach } from '@athenaeum/http'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { certificate } from '../support/certificate.js'
import { run } from '../support/child.js'
import { connect, get, startServer } from '../support/http.js'
import { application } from '../support/memory.js'
import { scratch } from '../support/scratch.js'

async function routes({ boot, fail, once, require, SaysCleanup, say, serve, turn }, exceptions) {
  const shared = new Error('shared')
  const answers = (error, { http }) => error.response !== undefined && (http.respond(error.response), true)
  const app = await boot({ handlers: [SaysCleanup, answers, () => true], exceptions })
  const responding = (response) => Promise.reject(Object.assign(new Error('answer'), { response }))
  const table = {
    '/ok': (_, res) => res.end('fine'),
    '/sync': () => fail('boom'),
    '/async': () => turn().then(() => fail('boom')),
    '/undefined': () => Promise.reject(),
    '/req-event': (req) => req.resume().on('end', () => fail('boom')),
    '/res-event': (_, res) => res.on('custom', () => fail('boom')).emit('custom'),
    '/head-only': (_, res) => fail(res.writeHead(204, { 'content-type': 'image/png' })),
    '/head-cors': (_, res) => fail(res.writeHead(200, { 'Access-Control-Allow-Origin': '*', ETag: 'x' })),
    '/sends-then-rejects': async (_, res) => fail(res.end('whole')),
    '/bound'(_, res) {
      queueMicrotask(res.end.bind(res, 'late'))
      fail('boom')
    },
    '/timer': () => setTimeout(() => fail('boom')),
    '/shared': () => Promise.reject(shared),
    '/finished': (_, res) => fail(res.end('whole')),
    '/after': (_, res) => res.end('whole').on('close', () => setTimeout(() => void Promise.reject(new Error('late')))),
    '/data': (req) => req.on('data', () => fail('boom')).on('end', () => say('used the body')),
    '/json': () => responding({ status: 409, headers: { 'X-Why': 'stock' }, body: { sold: true } }),
    '/bad-status': () => responding({ status: 42 }),
    '/bad-header': () => responding({ status: 400, headers: { 'x-name': 'a\r\nset-cookie: b' } }),
    async '/half'(_, res) {
      await new Promise((resolve) => res.write('half', resolve))
      fail('boom')
    },
    async '/late'(_, res) {
      void Promise.reject(new Error('boom'))
      for (const wait of [turn(), once(res, 'close')]) {
        await wait
        res.setHeader('x-late', '1').writeHead(200).write('late')
        res.end('late')
      }
      say('late writes done')
    },
    '/headers'(_, res) {
      const kept = {
        'access-control-allow-origin': '*',
        'content-security-policy': "default-src 'none'",
        'x-request-id': 'r1',
        vary: 'Origin',
      }
      const stale = {
        'content-length': 999,
        'content-encoding': 'gzip',
        'content-disposition': 'attachment',
        etag: '"1"',
        'cache-control': 'max-age=999',
        'set-cookie': 'paid=1',
      }
      for (const [name, value] of Object.entries({ ...kept, ...stale })) res.setHeader(name, value)
      res.statusMessage = 'Paid'
      fail('boom')
    },
    async '/upload'(req) {
      say('reading')
      await req.toArray()
    },
    async '/download'(_, res) {
      const source = new (require('node:stream').Readable)({ read() {} })
      source.push('first')
      await require('node:stream/promises').pipeline(source, res)
    },
    async '/outlives'(_, res) {
      say('working')
      await once(res, 'close')
      await turn()
      fail('boom')
    },
  }
  await serve(app, (req, res) => table[req.url.split('?')[0]](req, res))
}

test.each(['/sync', '/async', '/undefined', '/req-event', '/res-event', '/head-only', '/bound'])(
  '%s fails alone, with a plain 500 that has the id of its record',
  async (path) => {
    const server = await startServer(routes)
    const { status, text } = await server.request(`${path}?token=abc`, { headers: { 'x-request-id': 'r7' } })
    expect((await server.request('/ok')).text).toBe('fine')
    await server.kill()
    expect(server).toMatchObject({
      code: 143,
      reports: [{ level: 'error', context: { method: 'GET', path, requestId: 'r7' } }],
    })
    expect([status, text]).toEqual([500, `Internal Server Error\nReference: ${server.reports[0].id}\n`])
    expect(server.lines.slice(1)).toEqual([`cleanup ${path}`, 'cleanup process'])
  },
)

test('a throw from a timer answers its request, and then follows onUncaught', async () => {
  const ends = await startServer(routes)
  expect((await ends.request('/timer')).status).toBe(500)
  expect(await ends.done).toMatchObject({ code: 1, reports: [{ level: 'fatal', context: { path: '/timer' } }] })
  const lives = await startServer(routes, { data: { onUncaught: 'continue' } })
  expect([(await lives.request('/timer')).status, (await lives.request('/ok')).status]).toEqual([500, 200])
})

test('a rejection after the request has ended is a failure of the process', async () => {
  const server = await startServer(routes)
  expect((await server.request('/after')).text).toBe('whole')
  expect([(await server.done).code, server.lines.slice(1)]).toEqual([1, ['cleanup process']])
})

test("a handler's response is sent, and nonsense in it gives a valid 500 and a report", async () => {
  const server = await startServer(routes)
  expect(await server.request('/json')).toMatchObject({
    status: 409,
    text: '{"sold":true}',
    headers: { 'x-why': 'stock', 'content-type': 'application/json' },
  })
  for (const path of ['/bad-status', '/bad-header']) expect((await server.request(path)).status).toBe(500)
  expect((await server.kill()).reports.filter(({ err }) => err.handler === 'answers')).toHaveLength(2)
})

test('one error object thrown in two requests gets two answers and two cleanups', async () => {
  const server = await startServer(routes)
  const answers = await Promise.all([server.request('/shared'), server.request('/shared')])
  await server.kill()
  expect(answers.map(({ text }) => /Reference: (\w+)/.exec(text)[1]).sort()).toEqual(
    server.reports.map(({ id }) => id).sort(),
  )
  expect(server.lines.filter((line) => line === 'cleanup /shared')).toHaveLength(2)
})

test('half a body never looks whole, and a finished response is left alone', async () => {
  const server = await startServer(routes)
  await expect(server.request('/half')).rejects.toMatchObject({ code: 'ECONNRESET' })
  expect(await server.request('/finished')).toMatchObject({ status: 200, text: 'whole' })
})

test('an HTTP/1.0 client, whose body only the close would end, gets a reset after half of it', async () => {
  const server = await startServer(async ({ boot, fail, serve, told }) => {
    await serve(await boot(), async (_, response) => {
      response.write('half')
      await told()
      fail('boom')
    })
  })
  const socket = await connect(server.port, 'GET / HTTP/1.0\r\n\r\n')
  await once(socket, 'data')
  server.tell()
  expect(await socket.outcome).toMatchObject({
    received: expect.stringMatching(/half$/),
    error: { code: 'ECONNRESET' },
  })
})

test('over TLS, an HTTP/1.0 client sees only the close after half of a body', async () => {
  const server = await startServer(
    async ({ attach, boot, fail, listen, require, told }) => {
      const [key, cert] = ['key', 'cert'].map((name) => require('node:fs').readFileSync(name))
      const server = require('node:https').createServer({ key, cert }, async (_, response) => {
        response.write('half')
        await told()
        fail('boom')
      })
      await listen(attach(await boot(), server))
    },
    { cwd: certificate(scratch()) },
  )
  const socket = tls.connect({ host: '127.0.0.1', port: server.port, rejectUnauthorized: false })
  socket.setEncoding('utf8').write('GET / HTTP/1.0\r\n\r\n')
  let received = ''
  for await (const chunk of socket) {
    received += chunk
    if (received.endsWith('half')) server.tell()
  }
  expect(received).toMatch(/^HTTP\/1.1 200 .*half$/s)
  expect(await server.kill()).toMatchObject({ records: [{ message: 'boom' }] })
})

test('late writes do nothing and crash nothing', async () => {
  const server = await startServer(routes)
  const { status, headers } = await server.request('/late')
  await server.printed('late writes done')
  expect([status, headers['x-late']]).toEqual([500, undefined])
  expect(await server.kill()).toMatchObject({ code: 143, reports: [{ message: 'boom' }] })
})

test('keeps CORS, security and request-id headers, and drops those of the old body', async () => {
  const { headers, text } = await (await startServer(routes)).request('/headers')
  expect(headers).toEqual({
    'access-control-allow-origin': '*',
    'content-security-policy': "default-src 'none'",
    'x-request-id': 'r1',
    vary: 'Origin',
    'content-type': 'text/plain; charset=utf-8',
    'content-length': String(text.length),
    'cache-control': 'no-store',
    date: expect.any(String),
    connection: 'close',
  })
})

test('after a data listener throws, the body is not used, and the connection still serves', async () => {
  const server = await startServer(routes)
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 })
  expect((await server.request('/data', { agent, method: 'POST', body: 'x'.repeat(1e6) })).status).toBe(500)
  expect((await server.request('/ok', { agent })).text).toBe('fine')
  agent.destroy()
  expect((await server.kill()).reports).toHaveLength(1)
  expect(server.stdout).not.toContain('used the body')
})

test('a client that hangs up is no server error, but its work is cleaned up', async () => {
  const server = await startServer(routes)
  const upload = await connect(server.port, 'POST /upload HTTP/1.1\r\nHost: a\r\nContent-Length: 99\r\n\r\npart')
  await server.printed('reading')
  upload.destroy()
  await server.printed('cleanup /upload')
  const download = await connect(server.port, get('/download'))
  await once(download, 'data')
  download.resetAndDestroy()
  await server.printed('cleanup /download')
  expect(await server.kill()).toMatchObject({ code: 143, stderr: '' })
})

test('a real error after the client has hung up still fails that request alone', async () => {
  const server = await startServer(routes)
  const socket = await connect(server.port, get('/outlives'))
  await server.printed('working')
  socket.destroy()
  await server.printed('cleanup /outlives')
  expect(await server.kill()).toMatchObject({ code: 143, reports: [{ message: 'boom' }] })
})

test('pipelined requests get their own answers, in order', async () => {
  const server = await startServer(routes)
  const socket = await connect(
    server.port,
    `${get('/async')}${get('/sync')}GET /ok HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n`,
  )
  expect((await socket.outcome).received.match(/(?<=HTTP\/1.1 )\d+/g)).toEqual(['500', '500', '200'])
})

test('cleanup ends before the error response is sent', async () => {
  const server = await startServer(async ({ boot, CleanupHandler, fail, say, serve, turn }) => {
    let response
    class Slow extends CleanupHandler {
      async cleanup(_, { http }) {
        await turn()
        if (http) say('sent', response.headersSent)
      }
    }
    await serve(await boot({ handlers: [Slow] }), (_, res) => fail((response = res)))
  })
  await server.request('/')
  expect((await server.kill()).lines[1]).toBe('sent false')
})

test('a throw in a callback of a pooled socket is not blamed on the request that opened it', async () => {
  const server = await startServer(async ({ boot, fail, once, require, SaysCleanup, say, serve }) => {
    const net = require('node:net')
    const echo = net.createServer((socket) => socket.pipe(socket)).listen(0, '127.0.0.1')
    await once(echo, 'listening')
    let pooled
    let opener
    const finishes = () => (setImmediate(() => opener.end('opener is fine')), true)
    await serve(
      await boot({ handlers: [SaysCleanup, finishes], exceptions: { onUncaught: 'continue' } }),
      (req, res) => {
        if (req.url === '/second') return pooled.once('data', () => fail('boom')).write('ping')
        opener = res
        pooled = net.connect(echo.address().port, '127.0.0.1', () => say('opened')).resume()
      },
    )
  })
  const opener = server.request('/opener')
  await server.printed('opened')
  await connect(server.port, get('/second'))
  expect((await opener).text).toBe('opener is fine')
  expect(server.stdout).not.toContain('cleanup /')
})

test('works on node:https', async () => {
  const cwd = certificate(scratch())
  const server = await startServer(
    async ({ attach, boot, fail, listen, require }) => {
      const [key, cert] = ['key', 'cert'].map((name) => require('node:fs').readFileSync(name))
      await listen(
        attach(
          await boot(),
          require('node:https').createServer({ key, cert }, () => fail('boom')),
        ),
      )
    },
    { cwd },
  )
  const agent = new https.Agent({ keepAlive: true, rejectUnauthorized: false })
  expect((await server.request('/', { protocol: 'https:', agent })).status).toBe(500)
  expect(await server.kill()).toMatchObject({ code: 143, records: [{ message: 'boom' }] })
})

test.each(['shutdown', 'continue'])(
  "a port that is in use is reported and exits 1, under onUncaught: '%s'",
  async (onUncaught) => {
    const { port } = await startServer(routes)
    const child = await run(
      async ({ attach, boot, require }, { port, onUncaught }) => {
        attach(
          await boot({ handlers: [() => true], exceptions: { onUncaught } }),
          require('node:http').createServer(),
        ).listen(port, '127.0.0.1')
      },
      { data: { port, onUncaught } },
    )
    expect(child).toMatchObject({ code: 1, reports: [{ err: { code: 'EADDRINUSE' } }] })
  },
)

test('with handling off, a throw is left to Node.js', async () => {
  const server = await startServer(routes, { data: { enabled: false } })
  await expect(server.request('/sync')).rejects.toThrow()
  expect(await server.done).toMatchObject({ code: 1, records: [] })
})

test('attach names a wrong argument, and destroy undoes it', async () => {
  const { app } = application()
  expect(() => attach(app, function express() {})).toThrow(
    /must be a server, such as listen\(\) returns, but it is the function express/,
  )
  const server = attach(app, attach(app, http.createServer()))
  await app.destroy()
  expect(Object.hasOwn(server, 'emit')).toBe(false)
})

test('10,000 interleaved keep-alive requests, a fifth failing: no wrong answer, no hang, no cleanup of another', async () => {
  const server = await startServer(async ({ boot, fail, RollsBackTransactions, serve, trackTransaction, turn }) => {
    const rolledBack = []
    const answers = (error, { http }) => (http.respond({ status: 500, body: `failed ${error.message}` }), true)
    const app = await boot({ handlers: [RollsBackTransactions, answers], exceptions: { onUncaught: 'continue' } })
    await serve(app, (req, res) => {
      const [, way, id] = req.url.split('/')
      if (way === 'result') return res.end(JSON.stringify(rolledBack))
      const untrack = trackTransaction({ rollback: () => rolledBack.push(Number(id)) })
      const finish = () => (untrack(), res.end(`ok ${id}`))
      if (way === 'sync') fail(id)
      if (way === 'async') void turn().then(() => fail(id))
      if (way === 'event') req.resume().on('end', () => fail(id))
      if (way === 'timer') setTimeout(() => fail(id), id % 3)
      if (way === 'ok') [finish, () => setTimeout(finish, 2), () => req.resume().on('end', finish)][id % 3]()
    })
  })
  const ways = fc.sample(
    fc.integer({ min: 0, max: 2 ** 30 }).map((n) => ['sync', 'async', 'event', 'timer'][n % 20] ?? 'ok'),
    { seed: 4, numRuns: 10_000, unbiased: true },
  )
  const agent = new http.Agent({ keepAlive: true })
  const wrong = []
  const jobs = ways.entries()
  await Promise.all(
    Array.from({ length: 50 }, async () => {
      for (const [id, way] of jobs) {
        const { status, text } = await server.request(`/${way}/${id}`, { agent, method: 'POST', body: 'data' })
        if (`${status} ${text}` !== (way === 'ok' ? `200 ok ${id}` : `500 failed ${id}`))
          wrong.push({ id, way, status, text })
      }
    }),
  )
  agent.destroy()
  const failing = ways.flatMap((way, id) => (way === 'ok' ? [] : id))
  expect(wrong).toEqual([])
  expect(failing.length).toBeGreaterThan(1900)
  expect(JSON.parse((await server.request('/result')).text).sort((a, b) => a - b)).toEqual(failing)
})

test('an async route that responds and at once throws fails alone', async () => {
  const server = await startServer(routes)
  expect([(await server.request('/sends-then-rejects')).text, (await server.request('/ok')).text]).toEqual([
    'whole',
    'fine',
  ])
  expect(await server.kill()).toMatchObject({ code: 143, reports: [{ level: 'error' }] })
})

test('keeps a CORS header that was only given to writeHead', async () => {
  const { status, headers } = await (await startServer(routes)).request('/head-cors')
  expect([status, headers['access-control-allow-origin'], headers.etag, headers['transfer-encoding']]).toEqual([
    500,
    '*',
    undefined,
    undefined,
  ])
})
