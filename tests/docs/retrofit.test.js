import { expect, test } from 'vitest'
import { Child, node, run } from '../support/child.js'
import { request } from '../support/http.js'
import { filesOf } from '../support/manual.js'
import { scratch } from '../support/scratch.js'
import { useMariadb } from '../support/servers.js'

const { connection, ids } = useMariadb()
const databaseUrl = () => `mysql://root@127.0.0.1:${connection.port}/shop?connectionLimit=1`

const FORGETFUL_ROUTE = `site.get('/add/:id', (req, res, next) => pool.getConnection((_, db) => {
  db.query('BEGIN')
  db.query('INSERT INTO items VALUES (?)', [req.params.id], () => {
    if (req.query.coupon) return next(new Error('No such coupon'))
    db.commit(() => res.end(db.release()))
  })
}))\n`

test.each([[['main.mjs']], [['--import', '@athenaeum/core-app/register', 'legacy/server.cjs']]])(
  "the guide's server answers, reports, rolls back and ends: node %s",
  async (args) => {
    const files = filesOf('docs/retrofit.md')
    const cwd = scratch({
      ...files,
      'legacy/server.cjs': files['legacy/server.cjs']
        .replace("'express'", "'express4'")
        .replace('site.use(', `${FORGETFUL_ROUTE}$&`),
      '.env': `EXCEPTION_HANDLING_ENABLED=true\nPORT=0\nDATABASE_URL=${databaseUrl()}`,
    })
    const server = new Child(node, args, { cwd })
    const [, port] = await server.printed(/port: (\d+) /)
    const answers = []
    // The database has no table of orders.
    for (const path of ['/orders/7', '/add/1?coupon=X', '/add/2']) answers.push(await request(port, path))
    expect([answers.map(({ status }) => status), await ids()]).toEqual([[500, 500, 200], [2]])
    expect(await server.kill()).toMatchObject({
      code: 143,
      records: [
        { id: JSON.parse(answers[0].text).id, err: { code: 'ER_NO_SUCH_TABLE' } },
        { id: JSON.parse(answers[1].text).id, message: 'No such coupon' },
      ],
    })
  },
)

test('the MySQL and TypeORM recipes roll back', async () => {
  async function program({ boot, fail, load, require, RollsBackTransactions }) {
    const app = await boot({ handlers: [RollsBackTransactions, () => true] })
    const { pool } = await load(`${process.cwd()}/mysql.mjs`)
    const insertThenFail = (_, db) => db.query('BEGIN', () => db.query('INSERT INTO items VALUES (1)', () => fail('a')))
    await app.isolate(() => new Promise(() => pool.getConnection(insertThenFail)))
    await new Promise((done) => pool.query('BEGIN', () => pool.query('COMMIT', () => pool.end(done))))

    const { begin } = await load(`${process.cwd()}/typeorm.mjs`)
    const url = process.env.DATABASE_URL
    const options = { type: 'mysql', url, driver: require('mysql2'), extra: { connectionLimit: 1 } }
    const source = await new (require('typeorm').DataSource)(options).initialize()
    await app.isolate(async () => fail(await (await begin(source)).query('INSERT INTO items VALUES (2)')))
    await source.transaction((manager) => manager.query('INSERT INTO items VALUES (3)'))
    await source.destroy()
  }
  const child = await run(program, { files: filesOf('docs/cleanup.md'), env: { DATABASE_URL: databaseUrl() } })
  expect([child.code, child.reports.length, await ids()]).toEqual([0, 2, [3]])
})
