import { expect, test } from 'vitest'
import { runGuest, startGuest } from './guest.js'

test("a provider binds the program's own logger", async () => {
  const config = `{
    app: { providers: [{ register: (app) => app.instance('log', { error: (_, message) => console.log(message) }) }] },
  }`
  const child = await runGuest(({ fail }) => fail('password=abc'), { config })
  expect(child).toMatchObject({ code: 1, records: [], lines: ['password=[redacted]'] })
})

const STEPS = `{
  exceptions: { reporters: [{ report() {}, flush: () => console.log('flush') }] },
  app: {
    providers: [{
      boot: (app) => app.draining(() => console.log('draining')).terminating(function close() { console.log('close') }),
    }],
  },
}`

test.each([
  ['has no listener', 143, ['draining', 'close', 'flush'], []],
  ['ends by itself', 0, ['own', 'draining', 'close', 'flush'], []],
  ['exits', 0, ['own'], [{ skipped: ['the terminating callback close'] }]],
])("what runs of a provider's callbacks at SIGTERM, if the program %s", async (data, code, lines, records) => {
  const child = startGuest(
    ({ say, stayAlive }, way) => {
      const timer = stayAlive()
      const stop = () => (way === 'exits' ? process.exit(0) : clearInterval(timer))
      if (way !== 'has no listener') process.on('SIGTERM', () => setImmediate(() => (say('own'), stop())))
      say('ready')
    },
    { config: STEPS, data },
  )
  await child.printed('ready')
  expect(await child.kill()).toMatchObject({ code, lines: ['ready', ...lines], records })
})
