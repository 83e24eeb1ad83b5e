import { afterAll, beforeAll, beforeEach } from 'vitest'
import { findProgram, launchMariadb, launchRabbitmq, launchRedis } from './launch.js'

export { findProgram } from './launch.js'
export { freePort } from './ports.js'

/**
 * Runs a server from a Debian package for the tests of this file or `describe` block. Where it is not installed
 * they are skipped, with a notice, and in CI they fail.
 */
export function useServer(name, debianPackage, launch) {
  const path = findProgram(name)
  const address = { host: '127.0.0.1' }
  let server
  beforeAll(async () => {
    if (!path && process.env.CI) throw new Error(`CI needs ${name}. Install ${debianPackage}.`)
    if (!path) return console.warn(`Skipped the tests that need ${name}. Install ${debianPackage} to run them.`)
    server = await launch()
    address.port = server.port
  })
  beforeEach(({ skip }) => skip(!path, `needs ${debianPackage}`))
  afterAll(() => server?.stop())
  return address
}

/** Returns `{ host, port }`, which is filled in before the first test. */
export const useRedis = () => useServer('redis-server', 'redis-server', launchRedis)

export const useRabbitmq = () => useServer('rabbitmq-server', 'rabbitmq-server', launchRabbitmq)

/** Like `usePostgres`, with an empty table `items` before each test. `rows` is a reserved word here. */
export function useMariadb() {
  const address = useServer('mariadbd', 'mariadb-server', launchMariadb)
  const connection = { user: 'root', database: 'shop' }
  let admin
  beforeAll(async () => {
    if (!address.port) return
    Object.assign(connection, address)
    const { createConnection } = await import('mysql2/promise')
    admin = await createConnection({ ...address, user: 'root', multipleStatements: true })
    await admin.query('CREATE DATABASE shop; USE shop; CREATE TABLE items (id int)')
  })
  beforeEach(() => admin?.query('DELETE FROM items').then(() => {}))
  afterAll(() => admin?.end())
  const query = async (...args) => (await admin.query(...args))[0]
  return { connection, query, ids: async () => (await query('SELECT id FROM items ORDER BY id')).map(({ id }) => id) }
}
