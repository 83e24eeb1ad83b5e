import { describe, expect, test } from 'vitest'
import { interrupt, start } from '../support/child.js'
import { startServer } from '../support/http.js'

const PATIENT = { timeout: 600_000 }

async function listens({ boot, once, require, say, saysOutcome, stayAlive }, { shutdown, way }) {
  const [fs, net, { setTimeout: sleep }] = ['fs', 'net', 'timers/promises'].map(require)
  const app = (await boot({ handlers: [], shutdown })).terminating(saysOutcome)
  const save = () => fs.writeFile('out', '', () => say('saved'))
  let isStopping = false
  const stop = () => (isStopping = true)
  const ways = {
    callback: () => () => setTimeout(save, 100),
    promise: () => async () => (await sleep(50), await sleep(50), save()),
    // Nothing but the promise shows that there is anything to wait for.
    'promise that an interval settles'() {
      let turns = 0
      const settled = new Promise((resolve) => setInterval(() => isStopping && ++turns === 5 && resolve(), 20))
      return () => void (stop(), settled.then(save))
    },
    'interval of its own': () => () => {
      let turns = 0
      const timer = setInterval(() => ++turns === 5 && (clearInterval(timer), save()), 20)
    },
    'flag that a loop reads'() {
      const loop = () => setTimeout(isStopping ? save : loop, 100)
      return (loop(), stop)
    },
    'flag that an interval reads'() {
      const timer = setInterval(() => isStopping && (clearInterval(timer), save()), 100)
      return stop
    },
    async 'close of a TCP server'() {
      const server = net.createServer().listen(0, '127.0.0.1')
      await once(server, 'listening')
      const client = net.connect(server.address().port, '127.0.0.1')
      await once(server, 'connection')
      return () => (server.close(save), setTimeout(() => client.destroy(), 100).unref())
    },
    'call of terminate()': () => async () => (await sleep(50), say('saved'), await app.terminate()),
    'second raising of the signal': () =>
      async function listener(signal) {
        // Longer than the window in which a repeat counts as the same request.
        await sleep(600)
        say('saved')
        process.off(signal, listener).kill(process.pid, signal)
        await new Promise(() => {})
      },
  }
  process.on('SIGTERM', await ways[way]())
  stayAlive()
  say('ready')
}

test.each([
  'callback',
  'promise',
  'promise that an interval settles',
  'interval of its own',
  'flag that a loop reads',
  'flag that an interval reads',
  'close of a TCP server',
  'call of terminate()',
  'second raising of the signal',
])("the drain waits for a listener's %s", async (way) => {
  expect(await interrupt(listens, { data: { shutdown: PATIENT, way } })).toMatchObject({
    code: 143,
    stderr: '',
    lines: ['ready', 'saved', 'terminating signal false'],
  })
})

test('a promise that never settles is not waited for once the program would have ended by itself', async () => {
  const child = await interrupt(
    async ({ boot, never, say, stayAlive }, shutdown) => {
      await boot({ handlers: [], shutdown })
      const timer = stayAlive()
      process.on('SIGTERM', () => (clearInterval(timer), never()))
      say('ready')
    },
    { data: PATIENT },
  )
  expect(child).toMatchObject({ code: 143, stderr: '' })
})

test('a record says what the deadline cut', async () => {
  const child = await interrupt(async ({ boot, say, stayAlive }) => {
    await boot({ shutdown: { drainTimeout: 50 } })
    process.on('SIGTERM', () => setTimeout(() => {}, 100_000))
    stayAlive()
    say('ready')
  })
  expect(child).toMatchObject({
    code: 143,
    records: [{ level: 'warn', pending: expect.arrayContaining(['a timer of a signal listener']) }],
  })
})

test.each(['lead', 'defer'])("a record says what a listener's process.exit() cut, under '%s'", async (data) => {
  const server = await startServer(
    async ({ boot, say, serve }, onSignal) => {
      await serve(await boot({ shutdown: { onSignal } }), () => say('open'))
      process.on('SIGTERM', () => process.exit(0))
    },
    { data },
  )
  server.request('/orders').catch(() => {})
  await server.printed('open')
  expect(await server.kill()).toMatchObject({
    code: 0,
    records: [{ cut: expect.arrayContaining(['the request GET /orders']) }],
  })
})

test('a record says that one listener cut what another had started', async () => {
  const child = await interrupt(async ({ boot, say, stayAlive }) => {
    await boot()
    process.on('SIGTERM', () => setTimeout(() => say('saved'), 2000)).on('SIGTERM', () => process.exit(0))
    stayAlive()
    say('ready')
  })
  expect(child).toMatchObject({ code: 0, records: [{ cut: ['a timer of a signal listener'] }] })
})

test('a listener that exits with nothing left undone gets no record', async () => {
  const child = await interrupt(async ({ boot, say, stayAlive, turn }) => {
    await boot()
    process.on(
      'SIGTERM',
      () => (setTimeout(() => process.exit(9), 100_000), turn().then(() => setTimeout(() => process.exit(0)))),
    )
    stayAlive()
    say('ready')
  })
  expect(child).toMatchObject({ code: 0, stderr: '' })
})

describe.each([
  ['SIGHUP', 129],
  ['SIGUSR2', 140],
])('%s', (signal, code) => {
  async function reloads({ boot, require, say, saysOutcome, stayAlive }, { signal, shutdown, listener }) {
    ;(await boot({ handlers: [], shutdown })).terminating(saysOutcome)
    if (listener === 'own') process.on(signal, () => say('reloaded'))
    if (listener === 'signal-exit') require('signal-exit').onExit(() => {})
    stayAlive()
    say('ready')
  }

  test('is left to a program that listens for it', async () => {
    const child = start(reloads, { data: { signal, listener: 'own' } })
    await child.printed('ready')
    for (const printed of ['reloaded', 'reloaded\nreloaded']) await (child.kill(signal), child.printed(printed))
    expect(await child.kill()).toMatchObject({
      code: 143,
      lines: ['ready', 'reloaded', 'reloaded', 'terminating signal false'],
    })
  })

  test.each([
    ['does not', {}],
    ['only uses signal-exit', { listener: 'signal-exit' }],
    ['names it in shutdown.signals', { listener: 'own', shutdown: { signals: [signal, 'SIGBREAK'] } }],
  ])('gracefully ends a program that %s', async (_, data) => {
    const child = await interrupt(reloads, { signal, data: { signal, ...data } })
    expect([child.code, child.lines.at(-1), child.stderr]).toEqual([code, 'terminating signal false', ''])
  })
})
