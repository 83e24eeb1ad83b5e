import { once } from 'node:events'
import { existsSync, openSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run, start } from '../support/child.js'

test('megabytes queued on a slow pipe arrive before the exit', async () => {
  const child = start(async ({ boot, fail }) => {
    const app = await boot({ handlers: [] })
    app.terminating(() => console.error('queued', process.stdout.writableLength > 0))
    process.stdout.write('x'.repeat(5e6))
    setTimeout(() => fail('boom'))
  })
  child.process.stdout.pause()
  await child.printed('queued true', 'stderr')
  child.process.stdout.resume()
  expect([(await child.done).code, child.stdout.length]).toEqual([1, 5e6])
})

test('output arrives when a process manager has sent write() to a file of its own', async () => {
  const child = await run(async ({ boot, require, saysOutcome, stayAlive }) => {
    const file = require('node:fs').createWriteStream('', { fd: 1 })
    process.stdout.write = (...args) => file.write(...args)
    process.stderr.write = () => true
    const app = await boot()
    app.terminating(saysOutcome)
    stayAlive()
    process.kill(process.pid, 'SIGTERM')
  })
  expect(child).toMatchObject({ code: 143, lines: ['cleanup process', 'terminating signal false'] })
})

test('a reader that never reads cannot hold the process', async () => {
  const child = start(async ({ boot }) => {
    await boot({ shutdown: { timeout: 300 } })
    process.stdout.write('x'.repeat(5e6))
    process.kill(process.pid, 'SIGTERM')
  })
  child.process.stdout.pause()
  expect(await once(child.process, 'exit')).toEqual([1, null])
  await child.printed('The flush of stdout and stderr failed', 'stderr')
})

test('the record of a fatal error is written before anything that may hang', async () => {
  const child = start(async ({ boot, fail }) => {
    const blocks = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
    const app = await boot({ exceptions: { reporters: [blocks] } })
    app.signal.addEventListener('abort', blocks)
    setTimeout(() => fail('boom'))
  })
  await child.printed('\n', 'stderr')
  expect(child.reports).toMatchObject([{ level: 'fatal', message: 'boom' }])
})

test.each([
  ['stdout', 'log'],
  ['stderr', 'error'],
])('a closed %s ends the program quietly, after cleanup', async (stream, data) => {
  const other = stream === 'stdout' ? 'stderr' : 'stdout'
  const child = start(
    async ({ boot, RollsBackTransactions, trackTransaction }, method) => {
      const tell = console[method === 'log' ? 'error' : 'log']
      const app = await boot({ handlers: [RollsBackTransactions] })
      trackTransaction({ rollback: () => tell('rollback') })
      app.terminating((_, { ok }) => tell('ok', ok))
      setInterval(() => console[method]('row'), 1)
    },
    { data },
  )
  await child.printed('row', stream)
  child.process[stream].destroy()
  expect(await child.done).toMatchObject({ code: 141, [other]: 'rollback\nok false\n' })
})

test.each(['fallback', 'provider', 'console'])(
  'a failed write of our own log (%s) never ends a healthy program',
  async (data) => {
    const child = start(
      async ({ boot, LogServiceProvider, say, told, turn }, logger) => {
        const app = await boot({ app: { providers: logger === 'provider' ? [LogServiceProvider] : [] } })
        if (logger === 'console') app.instance('log', console)
        await told()
        for (let index = 0; index < 3; index++) {
          app.report(new Error('lost'))
          if (logger === 'provider') app.make('log').info('lost')
          await turn()
        }
        say('healthy', !app.signal.aborted)
      },
      { data },
    )
    await once(child.process.stderr.destroy(), 'close')
    child.tell()
    expect(await child.done).toMatchObject({ code: 0, lines: ['healthy true'] })
  },
)

test('a job whose output meets a full disk is reported, and does not count as ok', async ({ skip }) => {
  skip(!existsSync('/dev/full'), 'needs /dev/full')
  const child = await run(
    async ({ boot }) => {
      const app = await boot()
      app.terminating((_, { ok }) => console.error('ok', ok))
      console.log('row')
    },
    { stdio: ['pipe', openSync('/dev/full', 'w'), 'pipe'] },
  )
  expect(child).toMatchObject({
    code: 1,
    reports: [{ err: { code: 'ENOSPC' } }],
    stderr: expect.stringContaining('ok false'),
  })
})

test('process.exit() removes locks, keeps the status, and warns once about what could not run', async () => {
  const child = await run(async ({ boot, require, say, trackFileLock, trackTransaction }) => {
    const app = await boot()
    require('node:fs').writeFileSync('lock', '')
    trackFileLock('lock')
    trackTransaction({ rollback: async () => say('rollback') })
    app.terminating(function commit() {
      say('commit')
    })
    process.exit(5)
  })
  expect(child).toMatchObject({
    code: 5,
    lines: [],
    records: [{ level: 'warn', skipped: ['the terminating callback commit', 'the cleanup of a transaction'] }],
  })
  expect(existsSync(join(child.cwd, 'lock'))).toBe(false)
})

test('process.exit() delivers the log records that a full pipe had held up', async () => {
  const child = start(async ({ boot, LogServiceProvider, say }) => {
    const app = await boot({ app: { providers: [LogServiceProvider] } })
    for (let index = 0; index < 3000; index++) app.make('log').info({ index }, 'x'.repeat(200))
    say('backed up', process.stderr.writableLength > 0)
    process.exit(0)
  })
  child.process.stderr.pause()
  await child.printed('backed up true')
  child.process.stderr.resume()
  expect((await child.done).records.map(({ index }) => index)).toEqual(
    Array.from({ length: 3000 }, (_, index) => index),
  )
})

test('after a normal finish, output that is never read makes the status 1', async () => {
  const child = start(async ({ boot }) => {
    const app = await boot({ shutdown: { timeout: 300 } })
    app.terminating(() => process.stdout.write('x'.repeat(5e6)))
  })
  child.process.stdout.pause()
  expect(await once(child.process, 'exit')).toEqual([1, null])
})

test('a callback that leaves a timer running cannot hold the process, and a warning says so', async () => {
  const child = await run(async ({ boot, stayAlive }) =>
    (await boot({ shutdown: { timeout: 300 } })).terminating(stayAlive),
  )
  expect(child).toMatchObject({
    code: 0,
    records: [{ message: expect.stringContaining('still holds the process open') }],
  })
})
