import { supervisorOf } from '@athenaeum/exceptions/integration'
import { RollsBackTransactions, trackTransaction } from '@athenaeum/handlers-common'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { application, fail } from '../support/memory.js'
import { useMariadb } from '../support/servers.js'
import { openOrm } from './drivers.js'

const server = useMariadb()
const boom = new Error('boom')
const WAIT = { timeout: 10_000 }

async function setUp(library, size = 1) {
  const { app, records } = application({ exceptions: { handlers: [RollsBackTransactions, () => true] } })
  await app.run()
  const db = await openOrm(library, 'mysql2', server.connection, size)
  onTestFinished(db.end)
  const begin = async (id) => {
    const transaction = await db.begin()
    trackTransaction(transaction.own)
    await transaction.query(`INSERT INTO items VALUES (${id})`)
    return transaction
  }
  const openRequest = (http) => supervisorOf(app).open('request', { http })
  return { app, records, begin, lent: db.lent, openRequest }
}

describe.each(['knex', 'sequelize', 'typeorm'])('%s', (library) => {
  test('after a 5xx, a transaction is rolled back once it is unused, and one in use may commit', async () => {
    const { records, begin, lent, openRequest } = await setUp(library, 2)
    const [forgetful, busy] = [openRequest(), openRequest()]
    await forgetful.run(() => begin(1))
    const { query, commit } = await busy.run(() => begin(2))
    for (const unit of [forgetful, busy]) unit.finish('failed')
    await busy.run(() => query('SELECT sleep(1.3)').then(commit))
    await expect.poll(lent, WAIT).toBe(0)
    expect([await server.ids(), records]).toMatchObject([[2], [{ level: 'warn' }]])
  })

  test('a transaction that starts within a minute of the failure is rolled back, and a later one may commit', async () => {
    const { begin, lent, openRequest } = await setUp(library)
    const unit = openRequest()
    const uptime = vi.spyOn(process, 'uptime').mockReturnValue(100)
    await unit.fail(boom)
    unit.finish()
    uptime.mockReturnValue(159)
    // Each library has its own error for a transaction that is over.
    await unit.run(() => begin(1).then(({ commit }) => commit())).catch(() => {})
    await expect.poll(lent, WAIT).toBe(0)
    uptime.mockReturnValue(161)
    await unit.run(() => begin(2).then(({ commit }) => commit()))
    expect(await server.ids()).toEqual([2])
  })

  test('a request that has answered may finish the transaction that it is using, and loses the other', async () => {
    const { records, begin, lent, openRequest } = await setUp(library, 2)
    const unit = openRequest({ request: {}, answered: true })
    await unit.run(() => begin(1))
    const { query, commit } = await unit.run(() => begin(2))
    const audit = unit.run(() => query('SELECT sleep(0.3)').then(commit))
    await unit.fail(boom)
    unit.finish()
    await audit
    await expect.poll(lent, WAIT).toBe(0)
    expect([await server.ids(), records.length]).toEqual([[2], 1])
  })
})

test('a query runner is rolled back through its savepoints, and its late statements are refused', async () => {
  const { app, begin, lent } = await setUp('typeorm')
  let late = Promise.resolve()
  await app.isolate(async () => {
    const { own, query } = await begin(1)
    await own.startTransaction()
    late = query('SELECT 1')
      .then(() => query('INSERT INTO items VALUES (2)'))
      .catch((error) => error.code)
    fail(boom)
  })
  expect([await late, lent()]).toEqual(['ERR_SCOPE_FAILED', 0])
  await app.isolate(async () => (await begin(3)).commit())
  expect(await server.ids()).toEqual([3])
})

test('a query runner that is released inside its transaction does not hand it to the next BEGIN', async () => {
  const { app, begin } = await setUp('typeorm')
  await app.isolate(async () => (await begin(1)).own.release())
  await app.isolate(async () => (await begin(2)).commit())
  expect(await server.ids()).toEqual([2])
})
