import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { request } from '../support/http.js'
import { useMariadb } from '../support/servers.js'
import { project } from './project.js'

const { connection, ids } = useMariadb()

const shop = (isByHand) => `
  const pool = require('mysql').createPool(JSON.parse(process.env.MYSQL))
  const site = require('express4')().get('/:id', (req, res) => pool.getConnection((_, db) => {
    db.query('BEGIN')
    db.query('INSERT INTO items VALUES (?)', [req.params.id], () => {
      if (req.query.coupon) throw new Error('boom')
      db.commit(() => res.end(db.release()))
    })
  }))
  ${isByHand ? "require('@athenaeum/handlers-common/mysql').trackPool(pool)" : ''}
  ${isByHand ? "site.use(require('@athenaeum/http/express').expressErrors(site))" : ''}
  const server = site.listen(0, '127.0.0.1', () => console.log('port', server.address().port))`

test.each([
  ['is left out of the bundle', false, ['mysql']],
  ['is inside the bundle, and tracked by hand', true, []],
])('auto rolls back a driver that %s', async (_, isByHand, external) => {
  const cwd = project({ 'main.js': shop(isByHand) })
  const options = { entryPoints: ['main.js'], outfile: 'bundle.cjs', bundle: true, platform: 'node', external }
  await build({ ...options, absWorkingDir: cwd, logLevel: 'silent' })
  const env = { EXCEPTION_HANDLING_ENABLED: 'true', MYSQL: JSON.stringify({ ...connection, connectionLimit: 1 }) }
  const server = new Child(node, ['--import', '@athenaeum/auto', 'bundle.cjs'], { cwd, env })
  const [, port] = await server.printed(/port (\d+)\n/)
  const answers = [await request(port, '/1?coupon=X'), await request(port, '/2')]
  expect([answers.map(({ status }) => status), await ids()]).toEqual([[500, 200], [2]])
  expect(await server.kill()).toMatchObject({ code: 143, records: [{ message: 'boom' }] })
})
