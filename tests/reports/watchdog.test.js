import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { buildSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { Child, node, run, start } from '../support/child.js'
import { startServer } from '../support/http.js'
import { scratch } from '../support/scratch.js'

const BLOCKED = 'ERR_EVENT_LOOP_BLOCKED'
const blocks = (child) => child.reports.filter(({ err }) => err.code === BLOCKED)

describe.each(['an endless loop', 'a runaway regular expression'])('%s', (kind) => {
  test.each(['request', 'timer', 'promise'])('in a %s is reported, and a signal ends it', async (place) => {
    const child = await startServer(
      async ({ boot, require, serve, trackFileLock, turn }, { kind, place }) => {
        const app = await boot({ exceptions: { watchdog: 300 }, shutdown: { timeout: 100 } })
        function priceBasket() {
          require('node:fs').writeFileSync('lock', '')
          trackFileLock('lock')
          if (kind === 'an endless loop') for (;;);
          // oxlint-disable-next-line redos/no-vulnerable -- it is here to block the event loop
          ;/^(a+)+$/.test(`${'a'.repeat(64)}b`)
        }
        const ways = {
          request: priceBasket,
          timer: () => setTimeout(priceBasket),
          promise: () => turn().then(priceBasket),
        }
        await serve(app, ways[place])
      },
      { data: { kind, place } },
    )
    child.request('/basket').catch(() => {})
    await child.printed('priceBasket', 'stderr')
    await child.kill()
    const found = blocks(child).filter(({ err }) => err.stack.includes('priceBasket'))
    expect(found).toMatchObject([
      { level: 'error', origin: 'watchdog', context: { path: '/basket' } },
      { level: 'fatal', context: { path: '/basket' }, message: expect.stringContaining('shutdown deadline') },
    ])
    expect(found[0].err.stack.split('\n')[1]).toMatch(/priceBasket|RegExp/)
    expect([child.code, existsSync(join(child.cwd, 'lock'))]).toEqual([1, false])
  })
})

/** Blocks in a job until the test creates the file `go`, once for each round. */
async function blocksUntilReleased({ boot, require, say, turn }, { rounds = 1, linger = 0, ...config } = {}) {
  const fs = require('node:fs')
  const app = await boot({ ...config, handlers: [], exceptions: { watchdog: 200 } })
  if (config.shutdown?.onSignal) process.on('SIGTERM', () => say('own listener'))
  for (let round = 1; round <= rounds; round++) {
    await app.isolate(
      function crunch() {
        void Promise.resolve().then(() => say('microtask'))
        ;/(\w+)@(\w+)/.test('ada@shop')
        while (!fs.existsSync(`go${round}`));
        for (const end = Date.now() + linger; Date.now() < end; );
        say('finished', RegExp.$1, RegExp.$2)
      },
      { round },
    )
    await new Promise((resolve) => setTimeout(resolve, 100))
    await turn()
  }
}

async function release(child, round, meanwhile) {
  await child.printed(`"round":${round}`, 'stderr')
  meanwhile?.()
  writeFileSync(join(child.cwd, `go${round}`), '')
}

const roundsOf = (child) => blocks(child).flatMap(({ context }) => context?.round ?? [])

test('each block is reported once, with its job, and the program goes on as it would have', async () => {
  const child = start(blocksUntilReleased, { data: { rounds: 2, linger: 600 } })
  await release(child, 1)
  await release(child, 2)
  await child.done
  expect(roundsOf(child)).toEqual([1, 2])
  expect(child.lines).toEqual(['finished ada shop', 'microtask', 'finished ada shop', 'microtask'])
  expect([child.code, child.stderr.trim().split('\n').length]).toEqual([0, child.records.length])
})

test('a block that ends before the deadline is followed by the usual shutdown', async () => {
  const child = start(blocksUntilReleased, { data: { linger: 700 } })
  await release(child, 1, () => child.process.kill())
  await child.done
  expect([child.code, child.lines[0], roundsOf(child)]).toEqual([143, 'finished ada shop', [1]])
})

test('a signal that is left to the program starts no deadline', async () => {
  const child = start(blocksUntilReleased, { data: { linger: 1500, shutdown: { onSignal: 'defer', timeout: 100 } } })
  await release(child, 1, () => child.process.kill())
  await child.done
  expect([child.code, child.lines]).toEqual([0, ['finished ada shop', 'microtask', 'own listener']])
})

test('a second signal ends a blocked process without waiting for the deadline', async () => {
  const child = start(blocksUntilReleased, { data: { shutdown: { timeout: 1e9 } } })
  await child.printed('"round":1', 'stderr')
  const repeat = setInterval(() => child.process.kill('SIGINT'), 300)
  await child.done.finally(() => clearInterval(repeat))
  expect(blocks(child).at(-1).level).toBe('fatal')
})

test('a block that begins during shutdown meets its deadline, however long a block may be', async () => {
  const child = await run(async ({ boot, fail }) => {
    const app = await boot({ exceptions: { watchdog: 1e9 }, shutdown: { timeout: 100 } })
    app.terminating(function saveAll() {
      for (;;);
    })
    setTimeout(() => fail('Crashed'))
  })
  expect(blocks(child)).toMatchObject([{ level: 'fatal', err: { stack: expect.stringContaining('saveAll') } }])
  expect(child.code).toBe(1)
})

test('a block in native code is told of at once, and killed at the deadline', async () => {
  const child = start(async ({ boot, require }) => {
    await boot({ exceptions: { watchdog: 100 }, shutdown: { timeout: 100 } })
    require('node:crypto').pbkdf2Sync('a', 'b', 2 ** 31 - 1, 64, 'sha512')
  })
  await child.printed('blocked in native code', 'stderr')
  await child.kill()
  expect([child.signal, child.records.at(-1).level]).toEqual(['SIGKILL', 'fatal'])
})

test('a signal whose listeners are gone ends the process as it would without the watchdog', async () => {
  const child = start(async ({ boot, require, stayAlive }) => {
    await boot({ exceptions: { watchdog: 100 } })
    stayAlive()
    // The report shows that the watcher is running.
    while (!require('node:fs').existsSync('go'));
    process.removeAllListeners('SIGTERM').kill(process.pid, 'SIGTERM')
  })
  await child.printed(BLOCKED, 'stderr')
  writeFileSync(join(child.cwd, 'go'), '')
  expect((await child.done).signal).toBe('SIGTERM')
})

test('it stays quiet under a debugger', async () => {
  const child = await run(
    async ({ boot }) => {
      await boot({ exceptions: { watchdog: 50 } })
      for (const end = Date.now() + 1000; Date.now() < end; );
    },
    { flags: ['--inspect=127.0.0.1:0'] },
  )
  expect([child.code, child.records]).toEqual([0, []])
})

test('it stays quiet after a suspend', async () => {
  const child = start(async ({ boot, say, told }) => {
    await boot({ exceptions: { watchdog: 1000 } })
    // Busy, so that a false alarm would find code to blame.
    const work = setInterval(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200))
    setTimeout(() => say('ready'), 500)
    await told()
    setTimeout(clearInterval, 500, work)
  })
  await child.printed('ready')
  child.process.kill('SIGSTOP')
  await sleep(2000)
  child.process.kill('SIGCONT')
  child.tell()
  expect([(await child.done).code, child.records]).toEqual([0, []])
})

test('its thread runs only when asked for, preloads nothing, and ends with the application', async () => {
  const files = {
    'preload.cjs': "require('node:fs').appendFileSync('preloads', 'x')",
    'preload.mjs': "import fs from 'node:fs'; fs.appendFileSync('preloads', 'y')",
  }
  const child = await run(
    async ({ boot, once, say, stayAlive }) => {
      const workers = []
      process.on('worker', (worker) => workers.push(worker))
      await (await boot()).destroy()
      const app = await boot({ exceptions: { watchdog: 1e6 } })
      const alive = stayAlive()
      await new Promise(setImmediate)
      await once(workers[0], 'online')
      await Promise.all([once(workers[0], 'exit'), app.destroy()])
      clearInterval(alive)
      say(workers.length)
    },
    { files, flags: ['--import', './preload.mjs'], env: { NODE_OPTIONS: '--require ./preload.cjs' } },
  )
  expect([child.lines, readFileSync(join(child.cwd, 'preloads'), 'utf8')]).toEqual([['1'], 'xy'])
})

test.each(['cjs', 'esm'])('it works in a minified %s bundle', async (format) => {
  const cwd = scratch({
    'main.js': `import { Application } from '@athenaeum/core-app'
      const config = { exceptions: { enabled: true, watchdog: 100 }, shutdown: { timeout: 100 } }
      new Application({ config }).run(() => { for (;;); })`,
  })
  const outfile = join(cwd, format === 'cjs' ? 'out.cjs' : 'out.mjs')
  const entryPoints = [join(cwd, 'main.js')]
  buildSync({ entryPoints, outfile, format, bundle: true, platform: 'node', minify: true, keepNames: true })
  const child = new Child(node, [outfile], { cwd })
  await child.printed(BLOCKED, 'stderr')
  await child.kill()
  expect(blocks(child).map(({ level }) => level)).toEqual(['error', 'fatal'])
})

test('a limit that is no number of milliseconds stops the start', async () => {
  const { stderr } = await run(({ boot }) => boot({ exceptions: { watchdog: true } }))
  expect(stderr).toContain('exceptions.watchdog must be a whole number')
})

test.each(['in the same function', 'in the next job'])(
  'a second block that follows straight on, %s, is named too',
  async (data) => {
    const child = start(
      async ({ boot, require }, where) => {
        const app = await boot({ exceptions: { watchdog: 200 } })
        const { existsSync } = require('node:fs')
        function slow() {
          while (!existsSync('go'));
        }
        function endless() {
          for (;;);
        }
        if (where === 'in the same function') return app.isolate(() => (slow(), endless()))
        await app.isolate(slow)
        await app.isolate(endless)
      },
      { data },
    )
    await child.printed('at slow', 'stderr')
    writeFileSync(join(child.cwd, 'go'), '')
    await child.printed('at endless', 'stderr')
    const stacks = blocks(await child.kill('SIGKILL')).map(({ err }) => /at (slow|endless)/.exec(err.stack)?.[1])
    expect(stacks.filter(Boolean)).toEqual(['slow', 'endless'])
  },
)

test('a blocked cluster worker writes its record and removes its lock before its primary kills it', async () => {
  const child = start(async ({ boot, require, say, trackFileLock }) => {
    await boot({ handlers: [], exceptions: { watchdog: 200 }, shutdown: { timeout: 1500 } })
    const cluster = require('node:cluster')
    if (cluster.isPrimary) return cluster.fork().on('exit', (code, signal) => say('exit', code ?? signal))
    require('node:fs').writeFileSync('lock', '')
    trackFileLock('lock')
    setTimeout(function endless() {
      for (;;);
    })
  })
  await child.printed('endless', 'stderr')
  await child.kill()
  expect(blocks(child).at(-1)).toMatchObject({ level: 'fatal', err: { stack: expect.stringContaining('endless') } })
  expect([child.lines, child.code, existsSync(join(child.cwd, 'lock'))]).toEqual([['exit 1'], 1, false])
})
