import { defineLibrary } from '@athenaeum/auto/library'
import { describe, expect, test } from 'vitest'
import { AUTO, startFiles } from '../auto/guest.js'
import { request } from '../support/http.js'
import { filesOf } from '../support/manual.js'
import { useMariadb, useRedis } from '../support/servers.js'
import { portOf } from './shop.js'

const MANIFESTS = {
  CommonJS: { main: 'index.cjs' },
  'an ES module': { type: 'module', exports: './index.js' },
  both: { type: 'module', exports: { '.': { import: './index.js', require: './index.cjs' } } },
  'CommonJS behind a wrapper': { exports: { import: './wrapper.mjs', require: './index.cjs' } },
}

function startWith(manifest, program, { versions = "['1', '2']", libraries = {}, flags = AUTO } = {}) {
  const greeter = "class Greeter { greet() { return 'hello' } }"
  const files = {
    'node_modules/greeter/package.json': JSON.stringify({ name: 'greeter', version: '1.2.0', ...manifest }),
    'node_modules/greeter/index.cjs': `exports.Greeter = ${greeter}`,
    'node_modules/greeter/index.js': `export ${greeter}`,
    'node_modules/greeter/wrapper.mjs': "export { Greeter } from './index.cjs'",
    'athenaeum.config.cjs': `exports.libraries = ${JSON.stringify(libraries)}
      exports.adapters = [require('@athenaeum/auto/library').defineLibrary({
        name: 'greeter',
        versions: ${versions},
        cover: ({ load, wrap }) => wrap(load().Greeter.prototype, 'greet', (greet) => () => greet() + ', covered'),
      })]`,
  }
  return startFiles({ ...program, ...files }, { flags }).done
}

const REQUIRES = { 'a.cjs': "console.log(new (require('greeter').Greeter)().greet())" }
const IMPORTS = { 'a.mjs': "import { Greeter } from 'greeter'; console.log(new Greeter().greet())" }

test.each(Object.keys(MANIFESTS))(
  "a user's adapter reaches a package that is %s, once, by require and by import",
  async (kind) => {
    const children = await Promise.all([
      startWith(MANIFESTS[kind], REQUIRES),
      startWith(MANIFESTS[kind], IMPORTS, { flags: ['--require', '@athenaeum/auto'] }),
      startWith(MANIFESTS[kind], IMPORTS),
    ])
    expect(children.map(({ stdout, stderr }) => stdout + stderr)).toEqual(children.map(() => 'hello, covered\n'))
  },
)

test('it is switched off, and held to its versions, as ours are', async () => {
  const off = await startWith(MANIFESTS.both, IMPORTS, { libraries: { greeter: false } })
  const unknown = await startWith(MANIFESTS.CommonJS, REQUIRES, { versions: "['2', '3']" })
  expect([off.stdout, off.stderr, unknown.stdout]).toEqual(['hello\n', '', 'hello\n'])
  expect(unknown.records).toMatchObject([{ message: expect.stringContaining('Leaving greeter 1.2.0 untouched') }])
})

test.each([
  [{ versions: ['1', '2'] }, 'definition.name must be'],
  [{ name: 'a' }, 'definition.versions must be'],
  [{ name: 'a', versions: ['^1', '2'] }, 'definition.versions must be'],
  [{ name: 'a', versions: ['1', '2'], covers() {} }, 'definition.covers is not a setting'],
])('%j is refused', (definition, message) => {
  expect(() => defineLibrary(definition)).toThrow(message)
})

test('a wrong entry in the config is named', async () => {
  const child = await startFiles({ 'a.cjs': '', 'athenaeum.config.cjs': 'exports.adapters = [7]' }).done
  expect([child.code, child.stderr]).toEqual([1, expect.stringContaining('athenaeum.config.cjs: adapters[0] must be')])
})

describe("the manual's adapter for mariadb", () => {
  const { connection, ids } = useMariadb()

  test.each([
    ['a.cjs', "const { createPool } = require('mariadb'), express = require('express4')"],
    ['a.mjs', "import { createPool } from 'mariadb'; import express from 'express4'"],
  ])('rolls back an unedited %s', async (name, imports) => {
    const program = `${imports}
      const pool = createPool({ ...${JSON.stringify(connection)}, connectionLimit: 1 })
      const server = express().get('/:id', async ({ params: { id } }, res) => {
        const db = await pool.getConnection()
        await db.beginTransaction()
        await db.query('INSERT INTO items VALUES (?)', [id])
        if (id === '2') throw new Error('declined')
        if (id === '4') return res.sendStatus(500)
        await db.commit()
        await db.release()
        res.end()
      }).listen(0, '127.0.0.1', () => console.log('port', server.address().port))`
    const child = startFiles({ [name]: program, ...filesOf('docs/integrations.md') })
    const port = await portOf(child)
    const statuses = []
    for (const id of [1, 2, 3, 4, 5]) statuses.push((await request(port, `/${id}`)).status)
    expect([statuses, await ids()]).toEqual([
      [200, 500, 200, 500, 200],
      [1, 3, 5],
    ])
    expect((await child.kill()).reports[0]).toMatchObject({ cleanup: ['a transaction on a MariaDB connection'] })
  })
})

describe("the manual's adapter for bee-queue", () => {
  const redis = useRedis()

  test('reports a job that fails, and lets the one in hand finish', async () => {
    const child = startFiles({
      'a.cjs': `const queue = new (require('bee-queue'))('mail', { redis: ${JSON.stringify(redis)} })
        queue.on('failed', (job, error) => console.log('failed', error.message))
        queue.saveAll([1, 2, 3].map((id) => queue.createJob(id))).then(() => queue.process(({ data }, done) => {
          if (data === 1) return done(new Error('declined'))
          console.log('begun', data)
          process.kill(process.pid)
          setTimeout(() => done(console.log('done', data)), 300)
        }))`,
      ...filesOf('docs/integrations.md'),
      'athenaeum.config.mjs': "import bee from './bee-queue-adapter.mjs'; export default { adapters: [bee] }",
    })
    expect(await child.done).toMatchObject({
      code: 143,
      lines: ['failed declined', 'begun 2', 'done 2'],
      reports: [{ message: 'declined' }],
    })
  })
})

test('an ES module that is installed for development, or that announces itself, is not loaded for nothing', async () => {
  const program = 'console.log(Object.keys(require.cache).filter((file) => /graphql|node-cron/.test(file)).length)'
  const loaded = async (section) => {
    const manifest = JSON.stringify({ dependencies: { graphql: '*' }, [section]: { graphql: '*', 'node-cron': '*' } })
    return Number((await startFiles({ 'a.cjs': program, 'package.json': manifest }).done).stdout)
  }
  // The second is node-cron itself, and our adapter for it.
  expect([await loaded('devDependencies'), await loaded('dependencies')]).toEqual([0, 2])
})
