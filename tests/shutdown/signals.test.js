import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { interrupt, run, start } from '../support/child.js'

async function idles({ boot, say, saysOutcome, stayAlive }, shutdown) {
  const app = await boot({ shutdown })
  app.terminating(saysOutcome)
  stayAlive()
  say('ready')
}
const GRACEFUL = ['ready', 'cleanup process', 'terminating signal false']

test.each([
  ['SIGTERM', 143],
  ['SIGINT', 130],
  ['SIGHUP', 129],
])('%s terminates with status %i', async (signal, code) => {
  expect(await interrupt(idles, { signal })).toMatchObject({ code, lines: GRACEFUL, stderr: '' })
})

test('the signals and their status can be configured', async () => {
  const data = { signals: ['SIGUSR2'], signalExitCode: 0 }
  expect(await interrupt(idles, { signal: 'SIGUSR2', data })).toMatchObject({ code: 0, lines: GRACEFUL })
  expect(await interrupt(idles, { data })).toMatchObject({ signal: 'SIGTERM', lines: ['ready'] })
})

test('signalExitCode: 0 does not hide an earlier failure', async () => {
  const child = await interrupt(async ({ boot, fail, LastResortExceptionHandler, say, stayAlive }) => {
    const app = await boot({ handlers: [LastResortExceptionHandler], shutdown: { signalExitCode: 0 } })
    await app.run(() => fail('boom'))
    stayAlive()
    say('ready')
  })
  expect(child.code).toBe(1)
})

test('the drain lets jobs and a pending run finish, and cuts off and cleans the rest before any callback', async () => {
  const child = await interrupt(async ({ boot, never, once, say, saysOutcome, stayAlive, turn }) => {
    const app = await boot({ shutdown: { drainTimeout: 300 } })
    const finishes = (name) => () =>
      once(app.signal, 'abort')
        .then(turn)
        .then(() => say(name, 'finished'))
    app.terminating(saysOutcome)
    void app.isolate(finishes('job'))
    void app.isolate(never, { name: 'stuck' })
    void app.run(finishes('run'))
    stayAlive()
    say('ready')
  })
  expect(child).toMatchObject({
    code: 143,
    reports: [],
    records: [{ level: 'warn', open: [{ kind: 'job', name: 'stuck' }] }],
  })
  expect(child.lines).toEqual([
    'ready',
    'job finished',
    'run finished',
    'cleanup stuck',
    'cleanup process',
    'terminating signal false',
  ])
})

test('work that stops on app.signal is cleaned up once, and is no error', async () => {
  const child = await interrupt(async ({ boot, require, say, saysOutcome }) => {
    const app = await boot()
    const waits = () => require('node:timers/promises').setTimeout(1e6, 0, { signal: app.signal })
    app.terminating(saysOutcome)
    void app.isolate(waits)
    say('ready')
    await app.run(waits)
  })
  expect(child).toMatchObject({
    code: 143,
    stderr: '',
    lines: ['ready', 'cleanup job', 'cleanup process', 'terminating signal false'],
  })
})

test("the entry point's own terminate() and destroy() do not undo the signal", async () => {
  const child = await interrupt(async ({ boot, once, say, saysOutcome, stayAlive }) => {
    const app = await boot()
    stayAlive()
    say('ready')
    await app.terminating(saysOutcome).run(() => once(app.signal, 'abort'))
    await app.terminate()
    await app.destroy()
  })
  expect(child).toMatchObject({ code: 143, lines: GRACEFUL })
})

test('a repeat at once is the same request, and a later one forces the exit', async () => {
  const child = start(async ({ boot, never, once, require, say, stayAlive }) => {
    const app = await boot({ shutdown: { timeout: 600_000 } })
    app.terminating(async function slow() {
      process.kill(process.pid, 'SIGINT')
      await once(process, 'SIGINT')
      // The window is a span of time, so there is no event to wait for.
      await require('node:timers/promises').setTimeout(600)
      say('survived')
      await never()
    })
    app.terminating(function skipped() {})
    stayAlive()
    process.kill(process.pid, 'SIGINT')
  })
  await child.printed('survived')
  expect(await child.kill('SIGINT')).toMatchObject({
    code: 130,
    records: [{ skipped: ['the terminating callback skipped'] }],
  })
})

test('a signal during start-up waits for the provider, shuts it down, and never starts the program', async () => {
  const child = await interrupt(async ({ Application, once, say, stayAlive }) => {
    const slow = {
      async boot(app) {
        stayAlive()
        say('ready')
        await once(app.signal, 'abort')
      },
      shutdown: () => say('shutdown'),
    }
    const config = { exceptions: { enabled: true }, app: { providers: [slow, { boot: () => say('later provider') }] } }
    await new Application({ config }).run(() => say('program'))
  })
  expect(child).toMatchObject({ code: 143, lines: ['ready', 'shutdown'], stderr: '' })
})

test('a signal while config files load is not missed', async () => {
  const slow =
    "const timer = setInterval(() => {}, 1000); console.log('ready'); await new Promise((resolve) => process.once('SIGTERM', resolve)); export default {}"
  const child = await interrupt(({ Application, say }) => new Application().run(() => say('program')), {
    files: { '.env': 'EXCEPTION_HANDLING_ENABLED=true', 'configs/slow.js': slow },
  })
  expect(child).toMatchObject({ code: 143, lines: ['ready'] })
})

const UNSHARE = ['unshare', '--user', '--map-root-user', '--pid', '--fork', '--kill-child']

test('works as PID 1', async ({ skip }) => {
  skip(spawnSync(UNSHARE[0], [...UNSHARE.slice(1), 'true']).status !== 0, 'needs Linux with PID namespaces')
  const child = await run(
    async ({ boot, say, saysOutcome, stayAlive }) => {
      const app = await boot()
      app.terminating(saysOutcome)
      stayAlive()
      say('pid', process.pid)
      process.kill(process.pid, 'SIGTERM')
    },
    { wrap: (line) => [...UNSHARE, ...line] },
  )
  expect(child).toMatchObject({ code: 143, lines: ['pid 1', ...GRACEFUL.slice(1)] })
})

test("other code's listeners run, and signal-exit, which waits to be the last, does not hang us", async () => {
  const child = await interrupt(async ({ boot, require, say, saysOutcome, stayAlive }) => {
    require('signal-exit').onExit(() => say('signal-exit'))
    process.on('SIGTERM', () => say('own signal')).on('exit', (code) => say('own exit', code))
    const app = await boot()
    app.terminating(saysOutcome)
    stayAlive()
    say('ready')
  })
  expect(child).toMatchObject({
    code: 143,
    lines: ['ready', 'own signal', ...GRACEFUL.slice(1), 'own exit 143', 'signal-exit'],
  })
})

test("a cluster worker's disconnect ends it gracefully", async () => {
  const child = await run(async ({ boot, once, require, say, saysOutcome, serve, stayAlive }) => {
    const cluster = require('node:cluster')
    if (cluster.isPrimary) {
      const worker = cluster.fork()
      await once(worker, 'listening')
      return say('exit', (await once(worker.disconnect(), 'exit'))[0])
    }
    const app = await boot()
    stayAlive()
    await serve(app.terminating(saysOutcome), () => {})
  })
  expect(child.lines.slice(1)).toEqual([...GRACEFUL.slice(1), 'exit 0'])
  expect(child.stderr).toBe('')
})

test("pm2's shutdown message works when asked for, and does not keep a finished job alive", async () => {
  const options = { stdio: ['pipe', 'pipe', 'pipe', 'ipc'], data: { onMessage: true } }
  const child = start(idles, options)
  await child.printed('ready')
  child.process.send('shutdown')
  expect(await child.done).toMatchObject({ code: 0, lines: GRACEFUL })
  expect(await run(({ boot }, shutdown) => boot({ shutdown }), options)).toMatchObject({ code: 0, lines: [] })
})

test.each(['run', 'callback'])(
  'a rejection that a %s leaves behind after a signal is reported, and is no status 0',
  async (data) => {
    const child = await interrupt(
      async ({ boot, fail, once, say, stayAlive }, place) => {
        const app = await boot({ shutdown: { signalExitCode: 0 } })
        if (place === 'run') void app.run(() => once(app.signal, 'abort').then(() => fail('boom')))
        else app.terminating(() => void Promise.reject(new Error('boom')))
        stayAlive()
        say('ready')
      },
      { data },
    )
    expect(child).toMatchObject({ code: 1, reports: [{ message: 'boom' }] })
  },
)

test('a job that follows another in the drain may finish, and one that comes after the drain never starts', async () => {
  const child = await interrupt(async ({ boot, once, say, stayAlive, turn }) => {
    const app = await boot({ handlers: [] })
    const unwinding = new Promise((resolve) => app.terminating(() => (resolve(), turn())))
    stayAlive()
    say('ready')
    await app.isolate(() => once(app.signal, 'abort'))
    await app.isolate(() =>
      turn()
        .then(turn)
        .then(() => say('second')),
    )
    await unwinding
    await app.isolate(() => say('third')).catch((error) => say(error.code))
  })
  expect(child).toMatchObject({ code: 143, stderr: '', lines: ['ready', 'second', 'ERR_CUT_OFF'] })
})
