import { once } from 'node:events'
import { promisify } from 'node:util'
import { supervisorOf } from '@athenaeum/exceptions/integration'
import { RollsBackTransactions } from '@athenaeum/handlers-common'
import { trackConnection as trackMysql } from '@athenaeum/handlers-common/mysql'
import { trackConnection as trackPg } from '@athenaeum/handlers-common/pg'
import mysql from 'mysql'
import mysql2 from 'mysql2'
import pg from 'pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { application, fail } from '../support/memory.js'
import { usePostgres } from '../support/postgres.js'
import { useMariadb } from '../support/servers.js'

const boom = new Error('boom')
const REFUSED = { code: 'ERR_SCOPE_FAILED' }

function testConnection(server, table, open) {
  const insert = (id) => `INSERT INTO ${table} VALUES (${id})`

  async function setUp() {
    const { app, records } = application({ exceptions: { handlers: [RollsBackTransactions, () => true] } })
    await app.run()
    const connection = open(server.connection)
    await promisify(connection.connect).call(connection)
    onTestFinished(() => promisify(connection.end).call(connection))
    const send = async (...statements) => {
      for (const sql of statements) await promisify(connection.query).call(connection, sql)
    }
    const openRequest = (http) => supervisorOf(app).open('request', { http })
    return { app, records, send, openRequest }
  }

  test('a failed scope is rolled back and refused, and the connection serves the next', async () => {
    const { app, send, openRequest } = await setUp()
    const request = openRequest()
    await request.run(() => send('BEGIN', insert(1)))
    await app.isolate(() => send('SELECT 1'))
    await request.fail(boom)
    await expect(request.run(() => send(insert(2)))).rejects.toMatchObject(REFUSED)
    request.finish()
    await app.isolate(() => send('BEGIN', insert(3), 'COMMIT'))
    expect(await server.ids()).toEqual([3])
  })

  test('a minute after the failure, a timer that the scope once started may use the connection again', async () => {
    const { send, openRequest } = await setUp()
    const request = openRequest()
    const uptime = vi.spyOn(process, 'uptime').mockReturnValue(100)
    await request.run(() => send('BEGIN', insert(1)))
    await request.fail(boom)
    request.finish()
    uptime.mockReturnValue(159)
    await expect(request.run(() => send(insert(2)))).rejects.toMatchObject(REFUSED)
    uptime.mockReturnValue(161)
    await request.run(() => send(insert(3)))
    expect(await server.ids()).toEqual([3])
  })

  test("a failure leaves another scope's transaction alone", async () => {
    const { app, send, openRequest } = await setUp()
    const [failing, healthy] = [openRequest(), openRequest()]
    await failing.run(() => send('BEGIN', insert(1), 'COMMIT'))
    await healthy.run(() => send('BEGIN', insert(2)))
    await failing.fail(boom)
    await app.isolate(() => send('SELECT 1').then(() => fail(boom)))
    await healthy.run(() => send('COMMIT'))
    for (const request of [failing, healthy]) request.finish()
    expect(await server.ids()).toEqual([1, 2])
  })

  test('after its own answer, a failed request is rolled back before the next statement of another', async () => {
    const { app, send, openRequest } = await setUp()
    const request = openRequest({ answered: true })
    await request.run(() => send('BEGIN', insert(1)))
    await request.fail(boom)
    await app.isolate(() => send('BEGIN', insert(2), 'COMMIT'))
    await expect(request.run(() => send(insert(3)))).rejects.toMatchObject(REFUSED)
    request.finish()
    expect(await server.ids()).toEqual([2])
  })

  test('work whose writes were rolled back with the failed scope does not pass for done', async () => {
    const { send, openRequest } = await setUp()
    const [failing, joined] = [openRequest(), openRequest()]
    await failing.run(() => send('BEGIN', insert(1)))
    await joined.run(() => send(insert(2)))
    await failing.fail(boom)
    await expect(joined.run(() => send('COMMIT'))).rejects.toMatchObject(REFUSED)
    for (const request of [failing, joined]) request.finish()
    expect([joined.failed, await server.ids()]).toEqual([true, []])
  })

  test('where the program would have gone on by itself, the writes of others are kept, with a warning', async () => {
    const { app, send, openRequest } = await setUp()
    const request = openRequest({ answered: true })
    await request.run(() => send('BEGIN'))
    await app.isolate(() => send(insert(1)))
    const warned = once(process, 'warning')
    await request.fail(boom)
    request.finish()
    await app.isolate(() => send('COMMIT'))
    expect([await warned, await server.ids()]).toMatchObject([[{ code: 'ATHENAEUM_SHARED_TRANSACTION' }], [1]])
  })

  test('they are kept after a 5xx with no error in sight, too', async () => {
    const { app, send, openRequest } = await setUp()
    const request = openRequest({ answered: true })
    await request.run(() => send('BEGIN'))
    await app.isolate(() => send(insert(1)))
    request.finish('failed')
    await expect.poll(() => request.failed, { timeout: 10_000 }).toBe(true)
    await app.isolate(() => send('COMMIT'))
    expect(await server.ids()).toEqual([1])
  })
}

describe('pg', () => testConnection(usePostgres(), 'rows', (options) => trackPg(new pg.Client(options))))

describe('MariaDB', () => {
  const server = useMariadb()
  describe.each(Object.entries({ mysql, mysql2 }))('%s', (_, driver) =>
    testConnection(server, 'items', (options) => trackMysql(driver.createConnection(options))),
  )
})

test('trackConnection names a wrong argument', () => {
  expect(() => trackPg(new pg.Pool())).toThrow('a pg.Client that has no pool')
  expect(() => trackMysql(mysql.createPool({}))).toThrow('that has no pool')
})
