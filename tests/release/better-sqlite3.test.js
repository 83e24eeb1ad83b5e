import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { nodeBinary } from '../../scripts/node-binary.js'
import { AUTO, ON } from '../auto/guest.js'
import { Child } from '../support/child.js'
import { request } from '../support/http.js'
import { scratch } from '../support/scratch.js'

/** Versions before 13 are compiled for one Node.js, so this one stays out of the workspace's install. */
const OLDEST = '8.0.1'

function install(binary) {
  const prefix = mkdtempSync(join(tmpdir(), 'athenaeum-sqlite-'))
  onTestFinished(() => rmSync(prefix, { recursive: true, force: true }))
  const env = {
    ...process.env,
    PATH: dirname(binary) + delimiter + process.env.PATH,
    npm_config_build_from_source: 'true',
    npm_config_nodedir: dirname(dirname(binary)),
    CFLAGS: '-O0',
    CXXFLAGS: '-O0',
  }
  execFileSync('npm', ['install', '--prefix', prefix, `better-sqlite3@${OLDEST}`], { cwd: prefix, env, stdio: 'pipe' })
  return join(prefix, 'node_modules/better-sqlite3')
}

const PROGRAM = `
  const db = require(process.argv[2])(':memory:')
  db.exec('CREATE TABLE rows (id)')
  const insert = db.prepare('INSERT INTO rows VALUES (?)')
  const server = require('node:http').createServer((req, res) => {
    db.transaction(() => insert.run('before'))()
    db.exec('BEGIN')
    insert.run(req.url)
    if (req.url === '/leaks') throw new Error('boom')
    db.exec('COMMIT')
    res.end(db.prepare('SELECT id FROM rows').pluck().all().join())
  })
  server.listen(0, '127.0.0.1', () => console.log('port', String(server.address().port)))`

test(`auto rolls back better-sqlite3 ${OLDEST}, the oldest that it knows`, { timeout: 600_000 }, async () => {
  const binary = nodeBinary(20)
  const cwd = scratch({ 'server.cjs': PROGRAM })
  const child = new Child(binary, [...AUTO, 'server.cjs', install(binary)], { cwd, env: ON })
  const port = Number((await child.printed(/port (\d+)\n/))[1])
  expect((await request(port, '/leaks')).status).toBe(500)
  expect((await request(port, '/good')).text).toBe('before,before,/good')
  await child.kill()
  expect(child.records).toMatchObject([{ message: 'boom' }])
})
