import { inherits } from 'node:util'
import vm from 'node:vm'
import {
  BaseExceptionHandler,
  CleanupHandler,
  CompositeExceptionHandler,
  currentScope,
  ErrorException,
  Scope,
} from '@athenaeum/exceptions'
import { expect, test, vi } from 'vitest'
import { capture, composite, fail } from '../support/memory.js'

class OutOfStock extends Error {}
class LastCopyGone extends OutOfStock {}

test('reports first, then tries handlers in order until one returns exactly true', async () => {
  const calls = []
  const step = (name, result) => () => {
    calls.push(`${name} after ${records.length} report`)
    return result
  }
  const { handler, records } = composite({
    handlers: [
      step('truthy', 1),
      step('async false', Promise.resolve(false)),
      step('async true', Promise.resolve(true)),
      step('late', true),
    ],
  })
  expect(await handler.handle(new Error('boom'))).toBe(true)
  expect(calls).toEqual(['truthy after 1 report', 'async false after 1 report', 'async true after 1 report'])
  expect(records).toMatchObject([
    { level: 'error', message: 'boom', id: expect.stringMatching(/^[\da-f]{16}$/), err: { message: 'boom' } },
  ])
})

test('takes classes, instances and functions, and builds classes once, up front', async () => {
  const calls = []
  class Built extends BaseExceptionHandler {
    built = calls.push('built')
    handle() {
      calls.push('class')
      return false
    }
  }
  function Old() {}
  Old.prototype.handle = () => void calls.push('old class')
  const { handler } = composite({
    handlers: [Built, Old, { handle: () => void calls.push('instance') }, () => void calls.push('function')],
  })
  expect(calls).toEqual(['built'])
  expect(await handler.handle(new Error())).toBe(false)
  expect(calls).toEqual(['built', 'class', 'old class', 'instance', 'function'])
})

test('a cleanup handler is awaited and never ends the chain', async () => {
  let cleaned = false
  class Cleans extends CleanupHandler {
    async cleanup() {
      await new Promise(setImmediate)
      cleaned = true
      return true
    }
  }
  const next = vi.fn(() => cleaned)
  expect(await composite({ handlers: [Cleans, next] }).handler.handle(new Error())).toBe(true)
  expect(next).toHaveBeenCalledOnce()
  expect(await new Cleans().handle(new Error(), {})).toBe(false)
})

test('composites nest, with one report and merged dontReport lists', async () => {
  const inner = composite({ handlers: [{ dontReport: [OutOfStock], handle: (error) => error instanceof OutOfStock }] })
  const delegate = composite()
  const last = vi.fn(() => false)
  const { handler, records } = composite({
    handlers: [inner.handler, (error, context) => delegate.handler.handle(error, context), last],
  })
  expect(await handler.handle(new OutOfStock())).toBe(true)
  expect(await handler.handle(new Error('other'))).toBe(false)
  expect(last).toHaveBeenCalledOnce()
  expect([records.length, inner.records.length, delegate.records.length]).toEqual([1, 0, 0])
})

test("a nested composite's own dontReport counts too", async () => {
  const { handler, records } = composite({ handlers: [new CompositeExceptionHandler({ dontReport: [OutOfStock] })] })
  await handler.handle(new OutOfStock())
  expect(records).toEqual([])
})

function LegacyError() {}
inherits(LegacyError, Error)

test.each([
  ['a class', OutOfStock, new OutOfStock()],
  ['a subclass', OutOfStock, new LastCopyGone()],
  ['a function-style class', LegacyError, new LegacyError()],
  ['a code', 'ENOENT', Object.assign(new Error(), { code: 'ENOENT' })],
  ['a numeric code', 11000, Object.assign(new Error(), { code: 11000 })],
  ['a predicate', (error) => error.message === 'quiet', new Error('quiet')],
  [
    'a predicate with a prototype',
    function (error) {
      return error.message === 'quiet'
    },
    new Error('quiet'),
  ],
])('dontReport matches %s, which still goes down the chain', async (_, matcher, error) => {
  const { handler, records } = composite({ handlers: [() => true, { dontReport: [matcher], handle: () => false }] })
  expect(await handler.handle(error)).toBe(true)
  await handler.handle(new TypeError('loud'))
  expect(records.map(({ message }) => message)).toEqual(['loud'])
})

test('a dontReport predicate that throws hides nothing', async () => {
  const { handler, records } = composite({ dontReport: [() => fail(new Error('broken'))] })
  await handler.handle(new Error('real'))
  expect(records).toMatchObject([{ message: 'real' }])
})

test.each([undefined, null, 0, 'text', Symbol('s'), 10n, { a: 1 }, Object.create(null)].map((value) => [value]))(
  'wraps the thrown value %o',
  async (value) => {
    const seen = vi.fn()
    const { handler, records } = composite({ handlers: [seen] })
    await handler.handle(value)
    expect(seen.mock.calls[0][0]).toBeInstanceOf(ErrorException)
    expect(seen.mock.calls[0][0].cause).toBe(value)
    expect(records).toMatchObject([{ err: { name: 'ErrorException' } }])
  },
)

test('an error arrives as itself and is never modified, even from another realm', async () => {
  for (const error of [new Error('plain'), vm.runInNewContext('new TypeError("foreign")')]) {
    const before = Object.getOwnPropertyDescriptors(error)
    const seen = vi.fn()
    await composite({ handlers: [seen] }).handler.handle(error)
    expect(seen.mock.calls[0][0]).toBe(error)
    expect(Object.getOwnPropertyDescriptors(error)).toEqual(before)
  }
})

test.each([
  ['throws', () => fail(new Error('oops')), 'oops'],
  ['rejects', () => Promise.reject(new Error('oops')), 'oops'],
  ['hangs', () => new Promise(() => {}), 'Broken did not finish within 20 ms'],
])('a handler that %s is reported at fatal, and the chain goes on', async (_, behave, message) => {
  class Broken {
    handle = behave
  }
  const { handler, records } = composite({ handlers: [Broken, () => true], handlerTimeout: 20, dontReport: [Error] })
  expect(await handler.handle(new Error('first'))).toBe(true)
  expect(records).toMatchObject([
    {
      level: 'fatal',
      err: { name: 'ExceptionHandlerFailure', handler: 'Broken', cause: { message }, exception: { message: 'first' } },
    },
  ])
})

test('the context has the id of the record, the origin and the scope', async () => {
  let seen
  const { handler, records } = composite({ handlers: [(_, context) => void (seen = [context, currentScope()])] })
  await handler.handle(new Error())
  expect(seen[0]).toMatchObject({
    id: records[0].id,
    origin: 'manual',
    runningInConsole: true,
    http: undefined,
    scope: { kind: 'process' },
  })
  const scope = new Scope('job', { fields: { jobId: 7 } })
  await handler.handle(new Error(), { scope })
  expect(seen[0].scope).toBe(scope)
  expect(seen[1]).toBe(scope)
  expect(records[1]).toMatchObject({ id: scope.id, context: { jobId: 7 } })
})

test('an exception may handle itself, after the cleanup', async () => {
  const calls = []
  class Cleans extends CleanupHandler {
    cleanup() {
      calls.push('cleanup')
    }
  }
  class Independent extends Error {
    handle(context) {
      return calls.push(context.origin) > 0
    }
  }
  expect(await composite({ handlers: [Cleans, () => calls.push('next')] }).handler.handle(new Independent())).toBe(true)
  expect(calls).toEqual(['cleanup', 'manual'])
})

test('with no logger, reports go to stderr', async () => {
  const stderr = capture()
  await new CompositeExceptionHandler().handle(new Error('boom'))
  expect(stderr()).toMatchObject([{ level: 'error', err: { message: 'boom' } }])
})

test.each([
  [{ handlers: [42] }, /handlers\[0\] must be a handler.*but it is 42/],
  [{ handlers: [() => true, undefined] }, /handlers\[1\] must be a handler.*undefined/],
  [{ handlers: [OutOfStock] }, /handlers\[0\] must be a handler.*an instance of OutOfStock/],
  [{ handlers: [class Lazy extends CleanupHandler {}] }, /Lazy.cleanup must be a method/],
  [
    {
      handlers: [
        class Fussy {
          broken = fail(new Error('no key'))
        },
      ],
    },
    /constructor of Fussy threw: no key/,
  ],
  [{ handlers: [{ handle() {}, dontReport: [null] }] }, /handlers\[0\].dontReport\[0\] must be an error class/],
  [{ handler: [] }, /options.handler is not a setting/],
  [{ levels: [[Error, 'loud']] }, /levels\[0\]\[1\] must be one of/],
])('bad options name their cause: %#', (options, message) => {
  expect(() => new CompositeExceptionHandler(options)).toThrow(message)
})

test('a nested composite that overrides handle() is asked', async () => {
  class Declines extends CompositeExceptionHandler {
    handle() {
      return Promise.resolve(false)
    }
  }
  expect(await composite({ handlers: [new Declines({ handlers: [() => true] })] }).handler.handle(new Error())).toBe(
    false,
  )
})
