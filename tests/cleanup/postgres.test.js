import { once } from 'node:events'
import net from 'node:net'
import { currentScope } from '@athenaeum/exceptions'
import { RollsBackTransactions, trackTransaction } from '@athenaeum/handlers-common'
import { trackPool } from '@athenaeum/handlers-common/pg'
import knex from 'knex'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { run } from '../support/child.js'
import { application, fail } from '../support/memory.js'
import { usePostgres } from '../support/postgres.js'

const { connection, ids } = usePostgres()
const boom = new Error('boom')
const REFUSED = { code: 'ERR_SCOPE_FAILED' }

async function setUp({ pool: poolOptions, handlers = [], ...exceptions } = {}) {
  const { app, records } = application({
    exceptions: { handlers: [RollsBackTransactions, ...handlers, () => true], ...exceptions },
  })
  await app.run()
  const pool = trackPool(new pg.Pool({ ...connection, max: 1, ...poolOptions }))
  onTestFinished(() => pool.end())
  const begin = async (id) => {
    const client = await pool.connect()
    await client.query('BEGIN')
    await client.query('INSERT INTO rows VALUES ($1)', [id])
    return client
  }
  const commit = async (client) => {
    await client.query('COMMIT')
    client.release()
  }
  return { app, records, pool, begin, commit }
}

test('a failed scope is rolled back, and a new connection serves the next', async () => {
  const { app, pool, begin, commit } = await setUp()
  let pid
  await app.isolate(async () => {
    const client = await begin(1)
    pid = client.processID
    await client.query('SELECT nonsense')
  })
  expect([
    pool.idleCount,
    await app.isolate(async () => {
      const client = await begin(2)
      await commit(client)
      return client.processID === pid
    }),
  ]).toEqual([0, false])
  expect(await ids()).toEqual([2])
})

test('a client that is released inside its transaction does not hand it to the next borrower', async () => {
  const { app, begin, commit } = await setUp()
  const careless = async () => {
    const client = await begin(1)
    try {
      throw boom
    } finally {
      client.release()
    }
  }
  await Promise.all([app.isolate(careless), app.isolate(async () => commit(await begin(2)))])
  expect(await ids()).toEqual([2])
})

test('a COMMIT that is not awaited before the release still commits', async () => {
  const { app, pool, begin } = await setUp()
  await app.isolate(async () => {
    const client = await begin(1)
    void client.query('COMMIT')
    client.release()
  })
  await pool.query('SELECT 1')
  expect(await ids()).toEqual([1])
})

test("code of a failed scope can't write, commit, borrow, or touch the next borrower's client", async () => {
  const { app, pool, begin, commit } = await setUp()
  const next = Promise.withResolvers()
  let late
  await app.isolate(async () => {
    const client = await begin(1)
    late = next.promise.then(async () => {
      const attempts = [
        client.query('COMMIT'),
        client.query('INSERT INTO rows VALUES (3)'),
        pool.query('INSERT INTO rows VALUES (4)'),
        pool.connect(),
      ]
      attempts.push(
        new Promise((_, reject) => client.query('ROLLBACK', reject)),
        new Promise((_, reject) => client.query(new pg.Query('COMMIT')).on('error', reject)),
      )
      client.release()
      client.release(true)
      void client.end()
      return Promise.allSettled(attempts)
    })
    throw boom
  })
  await app.isolate(async () => {
    const client = await begin(2)
    next.resolve()
    expect(await late).toMatchObject(Array.from({ length: 6 }, () => ({ reason: REFUSED })))
    expect([await ids(), pool.idleCount]).toEqual([[], 0])
    await commit(client)
  })
  expect(await ids()).toEqual([2])
})

test('a COMMIT that waits behind a running query is never sent', async () => {
  const { app, pool, begin } = await setUp()
  await app.isolate(async () => {
    const client = await begin(1)
    client.query(new pg.Query('SELECT 1')).on('error', () => {})
    client.query('COMMIT').catch(() => {})
    throw boom
  })
  await pool.query('SELECT 1')
  expect(await ids()).toEqual([])
})

test('a client belongs to the scope that asked, and callbacks run in their own scope, after a wait too', async () => {
  const { app, pool } = await setUp()
  const job = (name) =>
    app.isolate(
      () =>
        new Promise((resolve) => {
          const seen = []
          const note = () => seen.push(currentScope().fields.name)
          pool.connect((_, client, done) => {
            note()
            client.query('SELECT 1', () => {
              note()
              client.query({
                text: 'SELECT 1',
                callback() {
                  note()
                  done()
                  pool.query('SELECT $1::int', [1], (_, { rows }) =>
                    resolve([...seen, currentScope().fields.name, rows[0].int4]),
                  )
                },
              })
            })
          })
        }),
      { name },
    )
  expect(await Promise.all([job('a'), job('b')])).toEqual([
    ['a', 'a', 'a', 'a', 1],
    ['b', 'b', 'b', 'b', 1],
  ])
})

test('a scope that fails while it waits for the pool takes no slot, and harms no holder', async () => {
  const { app, pool, begin, commit } = await setUp()
  const holder = await app.run(() => begin(1))
  let waiting
  await app.isolate(() => fail((waiting = pool.connect().catch((error) => error))))
  await expect(waiting).resolves.toMatchObject(REFUSED)
  await commit(holder)
  await pool.query('SELECT 1')
  expect([await ids(), pool.idleCount, pool.waitingCount]).toEqual([[1], 1, 0])
})

test('a handler may still use the pool for the scope that failed', async () => {
  const { app, pool, begin } = await setUp({ handlers: [() => pool.query('INSERT INTO rows VALUES (9)')] })
  await app.isolate(async () => fail(await begin(1)))
  expect(await ids()).toEqual([9])
})

test('a program may wrap query and release on the client that it borrowed', async () => {
  const { pool } = await setUp()
  const client = await pool.connect()
  const original = client.query.bind(client)
  let calls = 0
  client.query = (...args) => (calls++, original(...args))
  await client.query('SELECT 1')
  client.release()
  await pool.query('SELECT 1')
  expect([calls, client instanceof pg.Client]).toEqual([2, true])
  expect(() => client.release()).toThrow(/already been released/)
})

test('a rollback that hangs discards the connection, and is reported', async () => {
  let frozen = false
  const proxy = net.createServer((socket) => {
    const upstream = net.connect(connection.port, '127.0.0.1')
    socket
      .on('data', (chunk) => frozen || upstream.write(chunk))
      .on('close', () => upstream.destroy())
      .on('error', () => {})
    upstream.pipe(socket)
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void proxy.close())
  const { app, records, begin, commit } = await setUp({ pool: { port: proxy.address().port }, handlerTimeout: 200 })
  await app.isolate(async () => fail((frozen = await begin(1))))
  frozen = false
  await app.isolate(async () => commit(await begin(2)))
  expect(await ids()).toEqual([2])
  expect(records[1]).toMatchObject({
    level: 'fatal',
    err: { handler: 'RollsBackTransactions', cause: { cause: { code: 'ERR_TIMED_OUT' } } },
  })
})

test.each(['idle in its transaction', 'in a query', 'idle in the pool'])(
  'a connection that the server drops while %s fails only its own scope',
  async (data) => {
    const child = await run(
      async ({ boot, never, once, require, RollsBackTransactions, say, trackPool }, { connection, when }) => {
        const app = await boot({
          handlers: [RollsBackTransactions, (_, { scope }) => (say('failed', scope.kind), true)],
        })
        const pool = trackPool(new (require('pg').Pool)(connection))
        await app.isolate(async () => {
          const [client, other] = [await pool.connect(), await pool.connect()]
          await client.query(when === 'idle in the pool' ? 'SELECT 1' : 'BEGIN')
          const work =
            when === 'in a query'
              ? client.query('SELECT pg_sleep(60)')
              : when === 'idle in the pool'
                ? once(process, 'warning')
                : never()
          if (when === 'idle in the pool') client.release()
          void other.query('SELECT pg_terminate_backend($1)', [client.processID])
          other.release()
          await work
        })
        say('alive', (await pool.query('SELECT 1 AS one')).rows[0].one)
        await pool.end()
      },
      { data: { connection, when: data } },
    )
    const isPooled = data === 'idle in the pool'
    expect(child).toMatchObject({
      code: 0,
      lines: [...(isPooled ? [] : ['failed job']), 'alive 1'],
      reports: [{ level: isPooled ? 'warn' : 'error' }],
    })
  },
)

test.each(['isolate', 'run'])('a client that %s leaked cannot hang pool.end() at shutdown', async (method) => {
  const child = await run(
    async ({ boot, require, RollsBackTransactions, say, trackPool }, { connection, method }) => {
      const app = await boot({ handlers: [RollsBackTransactions] })
      const pool = trackPool(new (require('pg').Pool)(connection))
      app.terminating(() => pool.end().then(() => say('ended')))
      await app[method](async () => (await pool.connect()).query('BEGIN; INSERT INTO rows VALUES (1)'))
      await app.terminate()
    },
    { data: { connection, method } },
  )
  expect(child).toMatchObject({
    code: 0,
    lines: ['ended'],
    reports: [{ level: 'warn', err: { code: 'ATHENAEUM_PG_LEAKED' } }],
  })
  expect(await ids()).toEqual([])
})

test('trackTransaction fits Knex as it is', async () => {
  const { app, records } = await setUp()
  const db = knex({ client: 'pg', connection, pool: { min: 0, max: 1 } })
  const job = (id, end) =>
    app.isolate(async () => {
      const trx = await db.transaction()
      trackTransaction(trx)
      await trx('rows').insert({ id })
      await end(trx)
    })
  await job(1, () => fail(boom))
  await job(2, (trx) => trx.commit())
  await job(3, (trx) => trx.commit().then(() => fail(boom)))
  await app.terminating(() => db.destroy()).terminate()
  expect([await ids(), records.map(({ message }) => message)]).toEqual([
    [2, 3],
    ['boom', 'boom'],
  ])
})

test('trackPool names a wrong argument', () => {
  expect(() => trackPool(new pg.Client())).toThrow(/must be a pg.Pool, but it is an instance of Client/)
})

test('a pool.query() that was asked for runs to its end, and a scope that held no client may send more', async () => {
  const { app, pool } = await setUp()
  const writes = []
  await app.isolate(() => {
    writes.push(pool.query('INSERT INTO rows VALUES (1)'))
    writes.push(new Promise(setImmediate).then(() => pool.query('INSERT INTO rows VALUES (2)')))
    throw boom
  })
  await Promise.all(writes)
  expect(await ids()).toEqual([1, 2])
})

test("the process's idle client outlasts a failure, and a terminating callback may roll back the one that did not", async () => {
  const { app, pool, begin, records } = await setUp({ pool: { max: 2 } })
  const listener = await app.run(() => pool.connect())
  const writer = await app.run(() => begin(1))
  await app.run(() => fail(boom))
  await listener.query('INSERT INTO rows VALUES (2)')
  listener.release()
  await app.terminating(() => writer.query('ROLLBACK')).terminate()
  expect([await ids(), records.length, pool.idleCount]).toEqual([[2], 1, 1])
})

test("Knex's callback form rejects after the rollback", async () => {
  const { app } = await setUp()
  const db = knex({ client: 'pg', connection })
  const begun = Promise.withResolvers()
  let outcome
  await app.isolate(async () => {
    outcome = db.transaction((trx) => new Promise(() => begun.resolve(trackTransaction(trx)))).catch((error) => error)
    fail(await begun.promise)
  })
  await expect(outcome).resolves.toMatchObject(REFUSED)
  await db.destroy()
})
