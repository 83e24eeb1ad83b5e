import http from 'node:http'
import { expect, test } from 'vitest'
import { loadOf, start } from '../support/child.js'
import { startServer } from '../support/http.js'
import { usePostgres } from '../support/postgres.js'

const { connection, ids, query } = usePostgres()
const UNITS = loadOf({ quick: 240, full: 2000 })

/** Unit n fails in the way n % 16, if there is one. Only way 9 fails after its commit. */
const shouldCommit = (id) => id % 16 >= 9
const MIDDLE = [...Array(UNITS).keys()].find((id) => id > UNITS / 6 && shouldCommit(id))

async function program(kit, { connection, units, shutdown }) {
  const { boot, fail, require, RollsBackTransactions, say, serve, told, trackPool } = kit
  const app = await boot({
    handlers: [RollsBackTransactions, () => true],
    exceptions: { onUncaught: 'continue' },
    shutdown,
  })
  const pool = trackPool(new (require('pg').Pool)({ ...connection, max: 5, idleTimeoutMillis: 0 }))
  app.terminating(() => pool.end())

  async function unit(id) {
    const at = (way) => id % 16 === way && fail(`way ${way}`)
    // These two fail on the side, and the code goes on and tries to commit.
    const aside = (way) => id % 16 === way && void Promise.reject(new Error(`way ${way}`))
    aside(0)
    const client = await pool.connect()
    at(1)
    await client.query('BEGIN')
    at(2)
    await client.query('INSERT INTO rows VALUES ($1)', [id])
    at(3)
    aside(4)
    if (id % 16 === 5) await client.query('SELECT nonsense')
    if (id % 16 === 6) await new Promise(() => client.query('SELECT 1', () => fail('way 6')))
    if (id % 16 === 7) fail(client.release())
    if (id % 16 === 8) await Promise.all([client.query('SELECT 1'), Promise.reject(new Error('way 8'))])
    await client.query('SELECT 1')
    await client.query('COMMIT')
    say('committed', id)
    at(9)
    client.release()
  }

  if (!units) return serve(app, (req, res) => unit(Number(req.url.slice(1))).then(() => res.end()))
  await Promise.allSettled(Array.from({ length: units }, (_, id) => app.isolate(() => unit(id))))
  const clients = await Promise.all([1, 2, 3, 4, 5].map(() => pool.connect()))
  for (const client of clients) client.release()
  say('pool', pool.totalCount, pool.idleCount, pool.waitingCount)
  await told()
  await app.terminate()
}

const inTransaction = () => query("SELECT pid FROM pg_stat_activity WHERE state LIKE 'idle in transaction%'")

test(`${UNITS} concurrent units leave every good row, no bad one, no open transaction and a full pool`, async () => {
  const child = start(program, { data: { connection, units: UNITS } })
  expect((await child.printed(/pool.*\n/))[0]).toBe('pool 5 5 0\n')
  expect(await ids()).toEqual([...Array(UNITS).keys()].filter(shouldCommit))
  expect(await inTransaction()).toEqual([])
  child.process.stdin.end('\n')
  expect((await child.done).code).toBe(0)
  expect(child.records.filter(({ level }) => level === 'fatal')).toEqual([])
})

test.each([
  ['time to finish', 90_000],
  ['a drain that is cut short', 30],
])('the same with a SIGTERM in the middle, and %s', async (_, drainTimeout) => {
  const child = start(program, { data: { connection, units: UNITS, shutdown: { timeout: 100_000, drainTimeout } } })
  await child.printed(`committed ${MIDDLE}\n`)
  await child.kill()
  // A unit that is cut off gets no handler, so a throw that it was just about to make on the side ends as fatal.
  const fatal = child.records.filter(({ level }) => level === 'fatal').map(({ message }) => message)
  expect(fatal.filter((message) => drainTimeout > 1000 || !/^way [046]$/.test(message))).toEqual([])
  expect(child.code).toBe(fatal.length > 0 ? 1 : 143)
  const rows = await ids()
  const acknowledged = child.lines
    .filter((line) => line.startsWith('committed'))
    .map((line) => Number(line.split(' ')[1]))
  expect(rows).toEqual(acknowledged.sort((a, b) => a - b))
  expect(rows.filter((id) => !shouldCommit(id))).toEqual([])
  expect(rows.length === (UNITS / 16) * 7).toBe(drainTimeout > 1000)
  expect(await inTransaction()).toEqual([])
})

test('over HTTP every 200 has its row, with a SIGTERM in the middle', async () => {
  const server = await startServer(program, { data: { connection } })
  const agent = new http.Agent({ keepAlive: true })
  const statuses = new Map()
  const queue = Array(UNITS * 2).keys()
  const client = async () => {
    for (const id of queue) {
      statuses.set(id, (await server.request(`/${id}`, { agent })).status)
      if (statuses.size === UNITS) void server.kill()
    }
  }
  const endings = await Promise.all(Array.from({ length: 100 }, () => client().catch((error) => error.code)))
  expect([new Set(endings), (await server.done).code]).toEqual([new Set(['ECONNREFUSED']), 143])
  const answered = [...statuses.keys()].sort((a, b) => a - b)
  expect(answered.filter((id) => statuses.get(id) !== (id % 16 > 9 ? 200 : 500))).toEqual([])
  expect(await ids()).toEqual(answered.filter(shouldCommit))
  expect(await inTransaction()).toEqual([])
})
