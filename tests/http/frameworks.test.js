import { describe, expect, test } from 'vitest'
import { connect, get, startServer } from '../support/http.js'

async function program(kit, framework) {
  const { boot, fail, HttpExceptionHandler, HttpServiceProvider, listen, require, SaysCleanup, say, turn } = kit
  await boot({ handlers: [SaysCleanup, HttpExceptionHandler], app: { providers: [HttpServiceProvider] } })
  const routes = {
    '/ok': () => 'fine',
    '/sync': () => fail('boom'),
    '/async': () => turn().then(() => fail('boom')),
    '/undefined': () => Promise.reject(),
    '/missing': () => Promise.reject(require('http-errors')(404, 'No such order')),
  }
  const cors = ['access-control-allow-origin', '*']
  if (framework === 'fastify') {
    const fastify = require('fastify')().setErrorHandler(kit.fastifyErrors())
    fastify.addHook('onRequest', async (_, reply) => void reply.header(...cors))
    for (const [path, route] of Object.entries(routes)) fastify.get(path, route)
    fastify.post('/body', { schema: { body: { type: 'object', required: ['sku'] } } }, () => 'fine')
    await fastify.listen({ host: '127.0.0.1', port: 0 })
    return say('port', fastify.server.address().port)
  }
  let server
  if (framework === 'koa') {
    server = new (require('koa'))()
      .use(kit.koaErrors())
      .use(async (context) => {
        context.set(...cors)
        if (context.path === '/body') context.throw(400)
        context.body =
          context.path === '/stream' ? require('node:fs').createReadStream('none') : await routes[context.path]()
      })
      .callback()
  } else {
    const express = require(framework)
    server = express().use(
      require('compression')({ threshold: 0 }),
      (_, res, next) => (res.set(...cors), next()),
      express.json(),
    )
    for (const [path, route] of Object.entries(routes))
      server.get(path, (_, res) => Promise.resolve(route()).then((body) => res.send(body)))
    server.use(kit.expressErrors())
  }
  await listen(require('node:http').createServer(server))
}

describe.each(['express4', 'express', 'fastify', 'koa'])('%s', (data) => {
  test('sends what it catches down the chain, keeps its CORS header, and lives on', async () => {
    const server = await startServer(program, { data })
    const paths = ['/sync', '/async', '/undefined']
    const ids = []
    for (const path of paths) {
      const { status, headers, text } = await server.request(path, { headers: { 'accept-encoding': 'gzip' } })
      expect([path, status, headers['access-control-allow-origin'], headers['content-encoding']]).toEqual([
        path,
        500,
        '*',
        undefined,
      ])
      ids.push(JSON.parse(text).id)
    }
    expect((await server.request('/ok')).text).toBe('fine')
    await server.kill()
    expect(server.reports.map(({ id }) => id)).toEqual(ids)
    expect(server.lines.slice(1, -1)).toEqual(paths.map((path) => `cleanup ${path}`))
  })

  test('its own 4xx are honoured and not reported', async () => {
    const server = await startServer(program, { data })
    expect(JSON.parse((await server.request('/missing')).text)).toMatchObject({ status: 404, detail: 'No such order' })
    const body = data === 'fastify' ? '{}' : '{bad'
    expect(
      (await server.request('/body', { method: 'POST', headers: { 'content-type': 'application/json' }, body })).status,
    ).toBe(400)
    expect(await server.kill()).toMatchObject({ code: 143, stderr: '' })
  })
})

test('a Koa body stream that fails is reported', async () => {
  const server = await startServer(program, { data: 'koa' })
  await server.request('/stream').catch(() => {})
  expect(await server.kill()).toMatchObject({ code: 143, reports: [{ err: { code: 'ENOENT' } }] })
})

async function behindCallbacks(
  { boot, expressErrors, fail, once, require, SaysCleanup, say, serve, turn },
  { name, isMounted },
) {
  const [net, express, session] = ['node:net', name, 'express-session'].map((id) => require(id))
  const echo = net.createServer((socket) => socket.pipe(socket)).listen(0, '127.0.0.1')
  await once(echo, 'listening')
  const store = new session.MemoryStore()
  const waiting = []
  let pooled
  let release
  const routes = express.Router()
  routes.get('/opener', (_, res) => say('waiting', Boolean((release = () => res.send('fine')))))
  routes.get('/bad', () => turn().then(() => fail('boom')))
  routes.get('/release', (_, res) => (release(), res.end()))
  routes.get('/sent', (req, res) => fail(res.json((req.session.note = 'whole'))))
  routes.get('/twice', (_, res, next) => {
    next(new Error('first'))
    res.on('close', () => setImmediate(() => (next(new Error('second')), res.sendFile('/none'), say('late'))))
  })
  const site = express().use(
    require('compression')({ threshold: 0 }),
    session({ store, secret: 'test', resave: false, saveUninitialized: false }),
  )
  site.use((_req, _res, next) => {
    pooled ??= net.connect(echo.address().port, '127.0.0.1').on('data', () => waiting.shift()())
    waiting.push(next)
    pooled.write('x')
  }, routes)
  site.use(expressErrors(site))
  const outer = isMounted && express().use(site)
  await serve(await boot({ handlers: [SaysCleanup] }), outer ? outer.use(expressErrors(outer)) : site)
}

describe.each(['express4', 'express'])('%s behind middleware that calls back from a pooled socket', (name) => {
  const data = { name }

  test.each([false, true])(
    'an error fails its own request, not the one that opened the socket; mounted: %s',
    async (isMounted) => {
      const server = await startServer(behindCallbacks, { data: { name, isMounted } })
      const opener = server.request('/opener')
      await server.printed('waiting')
      expect((await server.request('/bad')).status).toBe(500)
      await server.request('/release')
      expect([(await opener).text, (await server.kill()).lines.slice(2)]).toEqual([
        'fine',
        ['cleanup /bad', 'cleanup process'],
      ])
    },
  )

  test('a finished response that waits for the session store is left alone', async () => {
    const server = await startServer(behindCallbacks, { data })
    expect(await server.request('/sent')).toMatchObject({ status: 200, text: '"whole"' })
  })

  test('a second error is reported, and leaves the connection to the next request', async () => {
    const server = await startServer(behindCallbacks, { data })
    const socket = await connect(server.port, get('/twice'))
    await server.printed('late')
    socket.write('GET /sent HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n')
    expect((await socket.outcome).received.match(/HTTP\/1.1 \d+/g)).toEqual(['HTTP/1.1 500', 'HTTP/1.1 200'])
    expect((await server.kill()).reports.slice(0, 2)).toMatchObject([{ message: 'first' }, { message: 'second' }])
  })
})
