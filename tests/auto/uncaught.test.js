import { once } from 'node:events'
import { describe, expect, test } from 'vitest'
import { connect, request, startServer } from '../support/http.js'
import { usePostgres } from '../support/postgres.js'
import { AUTO, ON, runGuest, startFiles } from './guest.js'

const bothWays = (code, options) =>
  Promise.all([[], AUTO].map((flags) => startFiles({ 'a.cjs': code }, { flags, ...options }).done))
const serve = (program, options) => startServer(program, { flags: AUTO, env: ON, ...options })
const BOOM = 'setTimeout(() => { throw new Error("boom") })'
const COUNTS = `['uncaughtException', 'unhandledRejection', 'uncaughtExceptionMonitor'].map((name) => process.listenerCount(name))`

test.each([
  ['a listener', `process.on('uncaughtException', () => console.log(${COUNTS})); ${BOOM}`],
  [
    'a listener for rejections',
    `process.on('unhandledRejection', () => console.log(${COUNTS})); Promise.reject(new Error('boom'))`,
  ],
  ['a listener that exits', `process.on('uncaughtException', () => process.exit(3)); ${BOOM}`],
  ['a listener that throws', `process.on('uncaughtException', () => { throw 1 }); ${BOOM}`],
  [
    'a listener that was removed',
    `require('domain'); process.on('uncaughtException', Date).off('uncaughtException', Date); ${BOOM}`,
  ],
  ['a monitor', `process.on('uncaughtExceptionMonitor', () => console.log(${COUNTS})); ${BOOM}`],
  ['a domain', `require('domain').create().on('error', () => console.log('taken')).run(() => ${BOOM})`],
  ['a domain with no listener', `require('domain').create().run(() => ${BOOM})`],
  [
    'a capture callback',
    `(process.addUncaughtExceptionCaptureCallback ?? process.setUncaughtExceptionCaptureCallback)(() => true); ${BOOM}`,
  ],
  ['signal-exit', `require('signal-exit').onExit((code) => console.log(code)); ${BOOM}`],
  ['a throw in an exit listener', 'process.on("exit", () => { throw new Error("boom") })'],
  ['a rejection of bluebird', 'require("bluebird").reject(new Error("boom")); setTimeout(console.log, 50, "alive")'],
  ['a rejection of Q', 'require("q").reject(new Error("boom")); setTimeout(console.log, 50, "alive")'],
  ['another global process', `globalThis.process = {}; ${BOOM}`],
])('with %s, a program ends as it does without us, and has one record', async (_, code) => {
  const [without, guest] = await bothWays(code)
  expect(guest).toMatchObject({ code: without.code, stdout: without.stdout, reports: [{ message: 'boom' }] })
})

test('an event that the program emits itself is no crash', async () => {
  const [, guest] = await bothWays("console.log(process.emit('uncaughtException', new Error('boom')))")
  expect(guest).toMatchObject({ code: 0, stdout: 'false\n', stderr: '' })
})

test("Next.js's deliberate rejection is no error", async () => {
  const [, guest] = await bothWays(`process.on('unhandledRejection', () => {})
    Promise.reject(Object.assign(new Error('prerender'), { digest: 'HANGING_PROMISE_REJECTION' }))`)
  expect(guest).toMatchObject({ code: 0, stderr: '' })
})

test("a promise library's rejection does not end an application either", async () => {
  const child = await runGuest(async ({ boot, require, say }) => {
    await boot({ handlers: [] })
    require('bluebird').reject(new Error('boom'))
    setTimeout(() => say('alive'), 50)
  })
  expect(child).toMatchObject({ code: 0, lines: ['alive'], reports: [{ level: 'error' }] })
})

test.each(['bluebird', 'bluebird2', 'q'])(
  'a dropped rejection of %s fails the request that it leaves silent',
  async (data) => {
    const server = await serve(
      ({ fail, listen, require, say }, name) => {
        const Library = require(name)
        const gate = Library.defer()
        const route = ({ url }, response) => {
          if (url === '/open') return response.end(gate.resolve())
          gate.promise.then(() => fail(url))
          if (url === '/stray') gate.promise.then(() => setTimeout(() => response.end(), 50))
          say('waits', url)
        }
        return listen(require('node:http').createServer(route))
      },
      { data },
    )
    const answers = ['/silent', '/stray'].map((path) => server.request(path))
    await Promise.all([server.printed('waits /silent'), server.printed('waits /stray')])
    answers.push(server.request('/open'))
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([500, 200, 200])
    const { code, reports } = await server.kill()
    expect([code, reports.map(({ message, context }) => `${message} ${context.path}`).sort()]).toEqual([
      143,
      ['/silent /silent', '/stray /stray'],
    ])
  },
)

test('a second error ends neither the process nor the error page that is answering', async () => {
  const server = await serve(({ fail, listen, require }) => {
    const site = require('express4')()
    site.get('/', (_request, _response, next) => (next(new Error('first')), setImmediate(() => fail('second'))))
    site.use((_error, _request, response, _next) => setTimeout(() => response.status(500).send('Sorry'), 50))
    return listen(require('node:http').createServer(site))
  })
  for (const _ of [1, 2]) expect((await server.request('/')).text).toBe('Sorry')
  const { code, reports } = await server.kill()
  expect([code, reports.map(({ message }) => message)]).toEqual([143, ['second', 'first', 'second', 'first']])
})

test.each(['multer', 'multer1'])('%s on an upload that is cut short ends nothing', async (data) => {
  const server = await serve(
    ({ listen, require }, name) => {
      const site = require('express4')()
      site.post('/', require(name)().single('file'), (_request, response) => response.end())
      site.use((_error, _request, response, _next) => setTimeout(() => response.sendStatus(500), 50))
      return listen(require('node:http').createServer(site))
    },
    { data },
  )
  const body = '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nhalf of a fi'
  const upload = { method: 'POST', body, headers: { 'content-type': 'multipart/form-data; boundary=b' } }
  for (const _ of [1, 2]) expect((await server.request('/', upload)).status).toBe(500)
  expect((await server.kill()).code).toBe(143)
})

test('beside source-map-support, a rejection still fails its request alone', async () => {
  const server = await serve(({ listen, require }) => {
    require('source-map-support/register')
    return listen(require('node:http').createServer(() => void Promise.reject(new Error('boom'))))
  })
  expect([(await server.request('/')).status, (await server.kill()).code]).toEqual([500, 143])
})

describe('after a fatal error', () => {
  const { connection, ids } = usePostgres()
  const SLOW_STEP = `{ app: { providers: [{ boot(app) {
    app.terminating(() => new Promise((resolve) => setTimeout(resolve, 300)).then(() => console.log('step')))
  } }] } }`

  async function script({ fail, require, say }, { connection, way, end }) {
    const pg = require('pg')
    const open = {
      pool: () => new pg.Pool(connection).connect(),
      client: async (client = new pg.Client(connection)) => (await client.connect(), client),
      knex: () => require('knex')({ client: 'pg', connection }).transaction(),
    }
    const db = await open[way]()
    const send = (sql) => (db.raw ?? db.query).call(db, sql)
    if (way !== 'knex') await send('BEGIN')
    await send('INSERT INTO rows VALUES (1)')
    if (end === 'error') setImmediate(() => fail('boom'))
    else process.kill(process.pid, 'SIGINT')
    await new Promise((resolve) => setTimeout(resolve, 50))
    await (way === 'knex' ? db.commit() : send('COMMIT')).finally(() => say('told'))
  }

  test.each(['pool', 'client', 'knex'])(
    'a script on a %s commits nothing and is told nothing while a step runs',
    async (way) => {
      for (const [end, code] of Object.entries({ error: 1, signal: 130 })) {
        const child = await runGuest(script, { data: { connection, way, end }, config: SLOW_STEP })
        expect([child.code, child.lines, await ids()]).toEqual([code, ['step'], []])
      }
    },
  )

  test("an open request commits, on the one connection that the process's own job had", async () => {
    const server = await serve(
      async ({ fail, listen, require, say, told }, connection) => {
        const pool = new (require('pg').Pool)({ ...connection, max: 1 })
        const job = await pool.connect()
        await job.query('BEGIN; INSERT INTO rows VALUES (1)')
        const route = (_, response) => {
          say('open')
          void pool.query('INSERT INTO rows VALUES (2)').then(() => response.end())
        }
        void told().then(() => (setImmediate(() => fail('boom')), setImmediate(() => job.query('COMMIT'))))
        await listen(require('node:http').createServer(route))
      },
      { data: connection },
    )
    const answer = request(server.port, '/')
    await server.printed('open')
    server.tell()
    expect([(await answer).status, (await server.done).code, await ids()]).toEqual([200, 1, [2]])
  })
})

describe('when the event loop runs empty', () => {
  const JOB = `process.on('beforeExit', () => console.log('beforeExit'))
    process.exitCode = 3
    const work = setInterval(() => {}, 1000)
    const page = require('http').createServer((_, response) => { response.write('99%'); clearInterval(work); CLOSE })
    page.on('connection', (socket) => socket.unref()).unref()
    page.listen(0, '127.0.0.1', () => console.log('port', page.address().port))`
  const STEP = "exports.app = { providers: [{ boot: (app) => void app.terminating(() => console.log('step')) }] }"

  test.each([
    ['', '', []],
    ['page.close()', '', []],
    ['', STEP, ['step']],
  ])('nothing waits or warns for an unreferenced request: %s %s', async (close, config, lines) => {
    const child = startFiles({ 'a.cjs': JOB.replace('CLOSE', close), 'athenaeum.config.cjs': config })
    const socket = await connect((await child.printed(/port (\d+)\n/))[1], 'GET / HTTP/1.1\r\nHost: a\r\n\r\n')
    await once(socket, 'data')
    await child.done
    expect([child.code, child.lines.slice(1), child.stderr]).toEqual([3, ['beforeExit', ...lines], ''])
  })

  test('an unreferenced immediate gets no turn', async () => {
    const [without, guest] = await bothWays('setImmediate(() => setImmediate(console.log, "ran").unref())')
    expect([without.stdout, guest.stdout]).toEqual(['', ''])
  })
})
