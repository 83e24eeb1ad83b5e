import { once } from 'node:events'
import http from 'node:http'
import { describe, expect, onTestFinished, test } from 'vitest'
import { request } from '../support/http.js'
import { useMariadb } from '../support/servers.js'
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
