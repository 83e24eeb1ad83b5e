import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { interrupt, node, run, start } from '../support/child.js'
import { scratch } from '../support/scratch.js'

test.each(['run', 'isolate'])(
  'a signal during synchronous work in %s is seen before anything commits',
  async (data) => {
    const child = await run(
      async ({ boot, require, saysOutcome }, method) => {
        const app = (await boot({ handlers: [] })).terminating(saysOutcome)
        const work = () =>
          require('fs/promises')
            .stat('.')
            .then(() => process.kill(process.pid, 'SIGINT'))
        if (method === 'run') await app.run(work)
        else void app.isolate(() => require('timers/promises').setTimeout(20).then(work))
        await app.terminate()
        await app.destroy()
      },
      { data },
    )
    expect(child).toMatchObject({ code: 130, lines: ['terminating signal false'] })
  },
)

test('a signal during the commit does not turn the status against the outcome', async () => {
  const child = await run(async ({ boot, saysOutcome }) => {
    const app = await boot()
    await app
      .terminating(() => process.kill(process.pid))
      .terminating(saysOutcome)
      .terminate()
  })
  expect(child).toMatchObject({ code: 0, lines: ['terminating finished true'] })
})

test("work that the program's beforeExit listener starts is done before termination, with no deadline", async () => {
  const child = await run(async ({ boot, say, saysOutcome }) => {
    ;(await boot()).terminating(saysOutcome)
    process.once('beforeExit', () => setTimeout(() => say('work'), 50))
  })
  expect(child).toMatchObject({ code: 0, lines: ['work', 'terminating finished true'] })
})

test('a beforeExit listener that only prints does not keep the application from terminating', async () => {
  const child = await run(async ({ boot, say, saysOutcome }) => {
    ;(await boot({ shutdown: { onSignal: 'defer' } })).terminating(saysOutcome)
    process.once('beforeExit', () => say('bye'))
  })
  expect(child.lines).toEqual(['bye', 'terminating finished true'])
})

test.each([
  ['a signal', 'signal', [143, 'SIGTERM']],
  ['an error', 'error', [1, 'SIGKILL']],
])('after %s the process ends, though a file read is blocked in the thread pool', async (_, data, endings) => {
  const cwd = scratch()
  execFileSync('mkfifo', [join(cwd, 'pipe')])
  const child = await run(
    async ({ boot, fail, require, say, saysOutcome }, way) => {
      ;(await boot({ handlers: [], shutdown: { timeout: 300 } })).terminating(saysOutcome)
      process.on('exit', () => say('exit'))
      require('fs').readFile('pipe', () => {})
      if (way === 'signal') process.kill(process.pid)
      else fail('boom')
    },
    { cwd, data },
  )
  expect(child.lines).toEqual([`terminating ${data} false`, 'exit'])
  expect(endings).toContain(child.code ?? child.signal)
})

// With these, V8 compiles early and in the background, in a heap that is always near its limit.
const EAGER_V8 = [
  '--invocation-count-for-maglev=5',
  '--minimum-invocations-after-ic-update=2',
  '--no-lazy-feedback-allocation',
  '--no-profile-guided-optimization',
  '--no-incremental-marking',
  '--initial-old-space-size=1',
  '--heap-growing-percent=1',
  '--expose-gc',
]

test.runIf(process.platform === 'linux').each([
  ['a signal', 'signal', 143],
  ["the program's exit", 'exit', 3],
])('after %s the process ends, though V8 is compiling and needs a garbage collection', async (_, data, code) => {
  const known = execFileSync(node, ['--v8-options'], { encoding: 'utf8' })
  const flags = EAGER_V8.filter((flag) => known.includes(`  ${flag.replace(/no-|=.*/, '')} `))
  const child = await run(
    async ({ boot, require, stayAlive }, way) => {
      const body = 's = (s + o.a * 3 + g(o.b)) | 0;'.repeat(100)
      const functions = Array.from({ length: 150 }, (_, n) =>
        require('vm').compileFunction(`let s = ${n}; ${body} return s`, ['o', 'g']),
      )
      const call = new Proxy(Math.abs, {})
      const callAll = () => functions.map((one) => one({ a: 1, b: 2 }, call))
      const heat = () => {
        callAll()
        globalThis.gc()
        globalThis.gc()
        globalThis.ballast = Object.assign([], { length: 650_000 }).fill(0)
        globalThis.gc({ type: 'minor' })
        for (let round = 0; round < 20; round++) callAll()
      }
      await boot()
      stayAlive()
      if (way === 'signal') return process.on('exit', heat).kill(process.pid)
      heat()
      process.exit(3)
    },
    { flags, data },
  )
  expect(child.code).toBe(code)
})

test.each(['run', 'isolate'])('a closed stdout ends a job in %s at once and quietly', async (data) => {
  const child = start(
    async ({ boot, turn }, method) => {
      const app = await boot({ handlers: [], shutdown: { timeout: 600_000 } })
      await app[method](async () => {
        for (;;) await turn(console.log('row'))
      })
    },
    { data },
  )
  await child.printed('row')
  child.process.stdout.destroy()
  expect(await child.done).toMatchObject({ code: 141, stderr: '' })
})

test('a program that listens for a closed stdout decides for itself', async () => {
  const child = start(async ({ boot, turn }) => {
    const app = await boot({ handlers: [] })
    let isClosed = false
    process.stdout.on('error', () => (isClosed = true))
    while (!isClosed) await turn(process.stdout.write('row\n'))
    console.error('aborted', app.signal.aborted)
  })
  await child.printed('row')
  child.process.stdout.destroy()
  expect(await child.done).toMatchObject({ code: 0, stderr: 'aborted false\n' })
})

test('a logger that syncs its output on a flush does not fail on a pipe', async () => {
  const child = await run(async ({ boot, require }) => {
    const pino = require('pino')
    const log = pino(pino.destination({ sync: false, minLength: 4096 }))
    await (await boot()).instance('log', log).run(() => log.info('all done'))
  })
  expect(child).toMatchObject({ code: 0, stderr: '', stdout: expect.stringContaining('all done') })
})

test.each(['succeeds', 'fails'])(
  'a job that schedules its successor and %s keeps no earlier job alive',
  async (data) => {
    const child = await run(
      async ({ boot, currentScope, fail, say }, way) => {
        const app = await boot({ handlers: [() => true], exceptions: { levels: [[Error, 'debug']] } })
        const scopes = []
        const poll = () =>
          app.isolate(() => {
            if (scopes.push(new WeakRef(currentScope())) < 50) setImmediate(poll)
            else setImmediate(() => (globalThis.gc(), say(scopes.slice(5, -5).filter((scope) => scope.deref()).length)))
            if (way === 'fails') fail('boom')
          })
        await poll()
      },
      { flags: ['--expose-gc'], data },
    )
    expect(child.lines).toEqual(['0'])
  },
)

describe('with two applications', () => {
  test("terminating one leaves the other's work alone", async () => {
    const child = await run(async ({ boot, fail, RollsBackTransactions, say, trackTransaction }) => {
      const handlers = [RollsBackTransactions, () => true]
      const [one, other] = [await boot({ handlers }), await boot({ handlers })]
      const track = (name) => trackTransaction({ rollback: () => say('rollback', name) })
      const commits = [await other.run(() => track('run')), await other.isolate(() => track('job'))]
      await one.run(() => fail(track('own')))
      commits.push(track('ownerless'))
      await one.terminate()
      await one.destroy()
      for (const commit of commits) commit()
    })
    expect(child).toMatchObject({ lines: ['rollback own'], records: [{ origin: 'run' }] })
  })

  test('the process exits when both have terminated, and an error goes to its owner', async () => {
    const child = await interrupt(async ({ boot, fail, once, require, say, stayAlive }) => {
      const [quick, slow] = [
        await boot({ handlers: [] }),
        await boot({ handlers: [() => true], exceptions: { onUncaught: 'continue' } }),
      ]
      await slow.isolate(() => new Promise(() => setImmediate(() => fail('boom'))))
      void slow.isolate(() =>
        once(quick.signal, 'abort')
          .then(() => require('timers/promises').setTimeout(100))
          .then(() => say('done')),
      )
      stayAlive()
      say('ready')
    })
    expect(child).toMatchObject({ code: 143, lines: ['ready', 'done'], records: [{ message: 'boom' }] })
  })
})

test.each([
  [[], {}, 1],
  [[], { onUncaught: 'defer' }, 1],
  [[], { dontReport: ['DeprecationWarning'] }, 1],
  [['--no-warnings'], {}, 0],
  [['--no-deprecation'], {}, 0],
  [['--disable-warning=OLD1'], {}, 0],
])('with the flags %j and the config %j a warning is printed %i times', async (flags, data, times) => {
  const child = await run(
    async ({ boot }, exceptions) => {
      await boot({ exceptions })
      process.emitWarning('Use the new one', 'DeprecationWarning', 'OLD1')
    },
    { flags, data },
  )
  expect(child.stderr.split('\n').filter((line) => line.includes('Use the new one'))).toHaveLength(times)
})

test('a warning that goes to a log file is printed by Node.js, and so is one after destroy()', async () => {
  const child = await run(async ({ boot, say, turn }) => {
    const app = (await boot()).instance('log', { error: (_, message) => say(message) })
    await turn(process.emitWarning('first'))
    await app.destroy()
    process.emitWarning('second')
  })
  expect([child.lines, child.stderr.match(/Warning: \w+/g)]).toEqual([['first'], ['Warning: first', 'Warning: second']])
})
