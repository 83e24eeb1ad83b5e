import { expect, test, vi } from 'vitest'
import { run } from '../support/child.js'
import { startServer } from '../support/http.js'
import { application, fail } from '../support/memory.js'

test('prepare is awaited once at boot, with app.debug', async () => {
  const calls = []
  const handler = {
    prepare: (settings) => new Promise(setImmediate).then(() => void calls.push(settings)),
    handle: () => true,
  }
  const { app } = application({ app: { debug: true }, exceptions: { handlers: [handler] } })
  await app.run(() => calls.push('run'))
  await app.run(() => fail(new Error('boom')))
  expect(calls).toEqual([{ debug: true }, 'run'])
})

test('a handler is told its time limit, the debug switch, the redacted error, and whether termination has begun', async () => {
  const seen = []
  const handler = (_, context) => seen.push({ ...context, message: context.serialize().message }) > 0
  const { app } = application({ app: { debug: true }, exceptions: { handlers: [handler] } })
  const job = () => app.isolate(() => fail(new Error('password=abc')))
  await job()
  await app.draining(job).terminate()
  expect(seen).toMatchObject([
    { terminating: false, timeLimit: 5000, debug: true, printed: false, message: 'password=[redacted]' },
    { terminating: true },
  ])
})

test("dontReport matches an error's name, and a predicate gets the context", async () => {
  const predicate = vi.fn((_, { origin }) => origin === 'isolate')
  const { app, records } = application({
    exceptions: { handlers: [() => true], dontReport: ['RangeError', predicate] },
  })
  await app.run(() => fail(new RangeError('by name')))
  await app.isolate(() => fail(new Error('by origin')))
  await app.run(() => fail(new Error('loud')))
  expect(records.map(({ message }) => message)).toEqual(['loud'])
})

test('a job that a request starts is outside that request', async () => {
  const server = await startServer(async ({ boot, fail, inScope, say, serve }) => {
    const handler = (_, { origin, runningInConsole, http }) => (say(origin, runningInConsole, Boolean(http)), true)
    const app = await boot({ handlers: [handler] })
    await serve(app, () => app.isolate(() => fail('job')).then(inScope(() => fail('request'))))
  })
  await server.request('/')
  expect((await server.kill()).lines.slice(1)).toEqual(['isolate true false', 'request false true'])
})

test.each([true, false])("beside a logger of the program's own, the last resort prints: %s", async (print) => {
  const child = await run(
    async ({ boot, fail, LastResortExceptionHandler }, print) => {
      const app = await boot({ handlers: [new LastResortExceptionHandler({ print })] })
      await app.instance('log', { error() {} }).run(() => fail('boom'))
    },
    { data: print },
  )
  expect([child.code, child.stderr.includes('Error: boom')]).toEqual([1, print])
})
