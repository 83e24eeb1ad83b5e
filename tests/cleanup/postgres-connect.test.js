import { once } from 'node:events'
import { createRequire } from 'node:module'
import net from 'node:net'
import { trackPool } from '@athenaeum/handlers-common/pg'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { usePostgres } from '../support/postgres.js'

const { connection } = usePostgres()

/** Prepares each client, but only for a caller that wants a promise. */
class OwnPool extends pg.Pool {
  connect(callback) {
    return callback ? super.connect(callback) : this.#prepared()
  }

  async #prepared() {
    const client = await super.connect()
    await client.query("SET application_name = 'prepared'")
    return client
  }
}

async function portThatHangsUp() {
  const server = net.createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
  onTestFinished(() => server.close())
  await once(server, 'listening')
  return server.address().port
}

test("a program's own connect() is asked for a promise if its caller wants one", async () => {
  const pool = trackPool(new OwnPool(connection))
  const client = await pool.connect()
  const { rows } = await client.query('SHOW application_name')
  client.release()
  await pool.end()
  expect(rows).toEqual([{ application_name: 'prepared' }])
})

test.each([
  ['newest', pg],
  ['oldest', createRequire(import.meta.url)('pg-oldest')],
])("borrowing from the %s pg gives a promise of the pool's own class", async (_, { Pool }) => {
  class Own extends Promise {}
  const pool = trackPool(new Pool({ ...connection, Promise: Own }))
  const borrowed = pool.connect()
  ;(await borrowed).release()
  await pool.end()
  expect(borrowed).toBeInstanceOf(Own)
})

const causes = {
  'the server hangs up': async (open) => open({ port: await portThatHangsUp() }),
  async 'the wait times out'(open) {
    const pool = open({ max: 1 })
    const held = await pool.connect()
    onTestFinished(() => held.release(true))
    pool.options.connectionTimeoutMillis = 1
    return pool
  },
  async 'the pool has ended'(open) {
    const pool = open()
    await pool.end()
    return pool
  },
}

test.each([
  ['pg.Pool', 'the server hangs up', pg.Pool],
  ['pg.Pool', 'the wait times out', pg.Pool],
  ['pg.Pool', 'the pool has ended', pg.Pool],
  ['a subclass', 'the server hangs up', OwnPool],
  ['a subclass', 'the wait times out', OwnPool],
])('the error of connect() on %s names its caller when %s, tracked or not', async (_, cause, Pool) => {
  for (const track of [(pool) => pool, trackPool]) {
    const pool = await causes[cause]((options) => track(new Pool({ ...connection, ...options })))
    const placeOrder = async () => await pool.connect()
    await expect(placeOrder()).rejects.toHaveProperty('stack', expect.stringContaining('placeOrder'))
  }
})
