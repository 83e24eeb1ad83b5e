import { expect, test } from 'vitest'
import { run } from '../support/child.js'
import { filesOf } from '../support/manual.js'
import { usePostgres } from '../support/postgres.js'

const { connection, ids } = usePostgres()

async function program({ boot, fail, load, require, RollsBackTransactions, say }, connection) {
  const { consume } = await load(`${process.cwd()}/consume.mjs`)
  const { trackPool } = await load('../cleanup/track-pool.js')

  // The two libraries that the adapters suppose: a pool with one place, and a consumer.
  async function connect() {
    const client = new (require('pg').Client)(connection)
    await client.connect()
    let last = Promise.resolve()
    const made = { client, pending: 0, closed: false }
    made.run = (sql) => {
      made.pending++
      const result = last.then(() => client.query(sql)).finally(() => made.pending--)
      last = result.catch(() => {})
      return result
    }
    return made
  }
  let place = Promise.resolve()
  let free
  const pool = trackPool({
    acquire() {
      const before = place
      const mine = {}
      place = new Promise((resolve) => (mine.resolve = resolve))
      return before.then((idle) => ((free = mine.resolve), idle ?? connect()))
    },
    release: (made) => free(made),
    destroy(made) {
      made.closed = true
      void made.client.end()
      free()
    },
  })
  let deliver
  const consumer = { start: (handler) => (deliver = handler), stop: () => say('stopped') }

  const app = await boot({ handlers: [RollsBackTransactions, () => true] })
  app.terminating(async () => (await place).client.end())
  consume(app, consumer, async ({ id }) => {
    const lent = await pool.acquire()
    await lent.run('BEGIN')
    await lent.run(`INSERT INTO rows VALUES (${id})`)
    if (id === 3) pool.release(lent)
    if (id % 2) fail('boom')
    await lent.run('COMMIT')
    pool.release(lent)
  })
  for (const id of [1, 2, 3, 4]) void deliver({ id, ack: () => say('ack', id), nack: () => say('nack', id) })
  await app.terminate()
}

test('the adapters of the manual report, roll back, answer the queue and drain', async () => {
  const child = await run(program, { data: connection, files: filesOf('docs/integrations.md') })
  expect([child.code, child.lines[0], child.lines.slice(1).sort()]).toEqual([
    0,
    'stopped',
    ['ack 2', 'ack 4', 'nack 1', 'nack 3'],
  ])
  expect(child.records).toMatchObject([1, 3].map((messageId) => ({ message: 'boom', context: { messageId } })))
  expect(await ids()).toEqual([2, 4])
})

test("with handling off, the manual's queue adapter leaves an error to the library", async () => {
  async function off({ Application, fail, load, say }) {
    const { consume } = await load(`${process.cwd()}/consume.mjs`)
    const app = new Application()
    await app.run()
    const start = (deliver) =>
      deliver({ id: 1, ack: () => say('ack') }).catch(({ message }) => say('library got', message))
    consume(app, { start, stop() {} }, () => fail('boom'))
  }
  expect((await run(off, { files: filesOf('docs/integrations.md') })).lines).toEqual(['library got boom'])
})
