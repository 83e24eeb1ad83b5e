import pg from 'pg'
import { afterAll, beforeAll, beforeEach, inject } from 'vitest'
import { launchPostgres } from './launch.js'

/** A real server for this test file, with an empty table `rows` before each test. */
export function usePostgres() {
  const connection = { host: '127.0.0.1', user: 'postgres', database: 'postgres' }
  let server
  let admin
  beforeAll(async () => {
    server = await launchPostgres(inject('postgres'))
    connection.port = server.port
    admin = new pg.Client(connection)
    await admin.connect()
    await admin.query('CREATE TABLE rows (id int)')
  })
  beforeEach(() => admin.query('DELETE FROM rows').then(() => {}))
  afterAll(async () => {
    await admin?.end()
    await server?.stop()
  })
  const query = async (...args) => (await admin.query(...args)).rows
  return { connection, query, ids: async () => (await query('SELECT id FROM rows ORDER BY id')).map(({ id }) => id) }
}
