import { once } from 'node:events'
import http from 'node:http'
import { describe, expect, onTestFinished, test } from 'vitest'
import { connect, request } from '../support/http.js'
import { useMariadb, useRabbitmq } from '../support/servers.js'
import { AUTO, startFiles } from './guest.js'

const portOf = async (child) => (await child.printed(/port (\d+)\n/))[1]

test("an expiry timer keeps neither a request's objects nor its body, and its late error still names the request", async () => {
  const program = `
    const express = require('express')
    let kept, timer
    process.on('uncaughtException', () => process.exit(1))
    const expire = () => { clearInterval(timer); throw new Error('late') }
    const server = express()
      .post('/put', express.raw({ type: () => true }), (req, res) => {
        kept = [req, res, req.body].map((one) => new WeakRef(one))
        timer = setInterval(() => process.env.EXPIRED && expire(), 10)
        res.end()
      })
      .get('/kept', (req, res) => { gc(); res.json(kept.map((one) => one.deref() !== undefined)) })
      .get('/expire', (req, res) => { process.env.EXPIRED = '1'; res.end() })
      .listen(0, '127.0.0.1', () => console.log('port', server.address().port))`
  const child = startFiles({ 'a.cjs': program }, { flags: ['--expose-gc', ...AUTO] })
  const port = await portOf(child)
  await request(port, '/put', { method: 'POST', body: 'text' })
  await expect.poll(async () => (await request(port, '/kept')).text, { timeout: 10_000 }).toBe('[false,false,false]')
  await request(port, '/expire')
  expect((await child.done).stderr).toMatch(/"message":"late".*"path":"\/put"|"path":"\/put".*"message":"late"/)
})

/** `cache(...objects)` sets a long timer, and says "collected" once they are gone. */
const CACHE = `
  function cache(...objects) {
    const kept = objects.map((one) => new WeakRef(one))
    const timer = setInterval(() => {
      gc()
      if (kept.every((one) => one.deref() === undefined)) console.log('collected'), clearInterval(timer)
    }, 10)
  }`
const startCaching = (program) => startFiles({ 'a.cjs': CACHE + program }, { flags: ['--expose-gc', ...AUTO] })

describe('a timer does not keep', () => {
  const site = (route) => `
    const express = require('express')
    const server = express()
      .set('env', 'test')
      .post('/', express.raw({ type: () => true }), (req, res, next) => { cache(req, res, req.body); ${route} })
      .listen(0, '127.0.0.1', () => console.log('port', server.address().port))`

  test('a request whose client hung up before its answer', async () => {
    const child = startCaching(site("res.on('close', () => setImmediate(() => res.end())); console.log('got it')"))
    const head = 'POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 4\r\n\r\n'
    const socket = await connect(await portOf(child), `${head}text`)
    await child.printed('got it')
    socket.destroy()
    await child.printed('collected')
    expect((await child.kill()).records).toEqual([])
  })

  test.each([200, 500])('a request that has passed on an error after its answer, a %i', async (status) => {
    const late = `res.status(${status}).end(); setTimeout(next, 50, Object.assign(new Error(), { stack: '' }))`
    const child = startCaching(site(late))
    await request(await portOf(child), '/', { method: 'POST', body: 'text' })
    await child.printed('collected')
    expect((await child.kill()).reports.at(-1)).toMatchObject({ err: { name: 'Error' }, context: { path: '/' } })
  })

  test('a gRPC call', async () => {
    const child = startCaching(`
      const grpc = require('@grpc/grpc-js'), server = new grpc.Server(), same = (bytes) => bytes
      server.register('/a/b', (call, done) => { cache(call, call.request); done(null, Buffer.from('ok')) }, same, same, 'unary')
      server.bindAsync('127.0.0.1:0', grpc.ServerCredentials.createInsecure(), (_, port) => {
        const client = new grpc.Client('127.0.0.1:' + port, grpc.credentials.createInsecure(), { 'grpc.enable_http_proxy': 0 })
        client.makeUnaryRequest('/a/b', same, String, Buffer.from('text'), (_, text) => { console.log(text); client.close() })
      })`)
    await child.printed('ok')
    await child.printed('collected')
    expect((await child.kill()).lines.sort()).toEqual(['collected', 'ok'])
  })

  test("a job's data", async () => {
    const child = startCaching(`
      const { runJob, supervisorOf } = require('@athenaeum/exceptions/integration')
      const app = new (require('@athenaeum/core-app').Application)()
      const run = (data) => runJob(supervisorOf(app), () => cache(data), { input: data, isExpected: () => !data })
      app.run().then(() => run({}))`)
    expect(await child.done).toMatchObject({ code: 0, lines: ['collected'] })
  })

  describe('a message of amqplib', () => {
    const rabbit = useRabbitmq()

    test.each([true, false])('with noAck %s', async (noAck) => {
      const child = startCaching(`
        require('amqplib').connect('amqp://127.0.0.1:${rabbit.port}').then((link) => link.createChannel()).then(async (channel) => {
          const { queue } = await channel.assertQueue('', { exclusive: true })
          await channel.consume(queue, (message) => { cache(message, message.content); ${noAck} || channel.ack(message) }, { noAck: ${noAck} })
          channel.sendToQueue(queue, Buffer.from('text'))
        })`)
      await child.printed('collected')
      expect([child.lines, child.records]).toEqual([['collected'], []])
    })
  })
})

test("a failed SQLite statement's stack keeps as many of the program's callers as without us", async () => {
  const program = `
    const db = new (require('libsql'))(':memory:')
    db.exec('CREATE TABLE rows (id UNIQUE); INSERT INTO rows VALUES (1)')
    const caller = (depth, act) => (depth ? caller(depth - 1, act) : act())
    for (const act of [() => db.exec('wrong'), () => db.prepare('wrong'), () => db.prepare('INSERT INTO rows VALUES (1)').run()]) {
      try { caller(30, act) } catch (error) { console.log(error.stack.match(/at caller/g).length) }
    }`
  const [without, ours] = await Promise.all([[], AUTO].map((flags) => startFiles({ 'a.cjs': program }, { flags }).done))
  expect(ours.lines.map((count, at) => Number(count) >= Number(without.lines[at]))).toEqual([true, true, true])
})

describe('MariaDB', () => {
  const { connection } = useMariadb()

  test.each(['mysql', 'mysql2/promise'])("so does a failed query's, with %s", async (driver) => {
    const program = `
      const driver = require('${driver}'), config = ${JSON.stringify(connection)}
      const caller = (depth, act) => (depth ? caller(depth - 1, act) : act())
      const call = (target, method, ...args) => new Promise((resolve) => {
        if (${driver === 'mysql'}) target[method](...args, (error, result) => resolve(error ?? result))
        else target[method](...args).then(resolve, resolve)
      })
      async function main() {
        const pool = driver.createPool(config), lone = await driver.createConnection(config)
        for (const target of [pool, await call(pool, 'getConnection'), lone])
          console.log((await caller(30, () => call(target, 'query', 'wrong'))).stack.match(/at caller/g).length)
        process.exit()
      }
      main()`
    const [without, ours] = await Promise.all(
      [[], AUTO].map((flags) => startFiles({ 'a.cjs': program }, { flags }).done),
    )
    expect(ours.lines.map((count, at) => Number(count) >= Number(without.lines[at]))).toEqual([true, true, true])
  })
})

test("beside dd-trace, a throw in a shared socket's callback fails no request that opened the socket", async () => {
  const agent = http.createServer((incoming, answer) => incoming.resume().on('end', () => answer.end('{}')))
  onTestFinished(() => agent.close().closeAllConnections())
  await once(agent.listen(0, '127.0.0.1'), 'listening')
  const program = `
    require('dd-trace').init()
    const net = require('net'), waiting = []
    const echo = net.createServer((peer) => peer.unref().pipe(peer)).listen(0, '127.0.0.1').unref()
    let socket, held
    function ask(then) {
      socket ??= net.connect(echo.address().port, '127.0.0.1').on('data', () => waiting.shift()()).unref()
      waiting.push(then)
      socket.write('?')
    }
    const server = require('http').createServer((req, res) => {
      if (req.url === '/first') return ask(() => console.log('holding', typeof (held = res)))
      ask(() => { setImmediate(() => { held.end('whole'); res.end() }); throw new Error('boom') })
    }).listen(0, '127.0.0.1', () => console.log('port', server.address().port))`
  const env = {
    DD_TRACE_AGENT_URL: `http://127.0.0.1:${agent.address().port}`,
    DD_INSTRUMENTATION_TELEMETRY_ENABLED: 'false',
    DD_REMOTE_CONFIGURATION_ENABLED: 'false',
    DD_CRASHTRACKING_ENABLED: 'false',
    DD_TRACE_STARTUP_LOGS: 'false',
  }
  const child = startFiles({ 'a.cjs': program }, { env })
  const port = await portOf(child)
  const first = request(port, '/first')
  await child.printed('holding')
  await request(port, '/second')
  expect(await first).toMatchObject({ status: 200, text: 'whole' })
  expect(await child.done).toMatchObject({ code: 1, reports: [{ message: 'boom' }] })
  expect(child.stderr).not.toContain('/first')
})
