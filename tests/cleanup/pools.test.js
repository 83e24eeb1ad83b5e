import { once } from 'node:events'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { currentScope, inScope } from '@athenaeum/exceptions'
import { supervisorOf } from '@athenaeum/exceptions/integration'
import { RollsBackTransactions } from '@athenaeum/handlers-common'
import { trackPool } from '@athenaeum/handlers-common/mysql'
import { drizzle } from 'drizzle-orm/node-postgres'
import { Kysely, PostgresDialect } from 'kysely'
import mysql2 from 'mysql2'
import Cursor from 'pg-cursor'
import { describe, expect, onTestFinished, test } from 'vitest'
import { application, fail } from '../support/memory.js'
import { usePostgres } from '../support/postgres.js'
import { useMariadb } from '../support/servers.js'
import { openPool } from './drivers.js'

const boom = new Error('boom')
const REFUSED = { code: 'ERR_SCOPE_FAILED' }
const WAIT = { timeout: 10_000 }

async function setUp(server, driver, options) {
  const { app, records } = application({ exceptions: { handlers: [RollsBackTransactions, () => true] } })
  await app.run()
  const db = openPool(driver, server.connection, options?.size ?? 1, options)
  onTestFinished(() => db.promised.end())
  const insert = (id) => `INSERT INTO ${db.table} VALUES (${id})`
  const begin = async (id) => {
    const lent = await db.promised.borrow()
    await lent.query('BEGIN')
    await lent.query(insert(id))
    return lent
  }
  const commit = (lent) => lent.query('COMMIT').then(() => lent.release())
  const openRequest = (http) => supervisorOf(app).open('request', { fields: { method: 'POST', path: '/pay' }, http })
  return { app, records, ...db, insert, begin, commit, openRequest }
}

function testPool(server, driver) {
  test('until something fails, objects, keys, listeners and the order of events are those of the plain pool', async () => {
    const story = async (isTracked) => {
      const { app, pool, borrow, lent } = await setUp(server, driver, { isTracked })
      const seen = []
      const known = new Set()
      for (const event of ['connect', 'connection']) pool.on(event, (connection) => known.add(connection))
      for (const event of ['acquire', 'enqueue', 'release']) pool.on(event, () => seen.push(event))
      const use = (name) => (resolve) =>
        borrow((_, connection) => {
          seen.push([name, known.has(connection), Object.keys(connection), connection.listenerCount('error')])
          connection.query('BEGIN', () => {
            connection.release()
            resolve(seen.push(['released', lent()]))
          })
        })
      await Promise.all(['a', 'b'].map((name) => app.isolate(() => new Promise(use(name)))))
      return [seen, Object.keys(pool), pool.listenerCount('error')]
    }
    expect(await story(true)).toEqual(await story(false))
  })

  test('a scope gets back the transaction that it released, and it is rolled back when that scope ends', async () => {
    const { app, promised, insert, table } = await setUp(server, driver)
    const send = async (...statements) => {
      for (const sql of statements) await promised.query(sql)
    }
    await app.isolate(() => send('BEGIN', insert(1), 'COMMIT'))
    await app.isolate(() => send('BEGIN', insert(2), `UPDATE ${table} SET id = 3 WHERE id = 1`))
    // It waits for the row lock.
    await server.query(`UPDATE ${table} SET id = 4 WHERE id = 1`)
    await app.isolate(() => send('BEGIN', 'COMMIT'))
    expect(await server.ids()).toEqual([4])
  })

  test('when other work takes the transaction that pool.query() began, a warning says so', async () => {
    const { app, promised } = await setUp(server, driver)
    const warned = once(process, 'warning')
    await app.isolate(() => promised.query('BEGIN').then(() => app.isolate(() => promised.query('SELECT 1'))))
    expect(await warned).toMatchObject([{ code: 'ATHENAEUM_TRANSACTION_TAKEN' }])
  })

  test('a cursor or stream that the failed code no longer reads does not hold up the rollback', async () => {
    const { app, borrow, records, table, promised } = await setUp(server, driver)
    const stall = (connection, resolve) => {
      if (driver === 'pg') return connection.query(new Cursor('SELECT generate_series(1, 9)')).read(1, resolve)
      connection.query('SELECT 1 UNION SELECT 2').once('result', () => resolve(connection.pause()))
    }
    await app.isolate(() => new Promise((resolve) => borrow((_, lent) => stall(lent, resolve))).then(() => fail(boom)))
    await promised.query(`SELECT * FROM ${table}`)
    expect(records.map(({ message }) => message)).toEqual(['boom'])
  })

  test('a transaction that is released after its scope has ended does not keep its locks', async () => {
    const { app, begin, insert, table } = await setUp(server, driver)
    await server.query(insert(1))
    const mine = await app.isolate(() => begin(2))
    await mine.query(`UPDATE ${table} SET id = 3`)
    mine.release()
    await server.query(`UPDATE ${table} SET id = 4`)
    expect(await server.ids()).toEqual([4])
  })

  test("a failed scope can't use or release what it gave back, once another holds it", async () => {
    const { app, promised, begin, commit, lent } = await setUp(server, driver)
    const next = Promise.withResolvers()
    let late = Promise.resolve()
    await app.isolate(async () => {
      const mine = await promised.borrow()
      mine.release()
      late = next.promise.then(() => mine.query('ROLLBACK').finally(() => mine.release())).catch((error) => error)
      throw boom
    })
    await app.isolate(async () => {
      const mine = await begin(1)
      next.resolve()
      expect([await late, lent()]).toMatchObject([REFUSED, 1])
      await commit(mine)
    })
    expect(await server.ids()).toEqual([1])
  })

  test('a COMMIT that waits behind a running statement is never sent, and each callback is called once', async () => {
    const { app, borrow, insert, promised } = await setUp(server, driver)
    const calls = []
    const work = (_, connection) =>
      connection.query('BEGIN', () =>
        connection.query('SELECT nonsense', () => {
          calls.push('first')
          for (const sql of [insert(1), 'COMMIT']) connection.query(sql, (error) => calls.push(Boolean(error)))
          throw boom
        }),
      )
    await app.isolate(() => new Promise(() => borrow(work)))
    await promised.query('SELECT 1')
    expect([await server.ids(), calls]).toEqual([[], ['first', true, true]])
  })

  test('the next in line runs in its own scope, also behind a wrapper, when a failed scope frees the place', async () => {
    const { app, pool, borrow, begin } = await setUp(server, driver)
    const name = pool.connect ? 'connect' : 'getConnection'
    const original = pool[name].bind(pool)
    pool[name] = (callback) => original(callback && ((...args) => callback(...args)))
    const ask = (resolve) =>
      borrow((error, connection) => {
        connection?.release()
        resolve(error ?? currentScope().fields.name)
      })
    const failing = app.isolate(async () => fail(await begin(1)))
    const names = ['b', 'c'].map((name) => app.isolate(() => new Promise(ask), { name }))
    expect(await Promise.all([failing, ...names])).toEqual([undefined, 'b', 'c'])
  })

  test('a connection that other work uses too, with no transaction, outlasts the scope that borrowed it', async () => {
    const { app, promised, insert } = await setUp(server, driver)
    let kept
    await app.isolate(async () => {
      kept = await promised.borrow()
      await app.isolate(() => kept.query(insert(1)))
      throw boom
    })
    await app.isolate(() => kept.query(insert(2)))
    kept.release()
    expect(await server.ids()).toEqual([1, 2])
  })

  test('after a 5xx, a transaction is rolled back once it is unused, and one in use may commit', async () => {
    const { records, begin, commit, lent, openRequest } = await setUp(server, driver, { size: 2 })
    const [forgetful, busy] = [openRequest(), openRequest()]
    await forgetful.run(() => begin(1))
    const mine = await busy.run(() => begin(2))
    for (const unit of [forgetful, busy]) unit.finish('failed')
    await busy.run(async () => {
      await mine.query(driver === 'pg' ? 'SELECT pg_sleep(1.3)' : 'SELECT sleep(1.3)')
      await commit(mine)
    })
    await expect.poll(lent, WAIT).toBe(0)
    expect([await server.ids(), records]).toMatchObject([[2], [{ level: 'warn', message: /POST \/pay/ }]])
  })

  test('a request that has answered may finish its audit row, and loses the transaction that it forgot', async () => {
    const { records, promised, insert, begin, lent, openRequest } = await setUp(server, driver)
    const unit = openRequest({ request: {}, answered: true })
    const forgotten = await unit.run(() => begin(1))
    const audit = unit.run(async () => {
      const mine = await promised.borrow()
      await mine.query(insert(2))
      mine.release()
      await forgotten.query('ROLLBACK')
      forgotten.release()
      await promised.query(insert(3))
    })
    await unit.fail(boom)
    unit.finish()
    await audit
    await setImmediate()
    expect([await server.ids(), lent(), records.length]).toEqual([[2, 3], 0, 1])
  })

  test('a timer that a failed scope started may borrow, long after', async () => {
    const { app, begin, commit } = await setUp(server, driver)
    let later = Promise.resolve()
    await app.isolate(() => {
      later = setTimeout(10).then(async () => commit(await begin(1)))
      throw boom
    })
    await later
    expect(await server.ids()).toEqual([1])
  })
}

describe('pg', () => {
  const server = usePostgres()
  testPool(server, 'pg')

  test('a client that listens for notifications outlasts the scope that borrowed it', async () => {
    const { app, promised } = await setUp(server, 'pg', { size: 2 })
    let kept
    await app.isolate(async () => {
      kept = await promised.borrow()
      await kept.query('LISTEN orders')
      throw boom
    })
    const heard = once(kept, 'notification')
    await promised.query("NOTIFY orders, '7'")
    expect([(await kept.query('SELECT 1')).rowCount, await heard]).toMatchObject([1, [{ payload: '7' }]])
    kept.release()
  })

  test('Kysely and Drizzle are covered by their pool', async () => {
    const { app, pool, lent, records } = await setUp(server, 'pg')
    const kysely = new Kysely({ dialect: new PostgresDialect({ pool }) })
    const hang = () => new Promise(() => inScope(fail)(boom))
    await app.isolate(() =>
      kysely.transaction().execute((tx) => tx.insertInto('rows').values({ id: 1 }).execute().then(hang)),
    )
    await app.isolate(() => drizzle(pool).transaction((tx) => tx.execute('INSERT INTO rows VALUES (2)').then(hang)))
    expect([await server.ids(), lent(), records.length]).toEqual([[], 0, 2])
  })
})

describe('MariaDB', () => {
  const server = useMariadb()
  describe.each(['mysql', 'mysql2'])('%s', (driver) => {
    testPool(server, driver)

    test('with autocommit off, a scope commits its own statements and no others', async () => {
      const { app, pool, promised, insert } = await setUp(server, driver)
      pool.on('connection', (connection) => connection.query('SET autocommit = 0'))
      await app.isolate(() => promised.query(insert(1)).then(() => fail(boom)))
      await app.isolate(() => promised.query(insert(2)).then(() => promised.query('COMMIT')))
      expect(await server.ids()).toEqual([2])
    })

    test('a procedure that fails inside its transaction is rolled back', async () => {
      const { app, promised, insert, begin, commit } = await setUp(server, driver)
      // The server has no system tables to store a procedure in, and a block behaves as one.
      const block = `BEGIN NOT ATOMIC START TRANSACTION; ${insert(1)}; SIGNAL SQLSTATE '45000'; END`
      await app.isolate(() => promised.query(block))
      await app.isolate(async () => commit(await begin(2)))
      expect(await server.ids()).toEqual([2])
    })
  })

  test("with mysql, a throw in a query's listener fails its own scope", async () => {
    const { app, borrow, begin, commit, insert, records } = await setUp(server, 'mysql')
    await app.isolate(async () => commit(await begin(1)))
    const work = (_, lent) =>
      lent.query('BEGIN', () =>
        lent
          .query(insert(2))
          .on('result', () => fail(boom))
          .on('end', () => lent.commit(() => {})),
      )
    await app.isolate(() => new Promise(() => borrow(work)))
    await app.isolate(async () => commit(await begin(3)))
    expect([await server.ids(), records.length]).toEqual([[1, 3], 1])
  })

  test('execute() and a prepared statement are refused once, like a query', async () => {
    const { app, promised, insert } = await setUp(server, 'mysql2')
    const failed = Promise.withResolvers()
    let late = Promise.resolve()
    await app.isolate(async () => {
      const mine = await promised.borrow()
      const statement = await mine.prepare(insert(1))
      late = failed.promise.then(() => Promise.allSettled([statement.execute([]), mine.execute(insert(2))]))
      throw boom
    })
    failed.resolve()
    expect([await late, await server.ids()]).toMatchObject([[{ reason: REFUSED }, { reason: REFUSED }], []])
  })
})

test('trackPool names a wrong argument', () => {
  expect(() => trackPool(mysql2)).toThrow(/must be a pool of mysql or mysql2/)
})
