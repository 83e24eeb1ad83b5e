import { describe, expect, test } from 'vitest'
import { certificate } from '../support/certificate.js'
import { interrupt, run } from '../support/child.js'
import { startServer } from '../support/http.js'
import { scratch } from '../support/scratch.js'

/** With this much time, a drain that waits for its deadline fails the test. */
const PATIENT = { timeout: 600_000 }

/** Answers, and leaves work behind that takes a while. The signal comes `when` that work has begun, or before. */
async function leavesWork({ boot, once, require, say, saysOutcome, serve }, { shutdown, way, when }) {
  const [fs, net, tls, http, crypto, zlib, { execFile }] = [
    'fs',
    'net',
    'tls',
    'http',
    'crypto',
    'zlib',
    'child_process',
  ].map(require)
  const start = async () => (await boot({ handlers: [], shutdown })).terminating(saysOutcome)
  const early = way !== 'query on a socket from before the boot' && (await start())
  const slowEcho = (socket) => socket.on('data', (data) => setTimeout(() => socket.write(data), 150))
  const credentials = way === 'query over TLS' && {
    key: fs.readFileSync('key'),
    cert: fs.readFileSync('cert'),
    isServer: true,
  }
  const database = net.createServer((socket) => {
    if (!credentials) return slowEcho(socket)
    socket.write('S', () => slowEcho(new tls.TLSSocket(socket, credentials)))
  })
  const api = http.createServer((_, res) => (res.write('a'), setTimeout(() => res.end('b'), 150)))
  await Promise.all([database, api].map((server) => once(server.listen(0, '127.0.0.1'), 'listening')))
  let pooled = new net.Socket().connect(database.address().port, '127.0.0.1')
  if (credentials) {
    await once(pooled, 'data')
    await once((pooled = tls.connect({ socket: pooled, rejectUnauthorized: false })), 'secureConnect')
  }
  await once((pooled.write('hello'), pooled), 'data')
  const app = early || (await start())
  const url = `http://127.0.0.1:${api.address().port}`
  const query = (done) => pooled.once('data', done).write('insert')
  const queue = new (require('stream').PassThrough)({ objectMode: true })
  const consume = async () => {
    for await (const done of queue) await fs.promises.writeFile('out', Array(500).fill('row\n')).then(done)
  }
  void consume()
  const ways = {
    "write in the process's queue": (done) => queue.write(done),
    timer: (done) => setTimeout(() => done(), 150),
    'file write': (done) => fs.promises.writeFile('out', Array(500).fill('row\n')).then(done),
    'whole-file write': (done) => fs.promises.writeFile('out', 'x'.repeat(2e7)).then(() => fs.readFile('out', done)),
    hash: (done) => crypto.scrypt('a', 'b', 8, { p: 5 }, done),
    query,
    'query over TLS': query,
    'query on a socket from before the boot': query,
    'http.get': (done) => http.get(url, (response) => response.resume().on('end', done)),
    fetch: (done) => fetch(url).then((response) => response.text().then(done)),
    'child process': (done) => execFile('sleep', ['0.15'], done),
    'worker thread': (done) =>
      new (require('worker_threads').Worker)('setTimeout(() => {}, 150)', { eval: true }).on('exit', done),
    'gzip stream': (done) => {
      const gzip = zlib.createGzip().on('end', done).resume()
      setTimeout(() => gzip.end(crypto.randomBytes(3e6)), 50)
    },
    chain: (done) =>
      setTimeout(
        () =>
          crypto.scrypt('a', 'b', 8, () =>
            zlib.gzip(crypto.randomBytes(3e6), () => query(() => fs.writeFile('out', '', done))),
          ),
        50,
      ),
  }
  const signal = () => (process.kill(process.pid), once(app.signal, 'abort'))
  await serve(app, async (_, res) => {
    if (when === 'before') await signal()
    await once(res.end(), 'close')
    ways[way](() => say('done'))
    if (when === 'after') await signal()
  })
}

describe.each(['before', 'after'])('with a signal %s it has begun, the drain waits for', (when) => {
  test.each([
    'timer',
    'file write',
    "write in the process's queue",
    'whole-file write',
    'query',
    'query over TLS',
    'query on a socket from before the boot',
    'http.get',
    'fetch',
    'child process',
    'worker thread',
    'chain',
  ])('the %s that an answered request left', async (way) => {
    const cwd = way === 'query over TLS' ? certificate(scratch()) : scratch()
    const server = await startServer(leavesWork, { cwd, data: { shutdown: PATIENT, way, when } })
    await server.request('/')
    await server.done
    expect([server.code, server.stderr, server.lines.slice(1)]).toEqual([143, '', ['done', 'terminating signal false']])
  })
})

test('the drain waits for a gzip stream that was idle at first', async () => {
  const server = await startServer(leavesWork, { data: { shutdown: PATIENT, way: 'gzip stream', when: 'before' } })
  await server.request('/')
  expect((await server.done).lines.slice(1)).toEqual(['done', 'terminating signal false'])
})

test('the drain waits for a hash, and where libuv names its threads for one that began before the signal', async () => {
  const probe = await run(({ say }) =>
    say(process.platform === 'linux' && Number.parseFloat(process.versions.uv) >= 1.5),
  )
  const server = await startServer(leavesWork, {
    data: { shutdown: PATIENT, way: 'hash', when: probe.lines[0] === 'true' ? 'after' : 'before' },
  })
  await server.request('/')
  expect((await server.done).lines.slice(1)).toEqual(['done', 'terminating signal false'])
})

test("the timer by which Sequelize's pool closes idle connections holds nothing up", async () => {
  const server = await startServer(
    async ({ boot, require, serve }, shutdown) => {
      const { Pool } = require('module').createRequire(require.resolve('sequelize'))('sequelize-pool')
      const factory = { create: async () => ({}), destroy() {}, validate: () => true }
      const pool = new Pool({ ...factory, min: 0, max: 1, idleTimeoutMillis: 600_000 })
      await serve(await boot({ handlers: [], shutdown }), async (_, res) => res.end(pool.release(await pool.acquire())))
    },
    { data: PATIENT },
  )
  await server.request('/')
  expect(await server.kill()).toMatchObject({ code: 143, stderr: '' })
})

test('a listener that exits once its last request is answered has cut nothing', async () => {
  const server = await startServer(async ({ boot, serve }) => {
    const site = await serve(await boot({ handlers: [] }), (_, res) => {
      process.on('SIGTERM', () => (site.close(() => process.exit(0)), setTimeout(() => res.end(), 50)))
      process.kill(process.pid)
    })
  })
  await server.request('/')
  expect(await server.done).toMatchObject({ code: 0, stderr: '' })
})

test('intervals, idle connections, watchers, long timers and pollers hold nothing up', async () => {
  const server = await startServer(
    async ({ boot, once, require, serve }, shutdown) => {
      const [fs, net] = ['fs', 'net'].map(require)
      const app = await boot({ handlers: [], shutdown })
      const echo = net.createServer((socket) => socket.pipe(socket)).listen(0, '127.0.0.1')
      const sink = net.createServer((socket) => socket.resume()).listen(0, '127.0.0.1')
      await once(sink, 'listening')
      const poll = () => fs.stat('.', () => setTimeout(poll, 1))
      const job = () => app.isolate(() => void setTimeout(job, 20))
      poll()
      void job()
      // The process's own blocking call, and a log shipper that never answers.
      net.connect(sink.address().port, '127.0.0.1').write('BLPOP')
      const shipper = net.connect(sink.address().port, '127.0.0.1')
      const { Worker } = require('worker_threads')
      const logger = new Worker("require('worker_threads').parentPort.on('message', () => {})", { eval: true })
      // Koa keeps its context in such a store, and that has a get() of its own.
      const store = new (require('async_hooks').AsyncLocalStorage)()
      await serve(app, async (_, res) => {
        store.run({ get: (name) => name.toLowerCase() }, () => setInterval(() => {}, 10))
        logger.postMessage('a line')
        setTimeout(() => {}, 500_000)
        fs.watch('.')
        shipper.write('a line')
        const idle = net.connect(echo.address().port, '127.0.0.1')
        await once((idle.write('query'), idle), 'data')
        res.end()
      })
    },
    { data: PATIENT },
  )
  await server.request('/')
  expect(await server.kill()).toMatchObject({ code: 143, stderr: '' })
})

test('pending work that outlasts the drain is named', async () => {
  const server = await startServer(async ({ boot, serve }) => {
    const again = () => setTimeout(again, 10)
    await serve(await boot({ shutdown: { drainTimeout: 100 } }), (_, res) => (res.end(), again()))
  })
  await server.request('/')
  expect(await server.kill()).toMatchObject({ code: 143, records: [{ level: 'warn', pending: ['a timer'] }] })
})

describe('app.draining', () => {
  test('callbacks start together with the drain, which waits for them and for one that is added meanwhile', async () => {
    const child = await interrupt(
      async ({ boot, say, saysOutcome, stayAlive, turn }, shutdown) => {
        const app = await boot({ shutdown })
        let stop
        void app.isolate(() => new Promise((resolve) => (stop = resolve)))
        app.terminating(saysOutcome).terminating(() => {
          try {
            app.draining(() => {})
          } catch (error) {
            say(error.code)
          }
        })
        const job = new Promise((resolve) => app.draining(() => turn().then(() => resolve(stop()))))
        app.draining(async () => {
          await job
          await app.terminate()
          app.draining(() =>
            turn()
              .then(turn)
              .then(() => say('added')),
          )
          say('stopped')
        })
        stayAlive()
        say('ready')
      },
      { data: PATIENT },
    )
    expect(child).toMatchObject({
      code: 143,
      stderr: '',
      lines: ['ready', 'stopped', 'added', 'cleanup process', 'terminating signal false', 'ERR_TERMINATED'],
    })
  })

  test('one that throws is reported, one that hangs is named, and neither stops the sequence', async () => {
    const child = await interrupt(async ({ boot, fail, never, say, saysOutcome, stayAlive }) => {
      const app = await boot({ handlers: [], shutdown: { drainTimeout: 50 } })
      app
        .terminating(saysOutcome)
        .draining(never)
        .draining(function stopQueue() {
          fail('boom')
        })
      stayAlive()
      say('ready')
    })
    expect(child).toMatchObject({
      code: 1,
      lines: ['ready', 'terminating signal false'],
      records: [
        { message: expect.stringContaining('stopQueue failed'), err: { cause: { message: 'boom' } } },
        { pending: ['the draining callback never'] },
      ],
    })
  })
})
