import { Application, IoC, token } from '@athenaeum/core-app'
import { currentScope, inScope } from '@athenaeum/exceptions'
import { RollsBackTransactions, trackTransaction } from '@athenaeum/handlers-common'
import { describe, expect, test, vi } from 'vitest'
import { application, fail } from '../support/memory.js'

const boom = new Error('boom')
const listeners = () =>
  [process, process.stdout, process.stderr].map((emitter) =>
    Object.fromEntries(emitter.eventNames().map((name) => [name, emitter.listenerCount(name)])),
  )

describe.each(['run', 'isolate'])('%s', (method) => {
  test('returns what its callback returns, on every call, and boots once', async () => {
    const boot = vi.fn()
    const { app } = application({ app: { providers: [{ boot }] } })
    expect(await Promise.all([app[method]((given) => given === app), app[method](async () => 2)])).toEqual([true, 2])
    expect(await app[method](() => 3)).toBe(3)
    expect(boot).toHaveBeenCalledOnce()
  })

  test('resolves when the exception is handled', async () => {
    const handler = vi.fn(() => true)
    const { app, records } = application({ exceptions: { handlers: [handler] } })
    expect(await app[method](() => fail(boom))).toBeUndefined()
    expect(handler).toHaveBeenCalledExactlyOnceWith(
      boom,
      expect.objectContaining({ origin: method, id: records[0].id }),
    )
    expect(process.exitCode).toBeUndefined()
  })

  test.each([[boom], ['text'], [undefined]])('rejects with the original %o when it is not', async (thrown) => {
    const { app, records } = application()
    await expect(app[method](() => Promise.reject(thrown))).rejects.toBe(thrown)
    expect(records).toHaveLength(1)
  })

  test('with handling off: rethrows, with no listener, handler or report', async () => {
    const before = listeners()
    const handler = vi.fn()
    const { app, records } = application({ exceptions: { enabled: false, handlers: [handler] } })
    await expect(app[method](() => fail(boom))).rejects.toBe(boom)
    app.report(boom)
    expect([handler.mock.calls, records, listeners()]).toEqual([[], [], before])
  })
})

test.each([[boom], ['text']])('%o, rethrown through isolate and run, gives one record', async (thrown) => {
  const { app, records } = application()
  await expect(app.run(() => app.isolate(() => app.isolate(() => fail(thrown))))).rejects.toBe(thrown)
  expect(records).toHaveLength(1)
})

test('report() reports without handling, and not again when the error is thrown', async () => {
  const handler = vi.fn(() => true)
  const { app, records } = application({ exceptions: { handlers: [handler] } })
  await app.isolate(
    () => {
      app.report(boom)
      expect(handler).not.toHaveBeenCalled()
      throw boom
    },
    { jobId: 7 },
  )
  expect(records).toMatchObject([{ origin: 'manual', context: { jobId: 7 } }])
})

test('a failing job cleans up its own scope and no other', async () => {
  const rolledBack = []
  const { app } = application({ exceptions: { handlers: [RollsBackTransactions, () => true] } })
  const track = (name) => trackTransaction({ rollback: () => rolledBack.push(name) })
  const untrackProcess = await app.run(() => track('process'))
  const failed = Promise.withResolvers()
  const good = app.isolate(async () => {
    const untrack = track('good')
    await failed.promise
    untrack()
    return currentScope().kind
  })
  await app.isolate(async () => {
    track('older')
    track('untracked')()
    await new Promise(setImmediate)
    track('newer')
    throw boom
  })
  failed.resolve()
  expect([await good, rolledBack]).toEqual(['job', ['newer', 'older']])
  untrackProcess()
})

test('terminates in order, once, however often it is called', async () => {
  const calls = []
  const provider = (name) => ({
    register: async () => calls.push(`register ${name}`),
    boot(app) {
      calls.push(`boot ${name}`)
      app.terminating(() => calls.push(`callback of ${name}`))
    },
    shutdown: async () => calls.push(`shutdown ${name}`),
  })
  const { app } = application({ app: { providers: [provider('a'), provider('b')] } })
  app.signal.addEventListener('abort', () => calls.push('signal'))
  await app.run()
  app.terminating((given, outcome) => calls.push([given === app, outcome]))
  await Promise.all([app.terminate(), app.terminate()])
  await app.terminate()
  expect(calls).toEqual([
    'register a',
    'register b',
    'boot a',
    'boot b',
    'signal',
    'callback of a',
    'callback of b',
    [true, { reason: 'finished', ok: true }],
    'shutdown b',
    'shutdown a',
  ])
  expect(() => app.terminating(() => {})).toThrow(/would never run/)
})

test.each([
  ['a handled failure of run', 'run', true, false],
  ['a failure of run with handling off', 'run', false, false],
  ['a handled failure of a job', 'isolate', true, true],
])('outcome.ok after %s', async (_, method, enabled, ok) => {
  const callback = vi.fn()
  const { app } = application({ exceptions: { enabled, handlers: [() => true] } })
  await app[method](() => fail(boom)).catch(() => {})
  await app.terminating(callback).terminate()
  expect(callback).toHaveBeenCalledExactlyOnceWith(app, { reason: 'finished', ok })
})

test('with handling off, a step that throws rejects terminate() after the others have run', async () => {
  const shutdown = vi.fn()
  const { app } = application({ exceptions: { enabled: false }, app: { providers: [{ shutdown }] } })
  await app.run()
  await expect(app.terminating(() => fail(boom)).terminate()).rejects.toBe(boom)
  expect(shutdown).toHaveBeenCalledOnce()
})

test('destroy removes every listener and binding', async () => {
  const before = listeners()
  const { app } = application({ exceptions: { crashRecords: 'runs' } })
  await app.run()
  expect(listeners()).not.toEqual(before)
  expect(IoC.make('log')).toBe(app.make('log'))
  await app.destroy()
  expect([listeners(), app.tryMake('log'), IoC.tryMake('log')]).toEqual([before, undefined, undefined])
  expect(() => IoC.make('log')).toThrow(/no application is running/)
})

test('await using terminates and destroys', async () => {
  const callback = vi.fn()
  {
    await using app = application().app
    await app.terminating(callback).run()
  }
  expect(callback).toHaveBeenCalledOnce()
  expect(IoC.tryMake('log')).toBeUndefined()
})

test('a provider may call isolate and run as it boots', async () => {
  let results
  const boot = async (app) => (results = [await app.isolate(() => 1), await app.run(() => 2)])
  await application({ app: { providers: [{ boot }] } }).app.run()
  expect(results).toEqual([1, 2])
})

describe('the container', () => {
  test('is keyed by string, class or token', () => {
    const app = new Application()
    const Port = token('port')
    app
      .bind('fresh', () => ({}))
      .singleton(Map, (container) => new Map([['port', container.make(Port)]]))
      .instance(Port, 0)
    expect(app.make('fresh')).not.toBe(app.make('fresh'))
    expect(app.make(Map)).toBe(app.make(Map))
    expect([app.make(Map).get('port'), app.tryMake(Port), app.tryMake(token('port'))]).toEqual([0, 0, undefined])
  })

  test('names an unknown key, a circle and a bad factory', () => {
    const app = new Application().singleton('a', () => app.make('b')).bind('b', () => app.make('a'))
    expect(() => app.make('c')).toThrow(/Nothing is bound to "c".*"a", "b"/)
    expect(() => app.tryMake('a')).toThrow(/"a" -> "b" -> "a"/)
    expect(() => app.singleton('d', 5)).toThrow(/factory for "d" must be a function, but it is 5/)
    expect(() => app.make(undefined)).toThrow(/container key must be a string, a class or a token/)
  })
})

test('terminate() from outside a pending run gives an outcome that is not ok', async () => {
  const callback = vi.fn()
  const { app } = application()
  await app.run()
  void app.run(() => new Promise(() => {}))
  await app.terminating(callback).terminate()
  expect(callback).toHaveBeenCalledExactlyOnceWith(app, { reason: 'finished', ok: false })
})

test('one failure in a nested run goes down the chain once', async () => {
  const handler = vi.fn()
  const { app } = application({ exceptions: { handlers: [handler] } })
  await expect(app.run(() => app.run(() => fail(boom)))).rejects.toBe(boom)
  expect(handler).toHaveBeenCalledOnce()
})

test('an error object that fails run again after it was handled is reported again', async () => {
  const { app, records } = application({ exceptions: { handlers: [() => true] } })
  for (const _ of [1, 2]) await app.run(() => fail(boom))
  expect(records).toHaveLength(2)
})

test('a report before the boot follows the inline config', () => {
  const { app, records } = application({ exceptions: { redact: { keys: ['iban'] } } })
  app.report(new Error('iban=DK50'))
  expect(records).toMatchObject([{ message: 'iban=[redacted]' }])
})

test('isolate with rethrow reports and cleans up once, and rejects though a handler handled it', async () => {
  const rollback = vi.fn()
  const { app, records } = application({ exceptions: { handlers: [RollsBackTransactions, () => true] } })
  const job = () => (trackTransaction({ rollback }), fail(boom))
  await app.run(() => expect(app.isolate(job, { id: 7 }, { rethrow: true })).rejects.toBe(boom))
  expect([rollback.mock.calls.length, records]).toMatchObject([1, [{ context: { id: 7 } }]])
  expect(await app.isolate(() => 1, {}, { rethrow: true })).toBe(1)
  await expect(app.isolate(job, {}, { retrow: true })).rejects.toThrow(/options.retrow is not a setting/)
})

test('inScope and draining name a wrong argument', () => {
  expect(() => inScope('next')).toThrow(/inScope\(\) must be a function, but it is the string "next"/)
  expect(() => new Application().draining()).toThrow(/draining\(\) must be a function/)
})
