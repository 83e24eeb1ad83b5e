import { once } from 'node:events'
import http from 'node:http'
import { createRequire } from 'node:module'
import { HttpExceptionHandler, RollsBackTransactions, trackTransaction } from '@athenaeum/handlers-common'
import { attach } from '@athenaeum/http'
import { expressErrors } from '@athenaeum/http/express'
import { fastifyErrors } from '@athenaeum/http/fastify'
import { koaErrors } from '@athenaeum/http/koa'
import axios from 'axios'
import listEndpoints from 'express-list-endpoints'
import Fastify from 'fastify'
import Koa from 'koa'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { listening } from '../support/failing-server.js'
import { connect, get, request } from '../support/http.js'
import { application, fail } from '../support/memory.js'

const require = createRequire(import.meta.url)
const turn = () => new Promise((resolve) => setImmediate(resolve))

async function serve(listener) {
  const { app, records } = application({ exceptions: { handlers: [RollsBackTransactions, HttpExceptionHandler] } })
  await app.run()
  const port = await listening(attach(app, listener instanceof http.Server ? listener : http.createServer(listener)))
  const recorded = (count = 1) => vi.waitUntil(() => records.length >= count && records, { timeout: 20_000 })
  return { port, records, recorded, ask: (path, options) => request(port, path, options) }
}

function ownFrames() {
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = 200
  const { stack } = new Error()
  Error.stackTraceLimit = limit
  return stack.split('\n').filter((frame) => /packages\/[\w-]+\/dist/.test(frame)).length
}

describe.each(['express4', 'express'])('%s', (name) => {
  const express = require(name)

  test('middleware keeps its identity and its next, and route listers see the same', async () => {
    const site = express()
    const audit = (req, res, next) => (res.set('x-same-next', String(next === req.next)), next())
    const guard = Object.assign((_req, _res, next) => next(), { role: 'admin' })
    site.use(audit).get('/orders', guard, (_, res) => res.end())
    const { stack } = site._router ?? site.router
    const look = () => [listEndpoints(site), stack.slice(-2).map((layer) => [layer.handle, Object.keys(layer)])]
    const before = look()
    const handler = expressErrors(site)
    expect([look(), stack.at(-1).route.stack[0].handle]).toEqual([before, guard])
    expect((await (await serve(site.use(handler))).ask('/orders')).headers['x-same-next']).toBe('true')
  })

  test('a 4xx that was set before the error is kept and not reported, unless the error has its own', async () => {
    const site = express()
    site.get('/sync', (_, res) => (res.status(404), fail(new Error('secret'))))
    site.get('/async', (_, res) => turn().then(() => (res.status(403), fail(new Error('secret')))))
    site.get('/own', (_, res) => (res.status(404), fail(Object.assign(new Error('own'), { status: 409 }))))
    const { ask, records } = await serve(site.use(expressErrors(site)))
    const answers = await Promise.all(['/sync', '/async', '/own'].map((path) => ask(path)))
    expect([answers.map(({ status }) => status), records]).toEqual([[404, 403, 409], []])
    expect(answers[0].text).not.toContain('secret')
  })

  test("the program's error middleware answers what a wrapper passes to next", async () => {
    const site = express().get('/', (_req, _res, next) => {
      const work = Promise.reject(new Error('boom'))
      if (name === 'express4') void work.catch(next)
      return work
    })
    site.use((_error, _req, res, _next) => setImmediate(() => res.status(418).end('ours')))
    const { ask, records } = await serve(site.use(expressErrors(site)))
    expect([await ask('/'), records]).toMatchObject([{ status: 418, text: 'ours' }, []])
  })

  test('a middleware adds one frame of ours, one more to watch for a rejection, and one where it enters the scope', async () => {
    const counts = []
    const count = (_req, _res, next) => (counts.push(ownFrames()), next())
    const site = express().use(count, count, (_req, _res, next) => setImmediate(() => next()), count)
    await (await serve(site.use(expressErrors(site)))).ask('/')
    expect([counts[1] - counts[0], counts[2]]).toEqual(name === 'express4' ? [2, 3] : [1, 2])
  })
})

test("a program's own handle_request for Express 4 reads and writes the real layer", async () => {
  const site = require('express4')().get('/orders/:id', (_, res) => res.end())
  const layer = site._router.stack.at(-1)
  const { handle_request: handleRequest } = layer
  layer.paths = []
  layer.handle_request = function (...args) {
    this.paths = [...this.paths, this.path]
    handleRequest.apply(this, args)
  }
  const { ask } = await serve(site.use(expressErrors(site)))
  for (const path of ['/orders/1', '/orders/2']) await ask(path)
  expect(layer.paths).toEqual(['/orders/1', '/orders/2'])
})

test("a program's own handle_request for Express 4 may wrap a route for good, and catch its rejections", async () => {
  const route = ({ query }, res) => turn().then(() => (query.bad ? fail(new Error('boom')) : res.end()))
  const site = require('express4')().get('/', route)
  const [layer] = site._router.stack.at(-1).route.stack
  const { handle_request: handleRequest } = layer
  let wraps = 0
  layer.handle_request = function (...args) {
    const { handle } = this
    const catching = (req, res, next) => void handle(req, res, next).catch(next)
    if (!handle.catches) this.handle = Object.assign(catching, { catches: ++wraps })
    handleRequest.apply(this, args)
  }
  site.use((_error, _req, res, _next) => setImmediate(() => res.status(418).end()))
  const { ask, records } = await serve(site.use(expressErrors(site)))
  const statuses = []
  for (const path of ['/?bad=1', '/', '/?bad=1']) statuses.push((await ask(path)).status)
  expect([statuses, wraps, records]).toEqual([[418, 200, 418], 1, []])
})

test('a request listener and a listener on the request each have two frames of ours below them', async () => {
  const { ask } = await serve((req, res) => {
    const first = ownFrames()
    req.resume().on('end', () => res.end(`${first} ${ownFrames()}`))
  })
  expect((await ask('/')).text).toBe('2 2')
})

describe('fastify', () => {
  async function serveFastify(addRoutes) {
    const fastify = Fastify().setErrorHandler(fastifyErrors())
    await addRoutes(fastify)
    await fastify.ready()
    return serve(fastify.server)
  }

  test('keeps a 4xx that was set before the error', async () => {
    const { ask, records } = await serveFastify(async (fastify) => {
      await fastify.register(require('@fastify/auth'))
      fastify.get('/login', { preHandler: fastify.auth([async () => fail(new Error('Wrong password'))]) }, () => 'in')
      fastify.get('/item', (_, reply) => void reply.code(404).send(new Error('No such item')))
    })
    expect([(await ask('/login')).status, (await ask('/item')).status, records]).toEqual([401, 404, []])
  })

  test('a route that replies and then throws is reported, in a plugin too', async () => {
    const { ask, recorded } = await serveFastify((fastify) => {
      fastify.get('/sync', (_, reply) => (reply.send('whole'), fail(new Error('sync'))))
      fastify.register(async (plugin) => {
        plugin.get('/async', async (_, reply) => (await reply.send('whole'), await turn(), fail(new Error('async'))))
      })
    })
    expect([(await ask('/sync')).text, (await ask('/async')).text]).toEqual(['whole', 'whole'])
    expect(await recorded(2)).toMatchObject([{ message: 'sync' }, { message: 'async', context: { path: '/async' } }])
  })
})

test("the 404 that Koa starts with is not taken for the program's choice", async () => {
  const koa = new Koa().use(koaErrors()).use(() => fail(new Error('boom')))
  expect((await (await serve(koa.callback())).ask('/')).status).toBe(500)
})

test('code that wraps emit sees the events that it does without us', async () => {
  const watch = async (start) => {
    const seen = []
    const watching = (Base) =>
      class extends Base {
        emit(event, ...args) {
          seen.push(`${Base.name} ${String(event)}`)
          return super.emit(event, ...args)
        }
      }
    const classes = { IncomingMessage: watching(http.IncomingMessage), ServerResponse: watching(http.ServerResponse) }
    await request(await start(http.createServer(classes, (_, res) => res.end())), '/')
    await vi.waitUntil(() => seen.includes('IncomingMessage close') && seen.includes('ServerResponse close'), {
      timeout: 20_000,
    })
    return seen
  }
  expect(await watch(async (server) => (await serve(server)).port)).toEqual(await watch(listening))
})

test('an object that inherits from the request can emit, and does not end it', async () => {
  const { ask } = await serve((req, res) => {
    Object.create(req).emit('close')
    res.on('custom', () => fail(new Error('boom')))
    Object.create(res).emit('custom')
  })
  expect((await ask('/')).status).toBe(500)
})

test('an outbound timeout is reported, even if our own client has left by then', async () => {
  const silent = http.createServer()
  const url = `http://127.0.0.1:${await listening(silent)}`
  let arrive
  const arrived = new Promise((resolve) => (arrive = resolve))
  const site = require('express')().get('/', async (_, res) => {
    arrive()
    await once(res, 'close')
    await axios.get(url, { timeout: 10, proxy: false })
  })
  const { port, recorded } = await serve(site.use(expressErrors(site)))
  const socket = await connect(port, get('/'))
  await arrived
  socket.destroy()
  expect(await recorded()).toMatchObject([{ level: 'error', err: { code: 'ECONNABORTED' } }])
})

test('a transaction that a 5xx leaves open is rolled back, and one that a 200 leaves is not', async () => {
  const rolledBack = []
  const { ask, recorded } = await serve((req, res) => {
    onFinish.push(trackTransaction({ rollback: () => rolledBack.push(req.url) }))
    res.writeHead(Number(req.url.slice(1))).end()
  })
  const onFinish = []
  onTestFinished(() => onFinish.forEach((untrack) => untrack()))
  await ask('/200')
  await ask('/503')
  expect(await recorded()).toMatchObject([
    { err: { code: 'ERR_UNEXPLAINED_RESPONSE' }, context: { path: '/503' }, cleanup: ['a transaction'] },
  ])
  await vi.waitUntil(() => rolledBack.length > 0, { timeout: 20_000 })
  expect(rolledBack).toEqual(['/503'])
})

test('handlers are told that a request has answered only if it did so by itself', async () => {
  const seen = []
  const { app } = application({ exceptions: { handlers: [(_, { http }) => void seen.push(http?.answered)] } })
  await app.run()
  const listener = (req, res) => (req.url === '/ended' && res.end(), fail(new Error('boom')))
  const port = await listening(attach(app, http.createServer(listener)))
  await request(port, '/open')
  await request(port, '/ended')
  expect(seen).toEqual([false, true])
})
