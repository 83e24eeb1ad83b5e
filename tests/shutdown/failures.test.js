import { expect, test } from 'vitest'
import { run, start } from '../support/child.js'

test('an empty event loop terminates, and keeps the status of the program', async () => {
  const child = await run(async ({ boot, saysOutcome, say }) => {
    const app = await boot()
    app.terminating(saysOutcome)
    await app.run(() => void setTimeout(() => say('work')))
    process.exitCode = 3
  })
  expect(child).toMatchObject({ code: 3, lines: ['work', 'terminating finished true'], stderr: '' })
})

test('terminate() does not exit the process', async () => {
  const child = await run(async ({ boot, say }) => {
    const app = await boot()
    await app.terminate()
    await app.destroy()
    setTimeout(() => say('after'))
  })
  expect(child).toMatchObject({ code: 0, lines: ['after'], stderr: '' })
})

test.each(['timer', 'tick', 'microtask', 'rejection', 'top level', 'null'])(
  'an uncaught failure (%s) is reported, cleaned up once, and exits 1',
  async (data) => {
    const child = await run(
      async ({ boot, fail, SaysCleanup, saysOutcome, stayAlive }, way) => {
        const app = await boot({ handlers: [SaysCleanup, () => true] })
        app.terminating(saysOutcome)
        stayAlive()
        const boom = () => fail('boom')
        if (way === 'timer') setTimeout(boom)
        if (way === 'tick') process.nextTick(boom)
        if (way === 'microtask') queueMicrotask(boom)
        if (way === 'rejection') void Promise.resolve().then(boom)
        if (way === 'top level') boom()
        if (way === 'null') void Promise.reject(null)
      },
      { data },
    )
    expect(child).toMatchObject({
      code: 1,
      lines: ['cleanup process', 'terminating error false'],
      reports: [{ level: 'fatal' }],
    })
  },
)

test('what run() does not handle is reported and cleaned up once on its way out', async () => {
  const child = await run(async ({ boot, fail, say, saysOutcome }) => {
    const app = await boot()
    await app.terminating(saysOutcome).run(() => fail('boom'))
    say('next line')
  })
  expect(child).toMatchObject({
    code: 1,
    lines: ['cleanup process', 'terminating error false'],
    reports: [{ origin: 'run' }],
  })
})

test('the last resort sets status 1 for run and not for isolate, and execution goes on', async () => {
  const child = await run(async ({ boot, fail, say, LastResortExceptionHandler }) => {
    const app = await boot({ handlers: [LastResortExceptionHandler] })
    await app.isolate(() => fail('job'))
    say(process.exitCode ?? 'unset')
    await app.run(() => fail('run'))
    say('next line')
  })
  expect(child).toMatchObject({ code: 1, lines: ['unset', 'next line'] })
})

test('a rejection that run() left behind is known before anything commits', async () => {
  const child = await run(async ({ boot, saysOutcome }) => {
    const app = await boot()
    await app.terminating(saysOutcome).run(() => void Promise.reject(new Error('floating')))
    await app.terminate()
    await app.destroy()
  })
  expect(child).toMatchObject({ code: 1, lines: ['cleanup process', 'terminating error false'] })
})

test.each(['run', 'isolate'])('a %s callback that can never settle is a failure that says so', async (data) => {
  const child = await run(
    async ({ boot, never, saysOutcome }, method) => {
      const app = await boot()
      await app.terminating(saysOutcome)[method](never)
    },
    { data },
  )
  expect(child).toMatchObject({ code: 1, reports: [{ err: { code: 'ERR_NEVER_SETTLED' } }] })
  expect(child.lines.slice(-2)).toEqual(['cleanup process', 'terminating error false'])
})

test("the process's handlers wait for the drain, but its report does not", async () => {
  const child = start(async ({ boot, fail, say, saysOutcome, told }) => {
    const app = await boot()
    app.terminating(saysOutcome)
    void app.isolate(() => told().then(() => say('job done')))
    setTimeout(() => fail('boom'))
  })
  await child.printed('boom', 'stderr')
  child.tell()
  expect(await child.done).toMatchObject({ code: 1, lines: ['job done', 'cleanup process', 'terminating error false'] })
})

test('an uncaught error in a job cleans up that job, and then the process', async () => {
  const child = await run(async ({ boot, fail, SaysCleanup, saysOutcome }) => {
    const app = await boot({ handlers: [SaysCleanup, () => true] })
    await app.terminating(saysOutcome).isolate(() => new Promise(() => setTimeout(() => fail('boom'))), { name: 'job' })
  })
  expect(child).toMatchObject({
    code: 1,
    lines: ['cleanup job', 'cleanup process', 'terminating error false'],
    reports: [{ context: { name: 'job' } }],
  })
})

test("onUncaught: 'continue' lives on after a handled error, with its lock, and ends on an unhandled one", async () => {
  const child = await run(
    async ({ boot, fail, require, RemovesFileLock, SaysCleanup, say, saysOutcome, trackFileLock, turn }) => {
      const fs = require('node:fs')
      const app = await boot({
        handlers: [RemovesFileLock, SaysCleanup, (error) => error.message === 'known'],
        exceptions: { onUncaught: 'continue' },
      })
      app.terminating(saysOutcome)
      fs.writeFileSync('lock', '')
      trackFileLock('lock')
      setImmediate(() => fail('known'))
      await turn()
      await turn()
      say('alive', app.signal.aborted, fs.existsSync('lock'))
      process.on('exit', () => say('lock', fs.existsSync('lock')))
      setImmediate(() => fail('unknown'))
    },
  )
  expect(child).toMatchObject({
    code: 1,
    lines: ['cleanup process', 'alive false true', 'cleanup process', 'terminating error false', 'lock false'],
  })
})

test.each([
  ['was held back', { throttle: { limit: 1 } }, ['error first', 'fatal second', 'error Held back 1 more']],
  ['was played down', { levels: [['Error', 'warn']] }, ['warn first', 'warn second', 'fatal second']],
  ['is not to be reported', { dontReport: ['Error'] }, ['warn Ending on an uncaught Error']],
  ['has its record', {}, ['error first', 'error second']],
])("under onUncaught: 'continue', the log says what ended the process when that %s", async (_, data, records) => {
  const child = await run(
    async ({ boot, fail, turn }, exceptions) => {
      await boot({
        handlers: [(error) => error.message === 'first'],
        exceptions: { ...exceptions, onUncaught: 'continue' },
      })
      for (const message of ['first', 'second']) {
        setImmediate(() => fail(message))
        await turn()
      }
    },
    { data },
  )
  expect(child.code).toBe(1)
  expect(child.records.map(({ level, message }) => `${level} ${message}`)).toEqual(
    records.map((start) => expect.stringContaining(start)),
  )
})

test('an exception that reports itself does so once, and gets a fatal record when it then ends the process', async () => {
  const child = await run(async ({ boot, say }) => {
    await boot({ handlers: [], exceptions: { onUncaught: 'continue' } })
    setImmediate(() => {
      throw Object.assign(new Error('boom'), { report: () => say('reported') })
    })
  })
  expect(child).toMatchObject({ code: 1, lines: ['reported'], reports: [{ level: 'fatal', message: 'boom' }] })
})

test('a fatal error on a dontReport list still leaves a word about why the process ended', async () => {
  const child = await run(async ({ boot, fail }) => {
    await boot({ exceptions: { dontReport: [Error] } })
    setTimeout(() => fail('private'))
  })
  expect(child).toMatchObject({
    code: 1,
    reports: [],
    records: [{ level: 'warn', message: expect.stringContaining('dontReport') }],
  })
})

test('warnings are reported at warn, and those listed are fatal', async () => {
  const child = await run(async ({ boot, say, turn }) => {
    await boot({ exceptions: { fatalWarnings: ['MaxListenersExceededWarning'] } })
    process.emitWarning('old', 'DeprecationWarning')
    await turn()
    say('alive')
    process.emitWarning('leak', 'MaxListenersExceededWarning')
  })
  expect(child).toMatchObject({
    code: 1,
    lines: ['alive', 'cleanup process'],
    reports: [
      { level: 'warn', message: 'old' },
      { level: 'fatal', message: 'leak' },
    ],
  })
})

test.each(['throw', 'strict', 'warn', 'warn-with-error-code', 'none'])(
  '--unhandled-rejections=%s gives one report for each rejection',
  async (mode) => {
    const child = await run(
      async ({ boot }) => {
        await boot()
        void Promise.reject('text')
        void Promise.reject(new Error('error'))
      },
      { flags: [`--unhandled-rejections=${mode}`] },
    )
    expect([child.code, child.reports.length]).toEqual([1, 2])
  },
)

test.each([
  ['a callback calls process.exit(0)', 'exit', 1],
  ['a callback resets process.exitCode', 'reset', 1],
  ['a callback sets a code of its own', 'own', 70],
])('a failure never becomes 0: %s', async (_, data, code) => {
  const child = await run(
    async ({ boot, fail }, way) => {
      const app = await boot()
      app.terminating(() => (way === 'exit' ? process.exit(0) : (process.exitCode = way === 'own' ? 70 : 0)))
      setTimeout(() => fail('boom'))
    },
    { data },
  )
  expect(child.code).toBe(code)
})

test("the report is written before the program's own listener can exit", async () => {
  const child = await run(async ({ boot, fail }) => {
    process.on('uncaughtException', () => process.exit(7))
    await boot()
    setTimeout(() => fail('boom'))
  })
  expect(child).toMatchObject({ code: 7, reports: [{ message: 'boom' }] })
})

test('an error after terminate() is still reported and handled, and exits 1', async () => {
  const child = await run(async ({ boot, fail, say, stayAlive, turn }) => {
    const app = await boot({ handlers: [() => turn().then(() => say('handled'))] })
    await app.terminate()
    stayAlive()
    setTimeout(() => fail('late'))
  })
  expect(child).toMatchObject({ code: 1, lines: ['handled'], reports: [{ message: 'late' }] })
})

test('with handling off, an uncaught error is left to Node.js', async () => {
  const child = await run(async ({ boot, fail, saysOutcome }) => {
    const app = await boot({ exceptions: { enabled: false } })
    app.terminating(saysOutcome)
    setTimeout(() => fail('boom'))
  })
  expect(child).toMatchObject({ code: 1, lines: [], records: [], stderr: expect.stringContaining('Error: boom') })
})

test.each(['level', 'throttle', 'equal string'])(
  'an error that ends the process gets a fatal record, despite an earlier %s',
  async (data) => {
    const child = await run(
      async ({ boot, fail, turn }, way) => {
        const app = await boot({
          exceptions: { levels: way === 'level' ? [[Error, 'debug']] : [], throttle: { limit: 1 } },
        })
        const work = () => (way === 'equal string' ? Promise.reject('boom') : fail('boom'))
        await app.isolate(work).catch(() => {})
        await turn()
        await (way === 'equal string' ? work() : app.run(work))
      },
      { data },
    )
    expect([child.code, child.reports.at(-1)]).toMatchObject([1, { level: 'fatal', message: 'boom' }])
  },
)

test('a connection that a reporter opened does not keep later errors from the reporters', async () => {
  const child = await run(async ({ boot, fail, once, require, say }) => {
    const net = require('node:net')
    const echo = net.createServer((socket) => socket.pipe(socket)).listen(0, '127.0.0.1')
    await once(echo, 'listening')
    let shared
    const reporter = ({ message }) => {
      shared ??= net.connect(echo.address().port, '127.0.0.1')
      say(message)
    }
    const app = await boot({ handlers: [], exceptions: { reporters: [reporter] } })
    app.report(new Error('first'))
    shared.on('data', () => fail('second')).write('ping')
  })
  expect(child.lines).toEqual(['first', 'second'])
})
