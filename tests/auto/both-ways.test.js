// Habits that work without us, and save the same rows under auto.
import { describe, expect, test } from 'vitest'
import { startServer } from '../support/http.js'
import { usePostgres } from '../support/postgres.js'
import { useMariadb } from '../support/servers.js'
import { AUTO, ON } from './guest.js'

async function shop({ listen, require, say }, { driver, connection, table, size }) {
  const library = require(driver)
  const { promisify } = require('node:util')
  const { setTimeout: sleep } = require('node:timers/promises')
  const pool =
    library.createPool?.({ ...connection, connectionLimit: size }) ?? new library.Pool({ ...connection, max: size })
  const borrow = promisify(pool.getConnection ?? pool.connect).bind(pool)
  const send = async (db, ...statements) => {
    for (const sql of statements)
      await promisify(db.query).call(db, Number(sql) ? `INSERT INTO ${table} VALUES (${sql})` : sql)
  }
  const visit = (path) => fetch(`http://127.0.0.1:${server.address().port}/${path}`)
  let held
  const routes = {
    read: () => send(pool, 'SELECT 1'),
    hold: async () => void (held = await borrow()),
    async interleaved() {
      await send(pool, 'BEGIN', 1)
      await visit('read')
      await send(pool, 2, 'COMMIT')
    },
    async strayCommit() {
      await send(pool, 'BEGIN', 1)
      await visit('hold')
      await send(pool, 'COMMIT')
      await send(held, 'COMMIT')
    },
    async passedOver() {
      const other = await borrow()
      await send(pool, 'BEGIN')
      // The `mysql` pool lends next the connection that was released first, and the others the one that was last.
      const written = send(pool, 1)
      if (driver !== 'mysql') await written
      other.release()
      await written
      await send(pool, 'COMMIT')
    },
    async commitAll() {
      for (const db of [await borrow(), await borrow()]) await send(db, 'COMMIT')
    },
    async lateAudit(request) {
      const db = await borrow()
      request.afterwards = () => send(db, 1)
      throw new Error('boom')
    },
    async lateRollback(request) {
      const db = library.createConnection?.(connection) ?? new library.Client(connection)
      await promisify(db.connect).call(db)
      await send(db, 'BEGIN', 1)
      request.afterwards = () => send(db, 'ROLLBACK', 2)
      throw new Error('boom')
    },
  }
  const site = require('express')()
  site.get('/:route', (request, response) => routes[request.params.route](request).then(() => response.end()))
  site.use(async (_error, request, response, _next) => {
    response.sendStatus(500)
    // Well past the time for which a failed request may leave a transaction unused.
    await sleep(300)
    say(
      'afterwards',
      await request.afterwards().then(
        () => 'saved',
        ({ code }) => code,
      ),
    )
  })
  const server = require('node:http').createServer(site)
  await listen(server)
}

function testHabits(database, driver, table) {
  describe.each([
    ['without us', []],
    ['under auto', AUTO],
  ])(`${driver}, %s`, (_, flags) => {
    const open = (size) =>
      startServer(shop, { data: { driver, table, size, connection: database.connection }, flags, env: ON })

    test.each([
      ["another request's read", 1, ['interleaved'], [1, 2]],
      ['another request borrowing its connection', 2, ['strayCommit'], [1]],
      ['a COMMIT that goes to another connection', 2, ['passedOver', 'commitAll'], [1]],
    ])('a transaction through pool.query() outlasts %s', async (_, size, routes, ids) => {
      const server = await open(size)
      for (const route of routes) expect((await server.request(`/${route}`)).status).toBe(200)
      expect(await database.ids()).toEqual(ids)
    })

    test.each([
      ['on the connection that it has borrowed', 'lateAudit', [1]],
      ['with no pool, after a ROLLBACK of its own', 'lateRollback', [2]],
    ])('the error page may write later %s', async (_, route, ids) => {
      const server = await open(1)
      expect((await server.request(`/${route}`)).status).toBe(500)
      expect([(await server.printed(/afterwards (\w+)\n/))[1], await database.ids()]).toEqual(['saved', ids])
    })
  })
}

describe('PostgreSQL', () => testHabits(usePostgres(), 'pg', 'rows'))

describe('MariaDB', () => {
  const mariadb = useMariadb()
  for (const driver of ['mysql', 'mysql2']) testHabits(mariadb, driver, 'items')
})
