import { once } from 'node:events'
import http2 from 'node:http2'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startServer } from '../support/http.js'

test("after caughtByFramework the framework's answer stands, and only a 5xx is reported and cleaned up", async () => {
  const server = await startServer(async ({ boot, caughtByFramework, serve }) =>
    serve(await boot(), (request, response) => {
      caughtByFramework(request, new Error(request.url))
      response.writeHead(Number(request.url.slice(1))).end('Sorry')
    }),
  )
  expect([await server.request('/404'), await server.request('/502')]).toMatchObject([
    { status: 404, text: 'Sorry' },
    { status: 502, text: 'Sorry' },
  ])
  await server.printed('cleanup /502')
  expect((await server.kill()).records).toMatchObject([{ message: '/502' }])
  expect(server.stdout).not.toContain('/404')
})

async function failingSite(kit, { framework, hasLine, enabled }) {
  const { boot, fail, listen, require, serve } = kit
  const app = await boot({ exceptions: { enabled } })
  const route = () => fail('boom')
  const listeners = {
    express() {
      const site = require('express4')().set('env', 'production').get('/', route)
      return hasLine ? site.use(kit.expressErrors(site)) : site
    },
    async fastify() {
      const fastify = require('fastify')()
      if (hasLine) fastify.setErrorHandler(kit.fastifyErrors())
      await fastify.get('/', route).ready()
      return fastify.routing
    },
    koa() {
      const koa = new (require('koa'))()
      return (hasLine ? koa.use(kit.koaErrors()) : koa).use(route).callback()
    },
  }
  const listener = await listeners[framework]()
  await (enabled ? listen(require('node:http').createServer(listener)) : serve(app, listener))
}

describe.each(['express', 'fastify', 'koa'])('%s keeps its own answer in spite of the line', (framework) => {
  test.each([
    ['with handling off', false],
    ['on a server that is not attached', true],
  ])('%s', async (_, enabled) => {
    const ask = async (hasLine) => {
      const server = await startServer(failingSite, { data: { framework, hasLine, enabled } })
      const { status, text } = await server.request('/')
      return { status, text, records: (await server.kill()).records }
    }
    const [without, withLine] = await Promise.all([false, true].map(ask))
    expect(withLine).toEqual({ status: 500, text: without.text, records: [] })
  })
})

test("the drain lets a stream of an HTTP/2 'stream' listener finish", async () => {
  const server = await startServer(async ({ attach, boot, listen, require, say, told }) => {
    const app = await boot({ handlers: [], shutdown: { timeout: 100_000 } })
    const raw = require('node:http2').createServer()
    raw.on('stream', async (stream) => {
      say('waiting')
      await told()
      stream.respond()
      stream.end('whole')
    })
    await listen(attach(app, raw))
  })
  const client = http2.connect(`http://127.0.0.1:${server.port}`)
  onTestFinished(() => client.destroy())
  const body = client.request().setEncoding('utf8').toArray()
  await server.printed('waiting')
  const ended = server.kill()
  await once(client, 'goaway')
  server.tell()
  expect([await body, await ended]).toMatchObject([['whole'], { code: 143, stderr: '' }])
})
