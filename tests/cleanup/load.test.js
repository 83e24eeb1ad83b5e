import http from 'node:http'
import { describe, expect, test } from 'vitest'
import { loadOf } from '../support/child.js'
import { startServer } from '../support/http.js'
import { usePostgres } from '../support/postgres.js'
import { useMariadb } from '../support/servers.js'

const UNITS = loadOf({ quick: 240, full: 2000 })
const drivers = new URL('./drivers.js', import.meta.url).href

/** Request n fails in the way n % 48, if there is one. */
const isHealthy = (id) => id % 48 > 8

async function program(kit, { drivers, driver, style, connection }) {
  const { boot, fail, load, RollsBackTransactions, serve, trackTransaction, turn } = kit
  const { openOrm, openPool } = await load(drivers)
  const app = await boot({ handlers: [RollsBackTransactions, () => true] })
  const isOrm = style !== 'callbacks' && style !== 'promises'
  const db = isOrm ? await openOrm(style, driver, connection, 4) : openPool(driver, connection, 4)

  function waysOf(id) {
    return {
      is: (way) => id % 48 === way,
      at: (way) => id % 48 === way && fail(`unit ${id}`),
      // It fails on the side, and the code goes on and tries to commit.
      aside: (way) => id % 48 === way && void Promise.reject(new Error(`unit ${id}`)),
      insert: `INSERT INTO ${db.table} VALUES (${id})`,
    }
  }

  function callbacks(id, res) {
    const { is, at, aside, insert } = waysOf(id)
    const rethrow = (next) => (error, result) => {
      if (error) throw error
      return next(result)
    }
    aside(0)
    db.borrow(
      rethrow((lent) => {
        const query = (sql, next) => lent.query(sql, rethrow(next))
        at(1)
        query('BEGIN', () => {
          at(2)
          query(insert, async () => {
            at(3)
            aside(4)
            if (is(5)) return query('SELECT nonsense')
            if (is(6)) lent.release()
            at(6)
            if (is(7)) for (const sql of ['SELECT 1', 'COMMIT']) lent.query(sql, () => {})
            if (is(7)) throw new Error(`unit ${id}`)
            query('SELECT 1', () => {
              at(8)
              query('COMMIT', () => {
                lent.release()
                db.pool.query('SELECT 1', () => res.end())
              })
            })
          })
        })
      }),
    )
  }

  async function promises(id, res) {
    const { is, at, aside, insert } = waysOf(id)
    aside(0)
    const lent = await db.promised.borrow()
    at(1)
    await lent.query('BEGIN')
    at(2)
    await lent.query(insert)
    try {
      at(3)
      aside(4)
      if (is(5)) await lent.query('SELECT nonsense')
      if (is(6)) await Promise.all([lent.query('SELECT 1'), Promise.reject(new Error(`unit ${id}`))])
      if (is(7)) void lent.query('SELECT nonsense')
      if (is(8)) void lent.query('SELECT 1').then(() => at(8))
      if (is(7) || is(8)) await lent.query('SELECT 1')
      await lent.query('SELECT 1')
      await lent.query('COMMIT')
    } finally {
      lent.release()
    }
    res.end()
  }

  async function orm(id, res) {
    const { is, at, aside, insert } = waysOf(id)
    aside(0)
    const { own, query, commit } = await db.begin()
    trackTransaction(own)
    at(1)
    aside(2)
    await query(insert)
    at(3)
    aside(4)
    if (is(5)) await query('SELECT nonsense')
    if (is(6)) await Promise.all([query('SELECT 1'), Promise.reject(new Error(`unit ${id}`))])
    if (is(7)) await new Promise(() => process.nextTick(kit.inScope(() => at(7))))
    if (is(8)) void query('SELECT 1').then(() => at(8))
    if (is(8)) await query('SELECT 1')
    await query('SELECT 1')
    await commit()
    res.end()
  }

  await serve(app, async (req, res) => {
    if (req.url !== '/settled') return ({ callbacks, promises }[style] ?? orm)(Number(req.url.slice(1)), res)
    while (db.lent() > 0) await turn()
    res.end()
  })
}

async function check(server, driver, style, openTransactions) {
  const child = await startServer(program, { data: { drivers, driver, style, connection: server.connection } })
  const agent = new http.Agent({ keepAlive: true })
  const statuses = []
  const queue = Array(UNITS).keys()
  const client = async () => {
    for (const id of queue) statuses[id] = (await child.request(`/${id}`, { agent })).status
  }
  await Promise.all(Array.from({ length: 100 }, client))
  const all = [...Array(UNITS).keys()]
  expect(all.filter((id) => statuses[id] !== (isHealthy(id) ? 200 : 500))).toEqual([])
  expect((await child.request('/settled')).status).toBe(200)
  expect(await server.ids()).toEqual(all.filter(isHealthy))
  await expect.poll(() => server.query(openTransactions), { interval: 200, timeout: 10_000 }).toEqual([])
  // pg warns once of the statements that these units queue, in whichever scope is running.
  const errors = child.reports.filter(({ err }) => err.name !== 'DeprecationWarning')
  const blamed = errors.map(({ message, context }) => [Number(context.path.slice(1)), message])
  expect(blamed.filter(([id, text]) => isHealthy(id) || (text.startsWith('unit') && text !== `unit ${id}`))).toEqual([])
  expect(child.records.filter(({ level }) => level === 'fatal')).toEqual([])
}

const ORMS = ['knex', 'sequelize', 'typeorm']

describe(`${UNITS} requests on four connections to PostgreSQL`, () => {
  const server = usePostgres()
  test.each(['callbacks', 'promises', ...ORMS])('pg with %s', (style) =>
    check(server, 'pg', style, "SELECT pid FROM pg_stat_activity WHERE state LIKE 'idle in transaction%'"),
  )
})

describe(`${UNITS} requests on four connections to MariaDB`, () => {
  const server = useMariadb()
  test.each([
    ['mysql', 'callbacks'],
    ['mysql', 'promises'],
    ...['callbacks', 'promises', ...ORMS].map((style) => ['mysql2', style]),
  ])('%s with %s', (driver, style) => check(server, driver, style, 'SELECT trx_id FROM information_schema.innodb_trx'))
})
