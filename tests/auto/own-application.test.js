import { expect, test } from 'vitest'
import { request, startServer } from '../support/http.js'
import { AUTO, ON, runGuest, startGuest } from './guest.js'

test.each([
  { attaches: true, isEquipped: true },
  { attaches: false, isEquipped: true },
  { attaches: false, isEquipped: false },
])("the program's own application takes over, for one report and one rollback: %o", async (data) => {
  const child = startGuest(
    async (kit, { attaches, isEquipped }) => {
      const answers = (_, { http }) => {
        http.respond({ status: 418 })
        return true
      }
      const app = await kit.boot({
        app: { providers: isEquipped && !attaches ? [kit.HttpServiceProvider] : [] },
        handlers: isEquipped ? [kit.RollsBackTransactions, answers] : [answers],
        shutdown: { signalExitCode: 7 },
      })
      const server = kit.require('node:http').createServer(async () => {
        kit.trackTransaction({ rollback: () => kit.say('rollback') })
        kit.fail('boom')
      })
      await kit.listen(attaches ? kit.attach(app, server) : server)
    },
    { data },
  )
  const { status } = await request((await child.printed(/port (\d+)\n/))[1], '/')
  await child.kill()
  expect([status, child.lines.slice(1), child.code, child.records]).toMatchObject([
    418,
    ['rollback'],
    7,
    [{ message: 'boom' }],
  ])
})

test('a request that rejects is answered and reported once, though an application had booted before the guest', async () => {
  const program = (kit) => kit.listen(kit.require('node:http').createServer(async () => kit.fail('boom')))
  const child = await startServer(program, { flags: ['--import', '@athenaeum/core-app/register', ...AUTO], env: ON })
  expect((await child.request('/')).status).toBe(500)
  expect(await child.kill()).toMatchObject({ code: 143, records: [{ message: 'boom' }] })
})

test("the guest's deadline does not cut the shutdown of the program's application", async () => {
  const child = startGuest(
    async ({ boot, say, stayAlive }) => {
      const app = await boot({ handlers: [] })
      app.terminating(() => new Promise((resolve) => setTimeout(resolve, 1200)).then(() => say('finished')))
      stayAlive()
      say('ready')
    },
    { config: { shutdown: { timeout: 50 } } },
  )
  await child.printed('ready')
  expect(await child.kill()).toMatchObject({ code: 143, stdout: 'ready\nfinished\n', stderr: '' })
})

test.each([
  ['is on', true, []],
  ['is off', false, []],
  ['comes from /register', undefined, ['--import', '@athenaeum/core-app/register']],
])('an uncaught error is reported once if the application %s', async (_, enabled, flags) => {
  const child = await runGuest(
    async ({ boot, fail }, { enabled }) => {
      if (enabled !== undefined) await boot({ exceptions: { enabled } })
      setImmediate(() => fail('boom'))
    },
    { data: { enabled }, flags },
  )
  expect(child).toMatchObject({ code: 1, records: [{ level: 'fatal', message: 'boom' }] })
})

test('an application that boots during a request lets it finish, and gets the next one', async () => {
  const child = startGuest(({ boot, listen, require, fail }) => {
    const handlers = [(_, { http }) => http?.respond({ status: 418 }) ?? true]
    const route = async ({ url }, response) => {
      if (url === '/fails') fail('boom')
      await boot({ handlers })
      response.end()
    }
    return listen(require('node:http').createServer(route))
  })
  const [, port] = await child.printed(/port (\d+)\n/)
  expect([(await request(port, '/boots')).status, (await request(port, '/fails')).status]).toEqual([200, 418])
  expect(await child.kill()).toMatchObject({ code: 143, records: [{ message: 'boom' }] })
})
