import { describe, expect, test } from 'vitest'
import { oldVersions, run } from '../support/child.js'
import { request } from '../support/http.js'
import { usePostgres } from '../support/postgres.js'
import { useMariadb, useRedis } from '../support/servers.js'
import { startGuest } from './guest.js'

const drivers = new URL('../cleanup/drivers.js', import.meta.url).href
const postgres = usePostgres()
const both = (name) => [...oldVersions(`${name}-oldest`), name]

async function startSite(program, data) {
  const child = startGuest(program, { data: { drivers, ...data } })
  const port = Number((await child.printed(/port (\d+)\n/))[1])
  return Object.assign(child, { get: async (path) => (await request(port, path)).status })
}

const blamed = (child) => child.records.map(({ message, context }) => `${context?.path} ${message}`)

/** A plain server with one connection. `/leaks/n` and `/releases/n` throw inside their transaction. */
async function poolProgram({ listen, load, require }, { drivers, alias, connection, isTracked }) {
  const { borrow, table } = (await load(drivers)).openPool(alias, connection, 1, { isTracked })
  const server = require('node:http').createServer((req, res) => {
    const [, way, id] = req.url.split('/')
    borrow((_, lent) =>
      lent.query('BEGIN', () =>
        lent.query(`INSERT INTO ${table} VALUES (${id})`, () => {
          if (way === 'releases') lent.release()
          if (way !== 'good') throw new Error('boom')
          lent.query('COMMIT', () => res.end(lent.release()))
        }),
      ),
    )
  })
  await listen(server)
}

async function checkPool(server, alias, isTracked = false) {
  const child = await startSite(poolProgram, { alias, connection: server.connection, isTracked })
  const paths = ['/leaks/1', '/good/2', '/releases/3', '/good/4']
  expect(await Promise.all(paths.map(child.get))).toEqual([500, 200, 500, 200])
  expect(await server.ids()).toEqual([2, 4])
  await child.kill()
  expect(blamed(child).sort()).toEqual(['/leaks/1 boom', '/releases/3 boom'])
}

/** `/good` opens the one connection and stays open while `/bad` throws in a callback of it. */
async function sharedProgram({ listen, require, say }, { alias, connection }) {
  const library = require(alias)
  let shared
  let finish
  const connect = () => {
    if (alias.startsWith('redis')) return library.createClient(connection)
    if (alias.startsWith('mysql')) return library.createConnection(connection)
    const client = new library.Client(connection)
    client.connect(() => {})
    return client
  }
  const server = require('node:http').createServer((req, res) => {
    shared ??= connect()
    const ask = (callback) => (shared.query ? shared.query('SELECT 1', callback) : shared.get('key', callback))
    if (req.url === '/good') return ask(() => say('asked', typeof (finish = () => res.end())))
    if (req.url === '/finish') return res.end(void finish())
    const boom = () => {
      throw new Error('boom')
    }
    ask(req.url === '/throws' ? boom : async () => boom())
  })
  await listen(server)
}

async function checkShared(connection, alias) {
  const child = await startSite(sharedProgram, { alias, connection })
  const good = child.get('/good')
  await child.printed('asked')
  expect([await child.get('/throws'), await child.get('/rejects')]).toEqual([500, 500])
  expect([await child.get('/finish'), await good]).toEqual([200, 200])
  await child.kill()
  expect(blamed(child)).toEqual(['/throws boom', '/rejects boom'])
}

/** One connection and no pool, which the next BEGIN or COMMIT would commit. */
async function singleProgram({ listen, require }, { alias, connection }) {
  const library = require(alias)
  const single = library.Client ? new library.Client(connection) : library.createConnection(connection)
  single.connect(() => {})
  const server = require('node:http').createServer((req, res) => {
    const [, way, id] = req.url.split('/')
    single.query('BEGIN', () =>
      single.query(`INSERT INTO ${library.Client ? 'rows' : 'items'} VALUES (${id})`, () => {
        if (way !== 'good') throw new Error('boom')
        single.query('COMMIT', () => res.end())
      }),
    )
  })
  await listen(server)
}

async function checkSingle(server, alias) {
  const child = await startSite(singleProgram, { alias, connection: server.connection })
  const statuses = []
  for (const path of ['/bad/1', '/good/2', '/bad/3', '/good/4']) statuses.push(await child.get(path))
  expect([statuses, await server.ids()]).toEqual([
    [500, 200, 500, 200],
    [2, 4],
  ])
  await child.kill()
  expect(blamed(child)).toEqual(['/bad/1 boom', '/bad/3 boom'])
}

/** `/early/n` fails while it still waits for the one connection. */
async function ormProgram(kit, { drivers, library, alias, driver, connection, isTracked }) {
  const { fail, listen, load, require, trackTransaction } = kit
  const { begin, table } = await (await load(drivers)).openOrm(library, driver, connection, 1, alias)
  const server = require('node:http').createServer(async (req, res) => {
    const [, way, id] = req.url.split('/')
    if (way === 'early') void Promise.reject(new Error('boom'))
    const { own, query, commit } = await begin()
    if (isTracked) trackTransaction(own)
    await query(`INSERT INTO ${table} VALUES (${id})`)
    if (way === 'leaks') fail('boom')
    await commit()
    res.end()
  })
  await listen(server)
}

async function checkOrm(server, driver, alias, isTracked = false) {
  const library = alias.replace('-oldest', '')
  const child = await startSite(ormProgram, { library, alias, driver, connection: server.connection, isTracked })
  expect(await Promise.all(['/leaks/1', '/early/2', '/good/3'].map(child.get))).toEqual([500, 500, 200])
  expect([await child.get('/good/4'), await server.ids()]).toEqual([200, [3, 4]])
  await child.kill()
  expect(blamed(child).sort()).toEqual(['/early/2 boom', '/leaks/1 boom'])
}

/** The error middleware answers, and only then writes its audit rows. */
async function auditProgram({ listen, load, require, say }, { drivers, alias, connection }) {
  const { promised, table } = (await load(drivers)).openPool(alias, connection, 1, { isTracked: false })
  const site = require('express')()
  site.get('/', async () => {
    const lent = await promised.borrow()
    await lent.query('BEGIN')
    await lent.query(`INSERT INTO ${table} VALUES (1)`)
    throw new Error('boom')
  })
  site.use(async (_error, _req, res, _next) => {
    res.sendStatus(500)
    const lent = await promised.borrow()
    await lent.query(`INSERT INTO ${table} VALUES (2)`)
    lent.release()
    await promised.query(`INSERT INTO ${table} VALUES (3)`)
    say('audited')
  })
  await listen(require('node:http').createServer(site))
}

async function checkAudit(server, alias) {
  const child = await startSite(auditProgram, { alias, connection: server.connection })
  expect(await child.get('/')).toBe(500)
  await child.printed('audited')
  await child.kill()
  expect([await server.ids(), blamed(child)]).toEqual([[2, 3], ['/ boom']])
}

const ORMS = ['knex', 'sequelize', 'typeorm']

describe('PostgreSQL', () => {
  test.each(both('pg'))('%s: a pool', (alias) => checkPool(postgres, alias))
  test('a pool that is also tracked by hand', () => checkPool(postgres, 'pg', true))
  test('error middleware may write after its answer', () => checkAudit(postgres, 'pg'))
  test.each(both('pg'))('%s: transactions with no pool', (alias) => checkSingle(postgres, alias))
  test.each(both('pg'))('%s: a shared client', (alias) => checkShared(postgres.connection, alias))
  test.each(ORMS.flatMap(both))('%s: transactions', (alias) => checkOrm(postgres, 'pg', alias))
  test.each(ORMS)('%s: also tracked by hand', (alias) => checkOrm(postgres, 'pg', alias, true))
})

describe('MariaDB', () => {
  const mariadb = useMariadb()
  const DRIVERS = ['mysql', 'mysql2']
  test.each(DRIVERS.flatMap(both))('%s: a pool', (alias) => checkPool(mariadb, alias))
  test.each(DRIVERS)('%s: a pool that is also tracked by hand', (alias) => checkPool(mariadb, alias, true))
  test.each(DRIVERS)('%s: error middleware may write after its answer', (alias) => checkAudit(mariadb, alias))
  test.each(DRIVERS.flatMap(both))('%s: transactions with no pool', (alias) => checkSingle(mariadb, alias))
  test.each(DRIVERS.flatMap(both))('%s: a shared connection', (alias) => checkShared(mariadb.connection, alias))
  test.each(ORMS.flatMap(both))('%s: transactions', (alias) => checkOrm(mariadb, 'mysql2', alias))
})

describe('Redis', () => {
  const redis = useRedis()
  test.each(['redis-oldest', 'redis3'])('%s: a shared client', (alias) => checkShared(redis, alias))
})

describe('SQLite', () => {
  async function program({ fail, listen, require, trackDatabase }, { alias, isTracked }) {
    const library = require(alias)
    const db = new (library.DatabaseSync ?? library)(':memory:')
    if (isTracked) trackDatabase(db)
    db.exec('CREATE TABLE rows (id)')
    const server = require('node:http').createServer((req, res) => {
      db.exec('BEGIN')
      db.prepare('INSERT INTO rows VALUES (?)').run(req.url)
      if (req.url === '/leaks') fail('boom')
      db.exec('COMMIT')
      res.writeHead(200 + db.prepare('SELECT id FROM rows').all().length).end()
    })
    await listen(server)
  }

  test.for([
    ...['node:sqlite', ...both('better-sqlite3'), ...both('libsql')].map((alias) => [alias, false]),
    ['libsql', true],
  ])('%s, also tracked by hand: %s', async ([alias, isTracked], { skip }) => {
    const { lines } = await run(({ say }) => say(process.versions.node))
    skip(lines[0].startsWith('20.') && !alias.startsWith('libsql'), `${alias} needs Node.js 22`)
    const child = await startSite(program, { alias, isTracked })
    expect([await child.get('/leaks'), await child.get('/good')]).toEqual([500, 201])
    await child.kill()
    expect(blamed(child)).toEqual(['/leaks boom'])
  })
})
