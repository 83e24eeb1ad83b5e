import fc from 'fast-check'
import { expect, test } from 'vitest'
import { interrupt, loadOf, run, start } from '../support/child.js'

test('a second error during termination is reported, does not cut it short, and stops later commits', async () => {
  const child = await run(async ({ boot, fail, say, saysOutcome, turn }) => {
    const app = await boot()
    app.terminating(async () => {
      process.nextTick(() => fail('second'))
      await turn()
      say('first done')
    })
    app.terminating(saysOutcome)
  })
  expect(child).toMatchObject({ code: 1, reports: [{ message: 'second' }] })
  expect(child.lines.filter((line) => !line.startsWith('cleanup'))).toEqual([
    'first done',
    'terminating finished false',
  ])
})

test('a callback that is registered during termination runs', async () => {
  const child = await run(async ({ boot, say }) => {
    const app = await boot({ app: { providers: [{ shutdown: (app) => app.terminating(() => say('from provider')) }] } })
    app.terminating(() => app.terminating(() => say('from callback')))
  })
  expect(child).toMatchObject({ code: 0, lines: ['from callback', 'from provider'] })
})

test.each(['callback', 'handler', 'job', 'run'])(
  'terminate() and destroy() from a %s do not deadlock',
  async (data) => {
    const child = await run(
      async ({ boot, fail, say, turn }, place) => {
        const stop = async () => {
          await turn()
          await app.terminate()
          await app.destroy()
          say('returned')
          return true
        }
        const app = await boot({ handlers: [stop] })
        if (place === 'callback') app.terminating(stop)
        if (place === 'handler') await app.isolate(() => fail('boom'))
        if (place === 'job') await app.isolate(stop)
        if (place === 'run') await app.run(stop)
        await app.terminate()
        say('terminated')
      },
      { data },
    )
    expect(child).toMatchObject({ code: 0, lines: ['returned', 'terminated'] })
    expect(child.records).toHaveLength(data === 'handler' ? 1 : 0)
  },
)

test('a handler that hangs outside termination is bounded, with nothing else holding the loop', async () => {
  const child = await run(async ({ boot, fail, never, say }) => {
    const app = await boot({ handlers: [never, () => true], exceptions: { handlerTimeout: 50 } })
    await app.run(() => fail('boom'))
    say('went on')
  })
  expect(child).toMatchObject({
    code: 0,
    lines: ['went on'],
    reports: [{}, { err: { handler: 'never', cause: { code: 'ERR_TIMED_OUT' } } }],
  })
})

test('a step that fails keeps the code that the program set', async () => {
  const child = await run(async ({ boot, fail }) => {
    const app = await boot()
    process.exitCode = 4
    await app.terminating(() => fail('no')).terminate()
  })
  expect(child.code).toBe(4)
})

test('a job that terminate() has to cut off is rolled back, and the outcome is not ok', async () => {
  const child = await run(async ({ boot, never, say, saysOutcome }) => {
    const app = await boot({ shutdown: { drainTimeout: 20 } })
    app.isolate(never).catch((error) => say(error.code))
    await app.terminating(saysOutcome).terminate()
  })
  expect(child).toMatchObject({ code: 1, lines: ['cleanup job', 'ERR_CUT_OFF', 'terminating finished false'] })
})

test('a cleanup handler behind one that handles still runs before the callbacks', async () => {
  const child = await run(async ({ boot, fail, SaysCleanup, saysOutcome }) => {
    const app = await boot({ handlers: [() => true, SaysCleanup] })
    app.terminating(saysOutcome)
    setTimeout(() => fail('boom'))
  })
  expect(child.lines).toEqual(['cleanup process', 'terminating error false'])
})

test('reporters are flushed and the count of a flood is written, though one reporter hangs', async () => {
  const child = await interrupt(async ({ boot, never, say, stayAlive }) => {
    const reporters = [never, { report() {}, flush: () => say('flushed') }]
    const app = await boot({ exceptions: { reporters }, shutdown: { timeout: 400 } })
    for (let index = 0; index < 8; index++) app.report(new Error('alike'))
    stayAlive()
    say('ready')
  })
  expect(child.lines).toContain('flushed')
  expect(child.records.slice(5)).toMatchObject([
    { suppressed: 3 },
    { message: 'The reporter never could not be flushed' },
  ])
})

async function mixedSteps(
  { attach, boot, CleanupHandler, fail, never, once, require, say, stayAlive, turn },
  { trigger, cleanups, callbacks, providers, listeners = [], leftBehind = [] },
) {
  const act = (name, behaviour) => {
    say(name)
    return {
      pass() {},
      async: turn,
      throw: () => fail(name),
      reject: () => turn().then(() => fail(name)),
      hang: never,
    }[behaviour]()
  }
  const named = (name, value) => Object.defineProperty(value, 'name', { value: name })
  const app = await boot({
    shutdown: { timeout: listeners.length + leftBehind.length > 0 ? 600_000 : 300 },
    handlers: cleanups.map((behaviour, index) =>
      named(
        `cleanup${index}`,
        class extends CleanupHandler {
          cleanup() {
            return act(`cleanup${index}`, behaviour)
          }
        },
      ),
    ),
    app: {
      providers: providers.map((behaviour, index) =>
        named(
          `provider${index}`,
          class {
            shutdown() {
              return act(`provider${index}`, behaviour)
            }
          },
        ),
      ),
    },
  })
  for (const [index, behaviour] of callbacks.entries())
    app.terminating(named(`callback${index}`, () => act(`callback${index}`, behaviour)))
  const works = {
    sync: (done) => done(),
    timer: (done) => setTimeout(() => done(), 60),
    file: (done) => require('node:fs').writeFile('out', 'x'.repeat(1e6), done),
    promise: (done) =>
      turn()
        .then(() => require('node:timers/promises').setTimeout(30))
        .then(done),
  }
  for (const [index, work] of listeners.entries()) {
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => works[work](() => say(`listener${index}`)))
  }
  if (leftBehind.length > 0) {
    const http = require('node:http')
    const leave = () => leftBehind.forEach((work, index) => works[work](() => say(`left${index}`)))
    const server = attach(
      app,
      http.createServer((_, res) => leave(res.end())),
    ).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const [response] = await once(
      http.get({ host: '127.0.0.1', port: server.address().port, agent: false }),
      'response',
    )
    await once(response.resume(), 'close')
    server.unref()
  }
  if (trigger === 'terminate') await app.terminate()
  if (trigger === 'throw') setTimeout(() => fail('trigger'))
  if (trigger === 'reject') void Promise.reject(new Error('trigger'))
  if (trigger.startsWith('SIG')) {
    stayAlive()
    process.kill(process.pid, trigger)
  }
}

const STATUSES = { empty: 0, terminate: 0, throw: 1, reject: 1, SIGTERM: 143, SIGINT: 130 }
const upToThree = (...choices) => fc.array(fc.constantFrom(...choices), { maxLength: 3 })

function plans(behaviours, more) {
  const steps = upToThree(...behaviours)
  const trigger = fc.constantFrom(...Object.keys(STATUSES))
  return fc.record({ trigger, cleanups: steps, callbacks: steps, providers: steps, ...more })
}

async function expectPlanToHold(plan) {
  const list = (kind, behaviours = []) =>
    behaviours.map((behaviour, index) => ({ name: kind + index, fails: !['pass', 'async'].includes(behaviour) }))
  const work = [
    ...list('left', plan.leftBehind),
    ...(plan.trigger.startsWith('SIG') ? list('listener', plan.listeners) : []),
  ]
  const expected = [
    ...(STATUSES[plan.trigger] === 0 ? [] : list('cleanup', plan.cleanups)),
    ...list('callback', plan.callbacks),
    ...list('provider', plan.providers).reverse(),
  ]
  const failing = expected.filter(({ fails }) => fails).map(({ name }) => name)
  const child = await start(mixedSteps, { data: plan }).done
  expect(child.lines.slice(0, work.length).sort()).toEqual(work.map(({ name }) => name))
  expect(child.lines.slice(work.length)).toEqual(expected.map(({ name }) => name))
  expect(child.reports.flatMap(({ message }) => /(\w+) failed$/.exec(message)?.[1] ?? [])).toEqual(failing)
  expect(child.code).toBe(failing.length > 0 ? 1 : STATUSES[plan.trigger])
}

const RUNS = loadOf({ quick: 10, full: 30 })

test('for any mix of steps and triggers: each starts once and in order, each failure is named, and the status is right', async () => {
  const mixes = plans(['pass', 'pass', 'async', 'async', 'throw', 'reject', 'hang'])
  await fc.assert(fc.asyncProperty(mixes, expectPlanToHold), { seed: 3, numRuns: RUNS })
})

test("the same holds with the program's own listeners and pending work, which all finish before the first step", async () => {
  const work = upToThree('sync', 'timer', 'file', 'promise')
  const mixes = plans(['pass', 'async', 'throw', 'reject'], { listeners: work, leftBehind: work })
  await fc.assert(fc.asyncProperty(mixes, expectPlanToHold), { seed: 5, numRuns: RUNS })
})
