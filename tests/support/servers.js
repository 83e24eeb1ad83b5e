import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import net from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { afterAll, beforeAll, beforeEach } from 'vitest'

export const NOBODY = 65534

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

export const findProgram = (name) =>
  [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'].map((folder) => join(folder, name)).find(existsSync)

/**
 * Runs a server from a Debian package for the tests of this file or `describe` block. Where it is not installed
 * they are skipped, with a notice, and in CI they fail.
 */
function useServer(name, debianPackage, argumentsFor, ready) {
  const path = findProgram(name)
  const address = { host: '127.0.0.1' }
  let folder
  let server
  beforeAll(async () => {
    if (!path && process.env.CI) throw new Error(`CI needs ${name}. Install ${debianPackage}.`)
    if (!path) return console.warn(`Skipped the tests that need ${name}. Install ${debianPackage} to run them.`)
    folder = mkdtempSync(join(tmpdir(), `athenaeum-${name}-`))
    const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {}
    if (user.uid) chownSync(folder, NOBODY, NOBODY)
    address.port = await freePort()
    server = spawn(path, argumentsFor(address.port, folder), { cwd: folder, ...user })
    let log = ''
    await new Promise((resolve, reject) => {
      for (const output of [server.stdout, server.stderr])
        output.on('data', (chunk) => (log += chunk).includes(ready) && resolve())
      server.on('close', () => reject(new Error(log)))
    })
  })
  beforeEach(({ skip }) => skip(!path, `needs ${debianPackage}`))
  afterAll(async () => {
    if (server?.kill('SIGKILL')) await once(server, 'close')
    if (folder) rmSync(folder, { recursive: true, force: true })
  })
  return address
}

/** Returns `{ host, port }`, which is filled in before the first test. */
export const useRedis = () =>
  useServer(
    'redis-server',
    'redis-server',
    (port, folder) => ['--port', port, '--bind', '127.0.0.1', '--dir', folder, '--save', ''],
    'Ready to accept',
  )

/** Like `usePostgres`, with an empty table `items` before each test. `rows` is a reserved word here. */
export function useMariadb() {
  const address = useServer(
    'mariadbd',
    'mariadb-server',
    (port, folder) => [
      '--no-defaults',
      `--datadir=${folder}`,
      `--socket=${folder}/s`,
      `--port=${port}`,
      '--bind-address=127.0.0.1',
      '--skip-grant-tables',
      '--innodb-log-file-size=8M',
      '--innodb-flush-log-at-trx-commit=0',
    ],
    'ready for connections',
  )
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
