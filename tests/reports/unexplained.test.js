import http from 'node:http'
import { attach, readiness } from '@athenaeum/http'
import { expect, test, vi } from 'vitest'
import { startFiles } from '../auto/guest.js'
import { listening } from '../support/failing-server.js'
import { request } from '../support/http.js'
import { application, fail } from '../support/memory.js'
import { usePostgres } from '../support/postgres.js'
import { freePort, useMariadb } from '../support/servers.js'

const [postgres, mariadb] = [usePostgres(), useMariadb()]
const CODE = 'ERR_UNEXPLAINED_RESPONSE'

async function serve(listener, exceptions) {
  const { app, records } = application({ exceptions })
  await app.run()
  const port = await listening(
    attach(
      app,
      http.createServer((...args) => listener(...args, app)),
    ),
  )
  const ask = async (...paths) => {
    for (const path of paths) await request(port, path)
    await app.terminate()
    return records
  }
  return { app, ask, port, records }
}

const answer = (response, status = 500) => response.writeHead(status).end()

test('a 5xx with no error gets one record, and any other answer none', async () => {
  const { ask } = await serve(({ url }, response) => answer(response, Number(url.slice(1))))
  expect(await ask('/200', '/404', '/502')).toMatchObject([
    { level: 'error', context: { path: '/502', status: 502 }, cleanup: [], err: { code: CODE, route: 'GET /:id' } },
  ])
})

test.each([
  ['throws', () => fail(new Error('seen'))],
  ['reports it', (response, app) => (app.report(new Error('seen')), answer(response))],
  ['answers and then rejects', async (response) => (answer(response), fail(new Error('seen')))],
])('a route that %s gets only the record of its error', async (_, route) => {
  const { ask } = await serve((_request, ...rest) => route(...rest))
  expect(await ask('/')).toMatchObject([{ message: 'seen' }])
})

test('dontReport drops it', async () => {
  const { ask } = await serve((_, response) => answer(response), { dontReport: [CODE] })
  expect(await ask('/')).toEqual([])
})

test("our probe's 503 makes none", async () => {
  const { app, port, records } = await serve((...args) => readiness(application().app)(...args))
  expect((await request(port, '/')).status).toBe(503)
  await app.terminate()
  expect(records).toEqual([])
})

test('a flood on one route holds back no other route', async () => {
  const others = 'abcdefgh'.split('').map((letter) => `/${letter}`)
  const { ask } = await serve((_, response) => answer(response), { throttle: { limit: 2 } })
  const records = await ask('/orders/1', '/orders/2', '/orders/3', '/orders/4', ...others)
  expect(records.map((one) => one.context?.path ?? one.suppressed)).toEqual(['/orders/1', '/orders/2', ...others, 2])
})

test("a request gets no other's error for its cause", async () => {
  let held
  const { port, records } = await serve(({ url }, response) => {
    if (url === '/held') return void (held = response)
    void freePort().then((closed) => fetch(`http://127.0.0.1:${closed}`).catch(() => (response.end(), answer(held))))
  })
  const first = request(port, '/held')
  await vi.waitUntil(() => held, { timeout: 20_000 })
  await Promise.all([first, request(port, '/calls')])
  await vi.waitUntil(() => records.length > 0, { timeout: 20_000 })
  expect(records).toMatchObject([
    { context: { path: '/held' }, err: expect.not.objectContaining({ cause: expect.anything() }) },
  ])
})

async function swallow(setup, route) {
  const child = startFiles({
    'a.cjs': `const express = require('express4'), PG = ${JSON.stringify(postgres.connection)}, MY = ${JSON.stringify(mariadb.connection)}
      ${setup}
      const orders = express.Router().get('/:id', (req, res) => { const hide = () => res.status(500).end(); ${route} })
      const server = express().use('/orders', orders).listen(0, '127.0.0.1', () => console.log('port', server.address().port))`,
  })
  await request((await child.printed(/port (\d+)\n/))[1], '/orders/7')
  await child.printed(CODE, 'stderr')
  return child
}

const SQL = 'SELECT * FROM missing WHERE id = 7'
const SHOWN = 'SELECT * FROM missing WHERE id = [redacted]'
const ofMysql = { cause: { code: 'ER_NO_SUCH_TABLE', sql: SHOWN } }
const ofPg = { cause: { code: '42P01' }, sql: SHOWN }

test.each([
  ['mysql', "require('mysql').createPool(MY)", 'db.query(SQL, hide)', ofMysql],
  ['mysql2', "require('mysql2/promise').createPool(MY)", 'db.query(SQL).catch(hide)', ofMysql],
  ['a pg pool', "new (require('pg').Pool)(PG)", 'db.query(SQL).catch(hide)', ofPg],
  [
    'a borrowed pg client',
    "new (require('pg').Pool)(PG)",
    'db.connect().then((one) => one.query(SQL).finally(one.release)).catch(hide)',
    ofPg,
  ],
  ['a lone pg client', "new (require('pg').Client)(PG); db.connect()", 'db.query(SQL).catch(hide)', ofPg],
  [
    'Knex',
    "require('knex')({ client: 'pg', connection: PG })",
    'db.raw(SQL).catch(hide)',
    { cause: { code: '42P01' } },
  ],
  [
    'SQLite',
    "new (require('libsql'))(':memory:')",
    'try { db.prepare(SQL) } catch { hide() }',
    { cause: { message: 'no such table: missing' }, sql: SHOWN },
  ],
])('a swallowed error of %s is the likely cause', async (_, db, route, err) => {
  const child = await swallow(`const SQL = '${SQL}', db = ${db}`, route)
  expect((await child.kill()).reports).toMatchObject([
    { message: expect.stringContaining('likely'), context: { route: '/orders/:id', status: 500 }, err },
  ])
})

test.each([
  ['fetch', 'fetch(URL).then(hide, hide)'],
  ['axios', "require('axios').get(URL, { proxy: false }).catch(hide)"],
])('so is a call of %s that is refused, or answered with an error', async (_, route) => {
  const upstream = await listening(http.createServer((_request, response) => answer(response, 503)))
  const causes = [await freePort(), upstream].map(async (port) => {
    const child = await swallow(`const URL = 'http://127.0.0.1:${port}/pay?card=1'`, route)
    return (await child.kill()).reports[0].err.cause
  })
  expect(await Promise.all(causes)).toMatchObject([
    { code: 'ECONNREFUSED' },
    { message: expect.stringMatching(/^GET http:.*\/pay answered 503$/) },
  ])
})

test('the record names the transaction that is then rolled back', async () => {
  const route = "db.connect().then((one) => one.query('BEGIN; INSERT INTO rows VALUES (1)')).then(hide)"
  const child = await swallow("const db = new (require('pg').Pool)(PG)", route)
  const open = () => postgres.query("SELECT pid FROM pg_stat_activity WHERE state LIKE 'idle in transaction%'")
  await expect.poll(open, { timeout: 30_000 }).toEqual([])
  expect((await child.kill()).records).toMatchObject([{ cleanup: ['a transaction on a PostgreSQL client'] }])
})

test("an error that leaves Express's router keeps that router's path in its route", async () => {
  const child = startFiles({
    'a.cjs': `const express = require('express'), orders = express.Router().get('/:id', () => { throw new Error('boom') })
      const server = express().use('/orders', orders).use((e, q, res, n) => res.sendStatus(502))
        .listen(0, '127.0.0.1', () => console.log('port', server.address().port))`,
  })
  await request((await child.printed(/port (\d+)\n/))[1], '/orders/7')
  expect((await child.kill()).records).toMatchObject([{ context: { route: '/orders/:id', status: 502 }, cleanup: [] }])
})

test('a TypeError that follows an ignored error names that error too', async () => {
  const child = startFiles({
    'a.cjs': `const pool = require('mysql').createPool(${JSON.stringify(mariadb.connection)})
      const server = require('http').createServer((req, res) => pool.query('${SQL}', (error, rows) => res.end(rows.length)))
        .listen(0, '127.0.0.1', () => console.log('port', server.address().port))`,
  })
  await request((await child.printed(/port (\d+)\n/))[1], '/')
  expect((await child.kill()).records).toMatchObject([{ err: { name: 'TypeError' }, likelyCause: ofMysql.cause }])
})
