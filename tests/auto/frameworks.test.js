import { describe, expect, test } from 'vitest'
import { oldVersions, start } from '../support/child.js'
import { connect, get, request } from '../support/http.js'
import { startGuest } from './guest.js'

/** One shop on each framework. With `own` it has an error page, and with `line` the adapter's one line. */
async function shop(kit, { kind, name, own, line, listens }) {
  const { fail, listen, load, once, require, say, trackTransaction, turn } = kit
  if (listens) process.on('unhandledRejection', (error) => say('heard', error.message))
  const open = new Set()
  const begin = (path) => (
    open.add(path), trackTransaction({ rollback: () => say('rolled back', open.delete(path) && path) })
  )
  const page = (path, error) => [error.status === 409 ? 409 : 503, `Sorry. Still open: ${open.has(path)}`]
  const routes = {
    '/ok': () => 'fine',
    '/sync': () => (begin('/sync'), fail('sync')),
    '/async': () => (begin('/async'), turn().then(() => fail('async'))),
    '/conflict': () => Promise.reject(Object.assign(new Error('conflict'), { status: 409, statusCode: 409 })),
    '/missing': () => Promise.reject(require('http-errors')(404)),
    '/left': (raw) => (say('working'), once(raw, 'close').then(() => fail('left'))),
    '/replied': (_, reply) => (begin('/replied'), reply('whole'), fail('replied')),
  }

  if (kind === 'express') {
    const site = require(name)().set('env', 'production')
    for (const [path, route] of Object.entries(routes)) {
      site.get(
        path,
        (_, res, next) => void Promise.resolve(route(res, (body) => res.end(body))).then((body) => res.end(body), next),
      )
    }
    site.get('/half', (_, res, next) => (begin('/half'), res.write('half', () => next(new Error('half')))))
    site.get('/abandoned', (_, res, next) => {
      begin('/abandoned')
      say('working')
      res.on('close', () => next(new Error('abandoned')))
    })
    site.get('/rejects', async () => (begin('/rejects'), await turn(), fail('rejects')))
    if (line) site.use(kit.expressErrors(site))
    // The first hands on an error of its own, and the second takes its time.
    if (own) site.use((error, _req, _res, next) => next(Object.assign(new Error('wrapped'), { status: error.status })))
    if (own)
      site.use((error, req, res, _next) =>
        setImmediate(
          () => res.headersSent || (([status, body]) => res.status(status).end(body))(page(req.path, error)),
        ),
      )
    return listen(require('node:http').createServer(site))
  }
  if (kind === 'fastify') {
    const fastify = require(name)()
    if (line) fastify.setErrorHandler(kit.fastifyErrors())
    if (own)
      fastify.setErrorHandler(
        (error, { url }, reply) => void (([status, body]) => reply.code(status).send(body))(page(url, error)),
      )
    for (const [path, route] of Object.entries(routes))
      fastify.get(path, async (_, reply) => route(reply.raw, (body) => reply.send(body)))
    await fastify.listen({ host: '127.0.0.1', port: 0 })
    return say('port', fastify.server.address().port)
  }
  if (kind === 'koa') {
    const koa = new (require(name))()
    if (line) koa.use(kit.koaErrors())
    if (own)
      koa.use((context, next) => next().catch((error) => ([context.status, context.body] = page(context.path, error))))
    const server = require('node:http').createServer(koa.callback())
    koa.use(
      async (context) =>
        (context.body = await routes[context.path](context.res, (body) => context.res.writeHead(200).end(body))),
    )
    return listen(server)
  }
  const get = name === 'oldest' ? require('node:module').createRequire(require.resolve('../oldest/package.json')) : load
  const [common, { NestFactory }] = [await get('@nestjs/common'), await get('@nestjs/core')]
  class Shop {}
  for (const [path, route] of Object.entries(routes)) {
    Shop.prototype[path] = (res) => route(res.raw ?? res, (body) => res.send(body))
    common.Res({ passthrough: true })(Shop.prototype, path, 0)
    common.Get(path)(Shop.prototype, path, Object.getOwnPropertyDescriptor(Shop.prototype, path))
  }
  class Root {}
  common.Controller()(Shop)
  common.Module({ controllers: [Shop] })(Root)
  const adapter = name === 'on Fastify' ? [new (await load('@nestjs/platform-fastify')).FastifyAdapter()] : []
  const nest = await NestFactory.create(Root, ...adapter, { logger: false })
  const answer = (error, [req, res]) =>
    res.headersSent || res.sent || (([status, body]) => res.status(status).send(body))(page(req.url, error))
  if (own) nest.useGlobalFilters({ catch: (error, host) => void answer(error, host.getArgs()) })
  await nest.listen(0, '127.0.0.1')
  say('port', nest.getHttpServer().address().port)
}

async function serving(child) {
  const port = Number((await child.printed(/port (\d+)\n/))[1])
  const ask = async (path) => {
    const { status, headers, text } = await request(port, path)
    return { status, text, headers: { ...headers, date: undefined } }
  }
  const askAll = async (paths) => {
    const answers = []
    for (const path of paths) answers.push(await ask(path))
    return answers
  }
  return Object.assign(child, { port, ask, askAll })
}

const guest = (data, options) => serving(startGuest(shop, { data, ...options }))
const messages = (child) => child.records.map(({ message }) => message)
const PATHS = ['/ok', '/sync', '/async', '/conflict']

describe.each([
  ...oldVersions(
    ['express', 'express4-oldest'],
    ['express', 'express5-oldest'],
    ['fastify', 'fastify-oldest'],
    ['koa', 'koa-oldest'],
    ['nestjs', 'oldest'],
  ),
  ['express', 'express4'],
  ['express', 'express'],
  ['fastify', 'fastify'],
  ['koa', 'koa'],
  ['nestjs', 'newest'],
  ['nestjs', 'on Fastify'],
])('%s: %s', (kind, name) => {
  test.each([
    ["the framework's answers", false],
    ["the program's error pages", true],
  ])('%s stand, and each error behind a 5xx is reported once and rolled back after it', async (_, own) => {
    const data = { kind, name, own }
    const [plain, covered] = await Promise.all([serving(start(shop, { data })), guest(data)])
    const expected = await plain.askAll(PATHS)
    expect(await covered.askAll(PATHS)).toEqual(expected)
    if (own) expect(expected[2]).toMatchObject({ status: 503, text: 'Sorry. Still open: true' })
    await covered.printed('rolled back /sync')
    await covered.printed('rolled back /async')
    // NestJS answers 500 for an error of another library's, whatever status it names.
    const conflict = expected[3].status >= 500 ? ['conflict'] : []
    expect(messages(await covered.kill())).toEqual(['sync', 'async', ...conflict])
    expect(covered.reports[0]).toMatchObject({ level: 'error', origin: 'request', context: { path: '/sync' } })
  })
})

describe.each([
  ['express', 'express4'],
  ['express', 'express'],
  ['fastify', 'fastify'],
  ['koa', 'koa'],
])('%s: %s', (kind, name) => {
  test("with the adapter's line as well, our handlers answer, and there is one report", async () => {
    const server = await guest({ kind, name, line: true })
    const { id } = JSON.parse((await server.ask('/async')).text)
    expect((await server.kill()).records).toMatchObject([{ id, message: 'async' }])
    expect(server.lines.slice(1)).toEqual(['rolled back /async'])
  })

  test('an error after a 200, or after the client has left, is reported, and the 200 is not rolled back', async () => {
    const server = await guest({ kind, name, own: kind !== 'koa' })
    expect((await server.ask('/replied')).text).toBe('whole')
    const socket = await connect(server.port, get('/left'))
    await server.printed('working')
    socket.destroy()
    await server.printed('"message":"left"', 'stderr')
    expect([messages(server), server.lines.slice(1)]).toEqual([['replied', 'left'], ['working']])
  })
})

test("Fastify's errors outside a route's handler are reported too, under the program's own handler", async () => {
  const server = await serving(
    startGuest(async ({ fail, require, say }) => {
      const fastify = require('fastify')().setErrorHandler(
        (_error, _request, reply) => void reply.code(500).send('Sorry'),
      )
      fastify.addHook('onRequest', async ({ url }) => url === '/unknown' && fail('hook'))
      fastify.register(async (plugin) => plugin.get('/circular', async (request) => ({ request: request.raw })))
      await fastify.listen({ host: '127.0.0.1', port: 0 })
      say('port', fastify.server.address().port)
    }),
  )
  expect(await server.askAll(['/unknown', '/circular'])).toMatchObject([{ text: 'Sorry' }, { text: 'Sorry' }])
  expect(messages(await server.kill())).toEqual(['hook', expect.stringContaining('circular')])
})

test('an answer that Express cuts off halfway is reported and rolled back', async () => {
  const server = await guest({ kind: 'express', name: 'express' })
  await expect(server.ask('/half')).rejects.toMatchObject({ code: 'ECONNRESET' })
  await server.printed('rolled back /half')
  expect(messages(await server.kill())).toEqual(['half'])
})

test('an error after the client has left is rolled back too', async () => {
  const server = await guest({ kind: 'express', name: 'express', own: true })
  const socket = await connect(server.port, get('/abandoned'))
  await server.printed('working')
  socket.destroy()
  await server.printed('rolled back /abandoned')
  expect((await server.kill()).reports).toMatchObject([{ message: 'abandoned' }])
})

test('an error that names a 4xx is reported if the program answers it with a 5xx', async () => {
  const server = await guest({ kind: 'express', name: 'express4', own: true })
  expect((await server.ask('/missing')).status).toBe(503)
  expect(messages(await server.kill())).toEqual(['Not Found'])
})

describe.each(['express4-oldest', 'express4'])('a route of %s that rejects', (name) => {
  test.each([false, true])('gets our answer; the program listens for rejections: %s', async (listens) => {
    const server = await guest({ kind: 'express', name, own: true, listens })
    const { status, text } = await server.ask('/rejects')
    expect([status, (await server.ask('/ok')).text]).toEqual([500, 'fine'])
    expect((await server.kill()).records).toMatchObject([{ id: JSON.parse(text).id, message: 'rejects' }])
    expect(server.lines.slice(1)).toEqual([...(listens ? ['heard rejects'] : []), 'rolled back /rejects'])
  })
})

test('where the program lives on, a rejection spares an answer that the next route or a pipe is giving', async () => {
  const server = await serving(
    startGuest(async ({ fail, listen, once, require }) => {
      process.on('unhandledRejection', () => {})
      const afterRejection = (work) => void once(process, 'unhandledRejection').then(() => setImmediate(() => work()))
      const site = require('express4')()
        .use('/next', async (_req, _res, next) => (next(), fail('no audit')))
        .get('/next', (_req, res) => afterRejection(() => res.end('whole')))
        .get('/pipe', async (_req, res) => {
          const file = new (require('node:stream').PassThrough)()
          file.pipe(res)
          afterRejection(() => file.end('whole'))
          fail('not counted')
        })
      await listen(require('node:http').createServer(site))
    }),
  )
  const whole = { status: 200, text: 'whole' }
  expect(await server.askAll(['/next', '/pipe'])).toMatchObject([whole, whole])
  expect(messages(await server.kill())).toEqual(['no audit', 'not counted'])
})

test("with express-async-errors, a rejection gets the program's own page", async () => {
  const preload = `const Module = require('node:module')
    const resolve = Module._resolveFilename
    Module._resolveFilename = (id, from, ...rest) =>
      /^express(\\/|$)/.test(id) ? resolve(id.replace('express', 'express4'), module, ...rest) : resolve(id, from, ...rest)
    require('express-async-errors')`
  const options = { files: { 'preload.cjs': preload }, flags: ['--import', './preload.cjs'] }
  const server = await guest({ kind: 'express', name: 'express4', own: true }, options)
  expect(await server.ask('/rejects')).toMatchObject({ status: 503, text: 'Sorry. Still open: true' })
  expect(messages(await server.kill())).toEqual(['rejects'])
})

test('an error after a hang-up gets one record, however late the error page is', async () => {
  const server = await serving(
    startGuest(async ({ currentScope, listen, require, say }) => {
      const site = require('express4')()
        .get('/', (_req, res, next) => (say('working'), res.on('close', () => next('boom'))))
        .use((_error, _req, res, _next) => {
          const scope = currentScope()
          const timer = setInterval(() => {
            if (!scope.ended) return
            clearInterval(timer)
            res.status(500).end()
            setImmediate(() => say('failed', scope.failed))
          }, 10)
        })
      await listen(require('node:http').createServer(site))
    }),
  )
  const socket = await connect(server.port, get('/'))
  await server.printed('working')
  socket.destroy()
  expect((await server.printed(/failed (\w+)/))[1]).toBe('false')
  expect((await server.kill()).records).toMatchObject([{ message: expect.stringContaining('boom') }])
})

test('an error that the program overcomes is not blamed for a later one, or for a hang-up', async () => {
  const server = await serving(
    startGuest(async ({ fail, listen, require, say }) => {
      const express = require('express4')
      const site = express()
        .set('env', 'test')
        .use((req, _res, next) => (next(new Error('no cache')), say('started', req.method)))
        .use((_error, _req, _res, next) => next())
        .use(express.json(), () => fail('boom'))
        .use((error, _req, _res, next) => (say('saw', error.message), next(error)))
      await listen(require('node:http').createServer(site))
    }),
  )
  const head = 'POST / HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n'
  const upload = await connect(server.port, `${head}{`)
  await server.printed('started POST')
  upload.destroy()
  await server.printed('saw request aborted')
  await server.ask('/')
  expect(messages(await server.kill())).toEqual(['boom'])
})

test('under ATHENAEUM_DEBUG each server gets one record', async () => {
  const child = startGuest(
    async ({ listen, require }) => {
      for (const name of ['node:http', 'node:http2', 'node:net']) (await listen(require(name).createServer())).close()
    },
    { env: { ATHENAEUM_DEBUG: 'true' } },
  )
  expect(messages(await child.done).filter((message) => message.includes(' server'))).toEqual([
    'Covering an HTTP server',
    'Covering an HTTP server',
    'Passing over a server that does not speak HTTP',
  ])
})
