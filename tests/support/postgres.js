import pg from 'pg'
import { afterAll, beforeAll, beforeEach, inject } from 'vitest'
import { launchPostgres } from './launch.js'
import { useServer } from './servers.js'

/** A real server for this test file, with an empty table `rows` before each test. */
export function usePostgres() {
  const address = useServer('postgres', 'postgresql', () => launchPostgres(inject('postgres')))
  const connection = { host: '127.0.0.1', user: 'postgres', database: 'postgres' }
  let admin
  beforeAll(async () => {
    if (!address.port) return
    connection.port = address.port
    admin = new pg.Client(connection)
    await admin.connect()
    await admin.query('CREATE TABLE rows (id int)')
  })
  beforeEach(() => admin?.query('DELETE FROM rows').then(() => {}))
  afterAll(() => admin?.end())
  const query = async (...args) => (await admin.query(...args)).rows
  return { connection, query, ids: async () => (await query('SELECT id FROM rows ORDER BY id')).map(({ id }) => id) }
}
