// The rule, on real servers and in a program that nobody edited.
import { describe, expect, test } from 'vitest'
import { request } from '../support/http.js'
import { usePostgres } from '../support/postgres.js'
import { useMariadb } from '../support/servers.js'
import { runGuest, startGuest } from './guest.js'

/** `GET /name?steps=[…]` runs the steps. A number inserts that row, and a word that is not below is SQL. */
async function shop({ listen, require, say, told }, { driver, connection, table, source }) {
  const { promisify } = require('node:util')
  const { setTimeout: sleep } = require('node:timers/promises')
  const library = require(driver)
  const connect = async () => {
    const db = library.Client
      ? new library.Client(connection)
      : library.createConnection({ ...connection, multipleStatements: true })
    await promisify(db.connect).call(db)
    return db
  }
  const sources = {
    async single() {
      const db = await connect()
      return { borrow: () => db, release() {} }
    },
    pool() {
      const pool =
        library.createPool?.({ ...connection, connectionLimit: 1 }) ?? new library.Pool({ ...connection, max: 1 })
      return { pool, borrow: promisify(pool.getConnection ?? pool.connect).bind(pool), release: (db) => db.release() }
    },
    'generic-pool'() {
      const pool = require('generic-pool').createPool({ create: connect, destroy: async (db) => db.end() }, { max: 1 })
      return { borrow: () => pool.acquire(), release: (db) => pool.release(db) }
    },
    'generic-pool2'() {
      const create = (done) => void connect().then((db) => done(null, db))
      const pool = new (require('generic-pool2').Pool)({ create, destroy: (db) => db.end(), max: 1 })
      return { borrow: promisify(pool.acquire).bind(pool), release: (db) => pool.release(db) }
    },
  }
  const { pool, borrow, release } = await sources[source]()
  const site = require('express4')()
  site.get('/:name', async (request, response, next) => {
    const { name } = request.params
    let db = pool
    const words = {
      borrow: async () => void (db = await borrow()),
      release: () => release(db),
      pause: () => sleep(700),
      waits: () => (say('waiting'), told()),
      passes: () => next(new Error('boom')),
      400: () => response.sendStatus(400),
      500: () => response.sendStatus(500),
    }
    for (const step of JSON.parse(request.query.steps)) {
      if (step === 'crashes') throw new Error('boom')
      const sql = typeof step === 'number' ? `INSERT INTO ${table} VALUES (${step})` : step
      if (typeof step === 'string' && words[step]) await words[step]()
      else
        await promisify(db.query)
          .call(db, sql)
          .catch(({ code }) => say('refused', code))
    }
    say('done', name)
    if (!response.headersSent && !request.query.steps.includes('passes')) response.end()
  })
  site.use((_error, _request, response, _next) => response.sendStatus(500))
  await listen(require('node:http').createServer(site))
}

function testDriver(server, driver, table) {
  async function open(source, leaks) {
    const config = { exceptions: { leaks: { grace: 100, limit: 400, ...leaks } } }
    const child = startGuest(shop, { data: { driver, table, source, connection: server.connection }, config })
    const [, port] = await child.printed(/port (\d+)\n/)
    const visit = async (name, ...steps) =>
      (await request(port, `/${name}?steps=${encodeURIComponent(JSON.stringify(steps))}`)).status
    return Object.assign(child, { visit, good: (id) => visit('good', 'borrow', 'BEGIN', id, 'COMMIT', 'release') })
  }

  const BEGINS = ['/* id=1 */ BEGIN', driver === 'pg' ? 'SELECT 1; BEGIN' : 'SET autocommit = 0']

  test.each(BEGINS)('with no pool, the next request does not commit what %j began', async (begin) => {
    const child = await open('single')
    for (const failure of ['crashes', 'passes', '500']) {
      expect(await child.visit('bad', 'borrow', begin, 1, failure)).toBe(500)
      await child.visit('good', 'borrow', 'BEGIN /* id=2 */', 2, 'COMMIT /* id=2 */')
    }
    expect(await server.ids()).toEqual([2, 2, 2])
  })

  test.each(['pool', 'generic-pool', 'generic-pool2'])(
    'a %s rolls back each kind of failure, and goes on',
    async (source) => {
      const child = await open(source)
      for (const ending of [['crashes'], ['passes'], ['500'], ['release', 'passes'], ['release']]) {
        await child.visit('bad', 'borrow', 'BEGIN', 1, ...ending)
        expect(await child.good(2)).toBe(200)
      }
      expect(await server.ids()).toEqual([2, 2, 2, 2, 2])
      const { records } = await child.kill()
      expect(records.every(({ context }) => context.path === '/bad')).toBe(true)
      // One for each. Only the last had no failure whose record could name the transaction.
      const cleanup = [expect.stringMatching(/transaction/)]
      const boom = { message: 'boom', cleanup }
      const unexplained = { err: { code: 'ERR_UNEXPLAINED_RESPONSE' }, cleanup }
      expect(records).toMatchObject([boom, boom, unexplained, boom, { code: 'ERR_LEFT_OPEN', cleanup }])
    },
  )

  test.each(['pool', 'single', 'generic-pool'])(
    'on a %s, the next statement after our rollback is refused',
    async (source) => {
      const child = await open(source)
      await child.visit('late', 'borrow', 'BEGIN', 1, '500', 'pause', 2, 'COMMIT', 'release')
      await child.printed('done late')
      expect([child.stdout.match(/refused ERR_SCOPE_FAILED/g).length, await server.ids()]).toEqual([2, []])
    },
  )

  test.each(['pool', 'single'])('on a %s, a transaction that begins after the failure may pause', async (source) => {
    const child = await open(source, { limit: 10_000 })
    await child.visit('audit', 'passes', 'borrow', 'BEGIN', 1, 'pause', 'COMMIT', 'release')
    await child.printed('done audit')
    expect(await server.ids()).toEqual([1])
  })

  test('a connection in no transaction is taken only once a borrower waits', async () => {
    const child = await open('pool')
    await child.visit('locked', 'borrow', 'passes', 'pause', 1)
    await child.printed('done locked')
    expect([await child.good(2), await server.ids()]).toEqual([200, [1, 2]])
    expect(child.records.at(-1).message).toMatch(/^GET \/locked .* taken back$/)
  })

  test('a leak is named once, and taken only if that is asked for', async () => {
    const child = await open('pool')
    await child.visit('forgets', 'borrow', 'BEGIN', 1, '400', 'pause', 'pause', 'COMMIT', 'release')
    await child.printed('done forgets')
    expect([await server.ids(), child.records]).toMatchObject([
      [1],
      [{ code: 'ERR_CONNECTION_LEAKED', route: 'GET /:name' }],
    ])
    const reclaiming = await open('pool', { reclaim: true })
    await reclaiming.visit('forgets', 'borrow', 'BEGIN', 2, '400')
    expect([await reclaiming.good(3), await server.ids()]).toEqual([200, [1, 3]])
  })

  test("with no pool, another's SELECT may have written, so its transaction is kept", async () => {
    const child = await open('single')
    const bad = child.visit('bad', 'borrow', 'BEGIN', 1, 'waits', 'passes')
    await child.printed('waiting')
    await child.visit('reads', 'borrow', 'SELECT 1')
    child.tell()
    await bad
    await child.printed('ATHENAEUM_SHARED_TRANSACTION', 'stderr')
    await child.visit('ends', 'borrow', 'COMMIT')
    expect(await server.ids()).toEqual([1])
  })

  if (driver === 'pg') return

  test('an implicit commit ends the transaction, so a failure takes nothing', async () => {
    const child = await open('single')
    await child.visit('bad', 'borrow', 'BEGIN', 1, 'CREATE TABLE IF NOT EXISTS other (a int)', 'passes', 'pause', 2)
    await child.printed('done bad')
    expect(await server.ids()).toEqual([1, 2])
  })

  test('with autocommit off, what pool.query() leaves open is left to the program', async () => {
    const child = await open('pool')
    await child.visit('first', 'SET autocommit = 0', 1)
    await child.visit('bad', 'SELECT 1', 'passes', 'pause')
    await child.printed('done bad')
    await child.visit('last', 2, 'COMMIT')
    expect(await server.ids()).toEqual([1, 2])
  })
}

describe('pg', () => {
  const server = usePostgres()
  testDriver(server, 'pg', 'rows')

  test.each(['knex', 'sequelize', 'typeorm'])("%s's commit() rejects after our rollback", async (library) => {
    const drivers = new URL('../cleanup/drivers.js', import.meta.url).href
    const child = startGuest(
      async ({ listen, load, require, say, told }, { drivers, library, connection }) => {
        const { begin } = await (await load(drivers)).openOrm(library, 'pg', connection, 1)
        const route = async (_, response) => {
          const { query, commit } = await begin()
          await query('INSERT INTO rows VALUES (1)')
          response.writeHead(503).end()
          await told()
          say(
            await commit().then(
              () => 'resolved',
              () => 'rejected',
            ),
          )
        }
        await listen(require('node:http').createServer(route))
      },
      { data: { drivers, library, connection: server.connection } },
    )
    await request((await child.printed(/port (\d+)\n/))[1], '/')
    await child.printed('ERR_UNEXPLAINED_RESPONSE', 'stderr')
    const open = () => server.query("SELECT pid FROM pg_stat_activity WHERE state LIKE 'idle in transaction%'")
    await expect.poll(open, { timeout: 30_000 }).toEqual([])
    child.tell()
    expect([(await child.printed(/re\w+ed/))[0], await server.ids()]).toEqual(['rejected', []])
  })
})

describe('MariaDB', () => {
  const server = useMariadb()
  describe.each(['mysql', 'mysql2'])('%s', (driver) => testDriver(server, driver, 'items'))
})

test('SQLite gets SQL that fails behind many comments', async () => {
  const child = await runGuest(({ require, say }) => {
    try {
      ;new (require('libsql'))(':memory:').exec(`${'/* a change */\n'.repeat(50)}nonsense`)
    } catch {
      say('caught')
    }
  })
  expect(child.lines).toEqual(['caught'])
})
