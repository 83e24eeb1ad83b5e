import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runGuest } from '../auto/guest.js'
import { run } from '../support/child.js'
import { filesOf } from '../support/manual.js'
import { usePostgres } from '../support/postgres.js'

const { connection, ids } = usePostgres()

/** Runs `program(kit, recipe)`, where `recipe` is what an example of the manual exports. */
const withRecipe = (page, name, program, options) =>
  run(`async (kit) => (${program})(kit, await import('./${name}'))`, { files: filesOf(`docs/${page}.md`), ...options })

test('the PostgreSQL and Knex recipes roll back', async () => {
  const env = {
    PGHOST: connection.host,
    PGPORT: connection.port,
    PGUSER: connection.user,
    PGDATABASE: connection.database,
  }
  const viaPool = await withRecipe(
    'cleanup',
    'postgres.mjs',
    async ({ boot, fail, RollsBackTransactions }, { pool }) => {
      const app = await boot({ handlers: [RollsBackTransactions, () => true] })
      await app.isolate(async () => fail(await (await pool.connect()).query('BEGIN; INSERT INTO rows VALUES (1)')))
      await pool.query('INSERT INTO rows VALUES (2); COMMIT')
      await pool.end()
    },
    { env },
  )
  const viaKnex = await withRecipe(
    'cleanup',
    'knex.mjs',
    async ({ boot, fail, require, RollsBackTransactions }, { begin }) => {
      const app = await boot({ handlers: [RollsBackTransactions, () => true] })
      const knex = require('knex')({ client: 'pg', connection: {}, pool: { min: 0, max: 1 } })
      await app.isolate(async () => fail(await (await begin(knex))('rows').insert({ id: 3 })))
      await knex('rows').insert({ id: 4 })
      await knex.destroy()
    },
    { env },
  )
  expect([viaPool.code, viaKnex.code, await ids()]).toEqual([0, 0, [2, 4]])
})

test('the SQLite recipe rolls back', async () => {
  const child = await withRecipe(
    'cleanup',
    'sqlite.mjs',
    async ({ boot, fail, RollsBackTransactions, say }, { db }) => {
      const app = await boot({ handlers: [RollsBackTransactions, () => true] })
      await app.isolate(() => fail(db.exec('CREATE TABLE t (n); BEGIN; INSERT INTO t VALUES (1)')))
      say(db.prepare('SELECT * FROM t').all().length)
    },
  )
  expect(child.lines).toEqual(['0'])
})

test('the session recipe saves', async () => {
  const child = await withRecipe(
    'cleanup',
    'sessions.mjs',
    async ({ boot, expressErrors, fail, require, say, serve }, { handlers }) => {
      const session = require('express-session')
      const store = new session.MemoryStore()
      const site = require('express')().use(session({ store, secret: 'test', resave: false, saveUninitialized: false }))
      const app = await boot({ handlers })
      const server = await serve(
        app,
        site.use((req) => fail((req.session.note = 'kept')), expressErrors()),
      )
      await (await fetch(`http://127.0.0.1:${server.address().port}`)).text()
      store.all((_, all) => say(Object.values(all)[0].note))
      await app.terminate()
    },
  )
  expect(child.lines[1]).toBe('kept')
})

test('the lock recipe unlocks', async () => {
  const child = await withRecipe(
    'cleanup',
    'locks.mjs',
    async ({ boot, fail, RemovesFileLock, require, say }, { takeLocks }) => {
      const fs = require('node:fs')
      const locks = () => fs.readdirSync('.').filter((name) => name.endsWith('.lock')).length
      fs.writeFileSync('orders.csv', '')
      const app = await boot({ handlers: [RemovesFileLock, () => true] })
      await app.isolate(() => takeLocks().then(() => fail(say(locks()))))
      say(locks())
    },
  )
  expect(child.lines).toEqual(['2', '0'])
})

test('the Sentry recipe delivers a fatal error, redacted, before the exit', async () => {
  const child = await withRecipe('reporting', 'sentry.mjs', async ({ boot, load, say }, { reporter }) => {
    const Sentry = await load('@sentry/node')
    const send = async ([, [[, event]]]) => (say(JSON.stringify(event)), {})
    const integrations = [Sentry.linkedErrorsIntegration()]
    Sentry.init({
      dsn: 'http://key@127.0.0.1/1',
      defaultIntegrations: false,
      integrations,
      transport: () => ({ send, flush: async () => true }),
    })
    await boot({ handlers: [], exceptions: { reporters: [reporter] } })
    throw new TypeError('password=abc', { cause: new Error('root') })
  })
  expect(JSON.parse(child.lines[0])).toMatchObject({
    level: 'fatal',
    tags: { reference: child.reports[0].id },
    exception: { values: [{ value: 'root' }, { type: 'TypeError', value: 'password=[redacted]' }] },
  })
})

test('the OpenTelemetry recipe flushes its batch before the exit', async () => {
  const child = await withRecipe('reporting', 'opentelemetry.mjs', async ({ boot, load, say }, { reporterFor }) => {
    const { BatchLogRecordProcessor, InMemoryLogRecordExporter, LoggerProvider } = await load('@opentelemetry/sdk-logs')
    const exporter = new InMemoryLogRecordExporter()
    const provider = new LoggerProvider({ processors: [new BatchLogRecordProcessor({ exporter })] })
    process.on('exit', () =>
      say(
        JSON.stringify(
          exporter
            .getFinishedLogRecords()
            .map(({ severityNumber, body, attributes }) => ({ severityNumber, body, attributes })),
        ),
      ),
    )
    await boot({ handlers: [], exceptions: { reporters: [reporterFor(provider)] } })
    throw new TypeError('password=abc')
  })
  expect(JSON.parse(child.stdout)).toMatchObject([
    {
      severityNumber: 21,
      body: 'password=[redacted]',
      attributes: { 'exception.type': 'TypeError', reference: child.reports[0].id },
    },
  ])
})

async function crashes({ boot }, { logger }) {
  const app = await boot({ handlers: [] })
  app.instance('log', logger)
  throw new TypeError('password=abc', { cause: new Error('root') })
}
const RECORD = {
  id: expect.any(String),
  err: { name: 'TypeError', message: 'password=[redacted]', cause: { message: 'root' } },
}

test.each(['pino.mjs', 'winston.mjs'])('the logger of %s writes a fatal error before the exit', async (name) => {
  const child = await withRecipe('reporting', name, crashes)
  expect([JSON.parse(child.stdout), child.stderr, child.code]).toMatchObject([RECORD, '', 1])
})

test.each([
  ['pino', "import pino from 'pino'; export const logger = pino()", { id: RECORD.id, err: { name: 'TypeError' } }],
  ['tslog', "import { Logger } from 'tslog'; export const logger = new Logger({ type: 'json' })", RECORD],
])('%s fits as it is', async (_, source, record) => {
  const child = await withRecipe('reporting', 'own.mjs', crashes, { files: { 'own.mjs': source } })
  expect([JSON.parse(child.stdout), child.stderr]).toMatchObject([record, ''])
})

test('the logging config sends a report to stderr and to its file', async () => {
  const child = await runGuest(({ fail }) => fail('boom'), { files: filesOf('docs/logging.md') })
  expect(child.reports).toEqual([JSON.parse(readFileSync(join(child.cwd, 'logs/errors.log'), 'utf8'))])
})

test('the reporting config removes one key and keeps another', async () => {
  const child = await runGuest(({ fail }) => fail('iban=DK50 pageToken=a1'), { files: filesOf('docs/reporting.md') })
  expect(child.reports.at(-1).message).toBe('iban=[redacted] pageToken=a1')
})

test("the provider in the configuration page's file gets its terminating callback", async () => {
  expect(await runGuest(() => {}, { files: filesOf('docs/configuration.md') })).toMatchObject({
    code: 0,
    lines: ['bye'],
  })
})
