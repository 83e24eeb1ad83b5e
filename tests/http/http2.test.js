import { once } from 'node:events'
import http2 from 'node:http2'
import https from 'node:https'
import { describe, expect, onTestFinished, test } from 'vitest'
import { certificate } from '../support/certificate.js'
import { startServer } from '../support/http.js'
import { scratch } from '../support/scratch.js'

async function program(kit, { isSecure, isFastify }) {
  const { boot, fail, listen, once, require, say, told, trackTransaction, turn } = kit
  const { HttpExceptionHandler, HttpServiceProvider, RollsBackTransactions } = kit
  const app = await boot({
    handlers: [RollsBackTransactions, HttpExceptionHandler],
    app: { providers: [HttpServiceProvider] },
    shutdown: { timeout: 600_000 },
  })
  const log = { committed: [], rolledBack: [] }
  app.terminating(() => say('log', JSON.stringify(log)))
  const routes = {
    ok: (_, res) => res.end('fine'),
    sync: (_, res) => (res.setHeader('etag', 'x'), fail('boom')),
    async: () => turn().then(() => fail('boom')),
    event: (req) =>
      once(
        req.resume().on('end', () => fail('boom')),
        'never',
      ),
    bound: (req, res) =>
      once(
        req.resume().on('end', () => (queueMicrotask(res.end.bind(res, 'late')), fail('boom'))),
        'never',
      ),
    slow: (_, res) => (say('waiting'), told().then(() => res.end('slow'))),
    async half(_, res) {
      await new Promise((resolve) => res.write('half', resolve))
      fail('boom')
    },
    async download(_, res) {
      const source = new (require('node:stream').Readable)({ read() {} })
      source.push('first')
      trackTransaction({ rollback: () => say('rolled back') })
      await require('node:stream/promises').pipeline(source, res)
    },
    async order(_, res, id) {
      const commit = trackTransaction({ rollback: () => log.rolledBack.push(id) })
      await new Promise((resolve) => setTimeout(resolve, id % 20))
      if (id % 10 === 0) fail('boom')
      commit()
      log.committed.push(id)
      res.end(`order ${id}`)
    },
  }
  const route = (req, res) => {
    const [, name, id] = req.url.split('/')
    return routes[name](req, res, Number(id))
  }
  const read = (name) => require('node:fs').readFileSync(name)
  const tls = isSecure ? { key: read('key'), cert: read('cert'), allowHTTP1: true } : undefined
  if (isFastify) {
    const fastify = require('fastify')({ http2: true, https: tls }).setErrorHandler(kit.fastifyErrors())
    fastify.get('/*', async (request, reply) => (await route(request.raw, reply.raw), reply))
    await fastify.listen({ host: '127.0.0.1', port: 0 })
    return say('port', fastify.server.address().port)
  }
  const { createSecureServer, createServer } = require('node:http2')
  await listen(isSecure ? createSecureServer(tls, route) : createServer(route))
}

const ascending = (a, b) => a - b

/** Resolves with what arrived, and with the code if the stream was reset. */
function ask(session, path, method = 'GET') {
  return new Promise((resolve) => {
    const answer = { text: '' }
    const stream = session.request({ ':path': path, ':method': method }).setEncoding('utf8')
    stream.on('response', (headers) => Object.assign(answer, { status: headers[':status'], headers }))
    stream.on('data', (chunk) => (answer.text += chunk)).on('error', () => {})
    stream.on('close', () => resolve({ ...answer, reset: stream.rstCode }))
  })
}

async function setUp(data) {
  const server = await startServer(program, { data, cwd: data.isSecure ? certificate(scratch()) : scratch() })
  const open = async () => {
    const origin = `${data.isSecure ? 'https' : 'http'}://127.0.0.1:${server.port}`
    const session = http2.connect(origin, { rejectUnauthorized: false }).on('error', () => {})
    onTestFinished(() => session.destroy())
    await once(session, 'remoteSettings')
    return session
  }
  return { server, open, session: await open() }
}

describe.each([
  ['without TLS', {}],
  ['with TLS', { isSecure: true }],
  ['under Fastify', { isFastify: true }],
  ['under Fastify with TLS', { isFastify: true, isSecure: true }],
])('HTTP/2 %s', (_, data) => {
  test('one stream fails alone, and half a body is reset', async () => {
    const { server, session } = await setUp(data)
    const slow = ask(session, '/slow')
    const failed = await Promise.all(['/sync', '/async', '/event', '/bound'].map((path) => ask(session, path)))
    expect(failed).toMatchObject(Array(4).fill({ status: 500, reset: 0 }))
    expect(failed[0].headers.etag).toBeUndefined()
    expect(await ask(session, '/async', 'HEAD')).toMatchObject({ status: 500, text: '' })
    expect(await ask(session, '/half')).toMatchObject({ status: 200, reset: http2.constants.NGHTTP2_INTERNAL_ERROR })
    server.tell()
    expect(await slow).toMatchObject({ text: 'slow', reset: 0 })
    expect(await server.kill()).toMatchObject({ code: 143, reports: { length: 6 } })
    const ids = failed.map(({ text }) => JSON.parse(text).id)
    expect(server.reports.map(({ id }) => id)).toEqual(expect.arrayContaining(ids))
  })

  test('a client that cancels is cleaned up after, with no report', async () => {
    const { server, session } = await setUp(data)
    const stream = session.request({ ':path': '/download' })
    await once(stream, 'data')
    stream.close(http2.constants.NGHTTP2_CANCEL)
    await server.printed('rolled back')
    expect(await server.kill()).toMatchObject({ code: 143, records: [] })
  })

  test('the drain sends GOAWAY, lets an open stream finish, and waits for no idle client', async () => {
    const { server, open, session } = await setUp(data)
    const idle = await open()
    const slow = ask(session, '/slow')
    await server.printed('waiting')
    void server.kill()
    const goaways = await Promise.all([once(session, 'goaway'), once(idle, 'goaway')])
    server.tell()
    expect([goaways.map(([code]) => code), await slow]).toMatchObject([[0, 0], { text: 'slow', reset: 0 }])
    expect(await server.done).toMatchObject({ code: 143, records: [] })
  })

  test('SIGTERM amid 1,000 requests, a tenth failing, loses none and repeats none', async () => {
    const { server, open } = await setUp(data)
    const sessions = await Promise.all(Array.from({ length: 4 }, open))
    const ids = Array.from({ length: 1000 }, (_, id) => id)
    const answers = ids.map((id) => ask(sessions[id % 4], `/order/${id}`))
    void Promise.race(answers).then(() => server.kill())
    const seen = (await Promise.all(answers)).map(({ status, text }) => (status === 200 ? text : status))
    expect(seen).toEqual(ids.map((id) => (id % 10 ? `order ${id}` : 500)))
    expect((await server.done).code).toBe(143)
    const { committed, rolledBack } = JSON.parse(/log (.*)/.exec(server.stdout)[1])
    expect(rolledBack.sort(ascending)).toEqual(ids.filter((id) => id % 10 === 0))
    expect(committed.sort(ascending)).toEqual(ids.filter((id) => id % 10))
  })
})

test('under steady load, a request is answered, or refused before the program sees it', async () => {
  const { server, open } = await setUp({})
  const answered = []
  let next = 0
  const client = async (session) => {
    while (!session.closed && !session.destroyed) {
      const id = next++
      if (id === 500) void server.kill()
      if ((await ask(session, `/order/${id}`)).status) answered.push(id)
    }
  }
  const sessions = await Promise.all(Array.from({ length: 4 }, open))
  await Promise.all(Array.from({ length: 40 }, (_, index) => client(sessions[index % 4])))
  const { committed, rolledBack } = JSON.parse(/log (.*)/.exec((await server.done).stdout)[1])
  expect([...committed, ...rolledBack].sort(ascending)).toEqual(answered.sort(ascending))
  expect(answered.length).toBeGreaterThan(500)
})

test('with allowHTTP1, an HTTP/1 request fails alone and is drained too', async () => {
  const { server } = await setUp({ isSecure: true })
  const connect = () => ({ protocol: 'https:', agent: new https.Agent({ keepAlive: true, rejectUnauthorized: false }) })
  expect((await server.request('/async', connect())).status).toBe(500)
  const slow = server.request('/slow', connect())
  await server.printed('waiting')
  void server.kill()
  server.tell()
  expect((await slow).text).toBe('slow')
  expect(await server.done).toMatchObject({ code: 143, records: [{ message: 'boom' }] })
})
