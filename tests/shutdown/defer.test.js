import { describe, expect, test } from 'vitest'
import { interrupt, run, start } from '../support/child.js'
import { startServer } from '../support/http.js'

describe("onSignal: 'defer'", () => {
  test.each(['on', 'once', 'prependOnceListener'])(
    'a program that listens with %s keeps its port, has no deadline, and is cleaned up when it ends',
    async (data) => {
      const server = await startServer(
        async ({ boot, require, say, saysOutcome, serve, told }, method) => {
          const app = (await boot({ shutdown: { onSignal: 'defer', timeout: 10 } })).terminating(saysOutcome)
          process[method]('SIGTERM', async () => {
            // Past the deadline that we would have set.
            await require('timers/promises').setTimeout(900)
            say('still here')
            await told()
            process.stdin.destroy()
            listening.close()
          })
          const listening = await serve(app, (_, res) => res.end(`aborted ${app.signal.aborted}`))
        },
        { data },
      )
      void server.kill()
      await server.printed('still here')
      expect((await server.request('/')).text).toBe('aborted false')
      server.tell()
      await server.printed('terminating')
      expect(server.lines.slice(2)).toEqual(['cleanup process', 'terminating signal false'])
    },
  )

  test.each(['nothing', 'signal-exit', 'a listener that waits to be the last', 'a listener that raises it again'])(
    'we lead if the program has %s',
    async (data) => {
      const child = await interrupt(
        async ({ boot, require, say, saysOutcome, stayAlive }, has) => {
          ;(await boot({ shutdown: { onSignal: 'defer' } })).terminating(saysOutcome)
          const raise = () => process.removeListener('SIGTERM', waits).kill(process.pid)
          const isLast = () => process.listenerCount('SIGTERM') === 1
          const waits = () => isLast() && raise()
          if (has === 'signal-exit') require('signal-exit').onExit(() => {})
          if (has.endsWith('last')) process.on('SIGTERM', waits)
          if (has.endsWith('again')) process.once('SIGTERM', raise)
          stayAlive()
          say('ready')
        },
        { data },
      )
      expect(child).toMatchObject({ code: 143, lines: ['ready', 'cleanup process', 'terminating signal false'] })
    },
  )
})

describe("onUncaught: 'defer'", () => {
  async function fails({ boot, fail, say, turn }, { enabled, listens, way }) {
    const app = await boot({ exceptions: { enabled, onUncaught: 'defer' } })
    app.terminating((_, { ok }) => console.error('ok', ok))
    for (const event of listens)
      process.on(event, (error, origin) => say(event, error.message, typeof origin === 'string' && origin))
    if (way === 'throw') setImmediate(() => fail('boom'))
    else void Promise.reject(new Error('boom'))
    await turn()
    await turn()
    say('survived', app.signal.aborted, process.listenerCount('uncaughtException'))
  }

  test.each([
    ['throw', ['uncaughtException'], 'throw'],
    ['reject', ['uncaughtException'], 'throw'],
    ['reject', ['unhandledRejection'], 'throw'],
    ['reject', ['unhandledRejection', 'uncaughtException'], 'throw'],
    ['reject', ['unhandledRejection', 'uncaughtException'], 'strict'],
    ['reject', [], 'warn'],
    ['reject', [], 'none'],
    ['reject', [], 'warn-with-error-code'],
  ])('a %s, with listeners for %j and the mode %s, goes as it does without us', async (way, listens, mode) => {
    const flags = [`--unhandled-rejections=${mode}`]
    const [without, child] = await Promise.all(
      [false, true].map((enabled) => run(fails, { flags, data: { enabled, listens, way } })),
    )
    expect(without.stdout).toContain('survived false')
    expect(child).toMatchObject({
      code: without.code,
      lines: [...without.lines, 'cleanup process'],
      reports: [{ level: 'error', message: 'boom' }],
      stderr: expect.stringContaining('ok false'),
    })
  })

  test.each([
    ['throw', []],
    ['throw', ['unhandledRejection']],
    ['reject', []],
  ])('we decide on a %s, with listeners for %j', async (way, listens) => {
    const child = await run(fails, { data: { enabled: true, listens, way } })
    expect(child).toMatchObject({
      code: 1,
      reports: [{ level: 'fatal' }],
      lines: expect.arrayContaining(['cleanup process']),
    })
  })

  test('a program that listens only if nobody else does finds nobody', async () => {
    const child = await run(async ({ boot, say }) => {
      await boot({ handlers: [], exceptions: { onUncaught: 'defer' } })
      const taken = ['uncaughtException', 'unhandledRejection'].some((event) => process.listenerCount(event) > 0)
      if (!taken) process.on('unhandledRejection', ({ message }) => say('heard', message))
      void Promise.reject(new Error('boom'))
    })
    expect(child).toMatchObject({ code: 0, lines: ['heard boom'], reports: [{ message: 'boom' }] })
  })

  test('where the program does not listen, a rejection fails its request alone', async () => {
    const server = await startServer(async ({ boot, serve }) => {
      await serve(await boot({ exceptions: { onUncaught: 'defer' } }), (req) => {
        void Promise.reject(req.url === '/text' ? 'plain words' : new Error('boom'))
      })
    })
    for (const path of ['/error', '/text']) expect((await server.request(path)).status).toBe(500)
    expect(await server.kill()).toMatchObject({
      code: 143,
      reports: [
        { message: 'boom', origin: 'unhandledRejection', context: { path: '/error' } },
        { message: expect.stringContaining('plain words'), context: { path: '/text' } },
      ],
    })
  })

  test('a request fails if it was caught in the act, and never on its async context alone', async () => {
    const server = await startServer(async ({ boot, fail, inScope, say, serve }) => {
      const app = await boot({ exceptions: { onUncaught: 'defer' } })
      for (const event of ['uncaughtException', 'unhandledRejection'])
        process.on(event, ({ message }) => say('heard', message))
      await serve(app, (req, res) => {
        if (req.url === '/caught') return process.nextTick(inScope(() => fail('caught')))
        void Promise.reject(new Error('stray'))
        setImmediate(() => fail('timer'))
        setImmediate(() => setImmediate(() => res.end('fine')))
      })
    })
    expect([(await server.request('/context')).text, (await server.request('/caught')).status]).toEqual(['fine', 500])
    await server.kill()
    expect(server.lines.slice(1, -1)).toEqual(['heard stray', 'heard timer', 'heard caught', 'cleanup /caught'])
    expect(server.reports.map(({ message }) => message)).toEqual(['stray', 'timer', 'caught'])
  })
})

describe("listen: 'whenNeeded'", () => {
  async function holds({ boot, require, RollsBackTransactions, say, trackTransaction, turn }, way) {
    const app = await boot({ handlers: [RollsBackTransactions], shutdown: { listen: 'whenNeeded' } })
    const untrack = trackTransaction({ rollback: () => say('rollback') })
    const listensAs = async (count) => {
      while (process.listenerCount('SIGTERM') !== count) await turn()
    }
    await listensAs(1)
    if (way === 'let go') await (untrack(), listensAs(0))
    setInterval(() => app, 1000)
    require('fs').writeSync(1, 'ready\n')
    if (way === 'let go') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
  }

  test('a signal is heard while something is tracked, and kills a busy program once nothing is', async () => {
    expect(await interrupt(holds)).toMatchObject({ code: 143, lines: ['ready', 'rollback'] })
    expect(await interrupt(holds, { data: 'let go' })).toMatchObject({ signal: 'SIGTERM' })
  })

  test('a program with nothing to clean hears beforeExit once', async () => {
    const child = start(async ({ boot, say }) => {
      await boot({ shutdown: { listen: 'whenNeeded' } })
      process.on('beforeExit', () => say('beforeExit'))
    })
    expect(await child.done).toMatchObject({ code: 0, lines: ['beforeExit'] })
  })
})
