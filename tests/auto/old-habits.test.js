// An Express 4 program on `mysql`, with the habits of its time.
import { expect, test } from 'vitest'
import { request } from '../support/http.js'
import { useMariadb } from '../support/servers.js'
import { startGuest } from './guest.js'

const { connection, ids } = useMariadb()

async function shop({ fail, listen, require, say, told }, { connection, hasCluster, hasDomain }) {
  const [mysql, session] = [require('mysql'), require('express-session')]
  const options = { ...connection, connectionLimit: 1 }
  const pool = hasCluster ? mysql.createPoolCluster() : mysql.createPool(options)
  if (hasCluster) pool.add(options)
  const store = new session.MemoryStore()
  const site = require('express4')()
  if (hasDomain) site.use((_req, _res, next) => require('node:domain').create().on('error', next).run(next))
  site.use(session({ store, secret: 'test', resave: false, saveUninitialized: false }))

  const endings = {
    commits: (db, res) => db.commit(() => res.end(db.release())),
    throws: () => fail('boom'),
    passes: (_db, _res, next) => next(new Error('boom')),
    rethrows: (db) => db.rollback(() => fail('boom')),
    refuses: (db, res) => res.sendStatus(400).on('close', () => told().then(() => db.commit(() => say('committed')))),
    answers: (db, res) => res.on('close', () => told().then(() => db.commit(() => fail('late')))).end(),
    waits: (db, res) => (say('waiting'), told().then(() => endings.commits(db, res))),
  }
  site.get('/:ending/:id', (req, res, next) => {
    const { ending, id } = req.params
    req.session.note = ending
    pool.getConnection((_, db) =>
      db.beginTransaction(() => db.query('INSERT INTO items VALUES (?)', [id], () => endings[ending](db, res, next))),
    )
  })
  site.get('/sessions', (_, res) => store.all((_, all) => res.json(Object.values(all).map(({ note }) => note))))
  site.use((_error, req, res, _next) => {
    res.status(500).send('Sorry')
    if (req.query.later) void told().then(() => Object.assign(req.session, { note: 'later' }).save(() => say('saved')))
  })
  await listen(require('node:http').createServer(site))
}

async function open(data, options) {
  const child = startGuest(shop, { data: { connection, ...data }, ...options })
  const [, port] = await child.printed(/port (\d+)\n/)
  return Object.assign(child, { get: (path) => request(port, path) })
}

test.each([
  ['a throw in the callback of rollback()', 'rethrows', {}, expect.stringContaining('"status":500')],
  ['a throw on a connection of a PoolCluster', 'throws', { hasCluster: true }, expect.stringContaining('"status":500')],
  ['a throw that a domain passes to the error page', 'throws', { hasDomain: true }, 'Sorry'],
])('%s is answered, reported once and rolled back', async (_, ending, data, text) => {
  const server = await open(data)
  expect(await server.get(`/${ending}/1`)).toMatchObject({ status: 500, text })
  expect([(await server.get('/commits/2')).status, await ids()]).toEqual([200, [2]])
  expect(await server.kill()).toMatchObject({ code: 143, records: [{ message: 'boom' }] })
})

test("a session is saved when the program's page answers, and not when we do", async () => {
  const server = await open()
  for (const path of ['/throws/1', '/passes/2']) await server.get(path)
  expect(JSON.parse((await server.get('/sessions')).text)).toEqual(['passes'])
})

test("the program's page may save the session again after its answer", async () => {
  const server = await open()
  await server.get('/passes/1?later=1')
  await server.printed('boom', 'stderr')
  server.tell()
  await server.printed('saved')
  expect(JSON.parse((await server.get('/sessions')).text)).toEqual(['later'])
})

test("a 4xx of the program's is not reported, and keeps its transaction", async () => {
  const server = await open()
  expect((await server.get('/refuses/1')).status).toBe(400)
  server.tell()
  await server.printed('committed')
  expect([await ids(), (await server.kill()).reports]).toEqual([[1], []])
})

test("a throw in a query's callback after the request has ended is the process's", async () => {
  const server = await open()
  expect((await server.get('/answers/1')).status).toBe(200)
  server.tell()
  expect(await server.done).toMatchObject({ code: 1, reports: [{ level: 'fatal', message: 'late' }] })
  expect(await ids()).toEqual([1])
})

test("a provider in the config file gets its callbacks run before and after the last request's commit", async () => {
  const config = `{ shutdown: { timeout: 100_000 }, app: { providers: [{ register(app) {
    app.draining(() => console.log('draining'))
    app.terminating(() => console.log('terminating'))
  } }] } }`
  const server = await open({}, { config })
  const answer = server.get('/waits/1')
  await server.printed('waiting')
  const ended = server.kill()
  await server.printed('draining')
  server.tell()
  expect([(await answer).status, await ids()]).toEqual([200, [1]])
  expect([(await ended).lines.slice(1), server.stderr]).toEqual([['waiting', 'draining', 'terminating'], ''])
})
