import { createHook } from 'node:async_hooks'
import { CompositeExceptionHandler, Scope } from '@athenaeum/exceptions'
import { expect, test, vi } from 'vitest'
import { capture, composite, fail } from '../support/memory.js'

const alike = (id) => new Error(`No order ${id}`)

test('gives a level to each kind of error', async () => {
  const { handler, records } = composite({
    levels: [
      [RangeError, 'warn'],
      ['E_BAD', 'fatal'],
    ],
  })
  for (const error of [new RangeError(), Object.assign(new Error(), { code: 'E_BAD' }), new Error()])
    handler.report(error)
  expect(records.map(({ level }) => level)).toEqual(['warn', 'fatal', 'error'])
})

test('gathers context from the options, the scope and the exception, and survives a source that throws', async () => {
  const scope = new Scope('job', { fields: { jobId: 2 } })
  const error = Object.assign(new Error(), { context: () => ({ orderId: 3, token: 'x' }) })
  const good = composite({ context: { release: 1 } })
  await good.handler.handle(error, { scope })
  expect(good.records[0].context).toEqual({ release: 1, jobId: 2, orderId: 3, token: '[redacted]' })
  const bad = composite({ context: () => fail(new Error('no user')) })
  await bad.handler.handle(error, { scope: new Scope('job', { fields: scope.fields }) })
  expect(bad.records[0].context).toMatchObject({ contextError: { message: 'no user' }, jobId: 2, orderId: 3 })
})

test.each([
  ['returns nothing', () => {}, 0],
  ['returns false', () => false, 1],
  ['throws', () => fail(new Error()), 1],
  ['rejects later', () => new Promise(setImmediate).then(() => fail(new Error())), 1],
])('an exception whose own report() %s', async (_, report, expected) => {
  const { handler, records } = composite()
  await handler.handle(Object.assign(new Error('own'), { report }))
  await handler.flush()
  expect(records).toHaveLength(expected)
})

test('an error is reported once in a scope, and again in another', async () => {
  const ids = []
  const { handler, records } = composite({ handlers: [(_, { id }) => void ids.push(id)] })
  const error = new Error('shared')
  handler.report(error)
  await handler.handle(error)
  await handler.handle(error, { scope: new Scope() })
  expect(records.map(({ id }) => id)).toEqual(ids)
  expect(new Set(ids).size).toBe(2)
})

test('a flood gives a few records and a count, while handlers run for all and others get through', async () => {
  const ids = new Set()
  const { handler, records } = composite({
    handlers: [(_, { id }) => void ids.add(id)],
    levels: [['E_FATAL', 'fatal']],
  })
  for (let index = 0; index < 100; index++) await handler.handle(alike(index.toString(36)))
  expect([records.length, ids.size]).toEqual([5, 100])
  expect([...ids].at(-1)).toBe(`${records[4].id}-95`)
  await handler.handle(new Error('No order 1'))
  await handler.handle(Object.assign(alike(1), { code: 'E_OTHER' }))
  for (let index = 0; index < 10; index++) await handler.handle(Object.assign(alike(1), { code: 'E_FATAL' }))
  expect(records).toHaveLength(17)
  await handler.flush()
  expect(records.slice(17)).toMatchObject([{ level: 'error', suppressed: 95, id: records[4].id }])
})

test('thrown strings are alike when only their numbers differ', () => {
  const { handler, records } = composite({ throttle: { limit: 1 } })
  for (const text of ['no order 1', 'no order 2f', 'no stock']) handler.report(text)
  expect(records.map(({ message }) => message)).toEqual(['no order 1', 'no stock'])
})

test('the count is written when the window ends, and then errors get through again', async () => {
  let counted
  const summary = new Promise((resolve) => (counted = resolve))
  const error = vi.fn((fields) => fields.suppressed && counted(fields))
  const handler = new CompositeExceptionHandler({
    logger: { error },
    throttle: { limit: 1, window: 10 },
  })
  for (const id of [1, 2, 3]) handler.report(alike(id))
  expect(await summary).toMatchObject({ suppressed: 2 })
  handler.report(alike(4))
  expect(error).toHaveBeenCalledTimes(3)
})

test('the window is a minute by default', () => {
  const { handler } = composite()
  const timers = []
  const hook = createHook({ init: (_id, type, _trigger, timer) => type === 'Timeout' && timers.push(timer) }).enable()
  handler.report(alike(1))
  hook.disable()
  expect(timers).toMatchObject([{ _idleTimeout: 60_000 }])
})

test('the table of kinds is bounded, and loses no count when it fills', () => {
  const { handler, records } = composite({ throttle: { limit: 1 } })
  for (const id of [1, 2]) handler.report(alike(id))
  for (let code = 0; code < 1000; code++) handler.report(Object.assign(alike(0), { code }))
  expect(records.filter(({ suppressed }) => suppressed)).toMatchObject([{ suppressed: 1 }])
})

test('throttle: false reports everything', () => {
  const { handler, records } = composite({ throttle: false })
  for (let id = 0; id < 20; id++) handler.report(alike(id))
  expect(records).toHaveLength(20)
})

test.each([
  ['throws', () => fail(new Error('disk'))],
  ['rejects', () => Promise.reject(new Error('disk'))],
])('when the logger %s, the report goes to stderr, redacted', async (_, error) => {
  const stderr = capture()
  const handler = new CompositeExceptionHandler({ logger: { error }, handlers: [() => true] })
  expect(await handler.handle(new Error('password=abc'))).toBe(true)
  await handler.handle(new Error('second'))
  await handler.flush()
  expect(stderr().map(({ err }) => err.message)).toEqual(['disk', 'password=[redacted]', 'second'])
})

test('console is a logger, though it has no fatal()', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  await new CompositeExceptionHandler({ logger: console, levels: [[Error, 'fatal']] }).handle(new Error('boom'))
  expect(error).toHaveBeenCalledExactlyOnceWith(
    expect.objectContaining({ err: expect.objectContaining({ message: 'boom' }) }),
    'boom',
  )
})

test('a reporter that throws, rejects or hangs costs no other reporter and no handler', async () => {
  const good = vi.fn()
  const throws = () => fail(new Error('down'))
  const rejects = () => Promise.reject(new Error('down'))
  const { handler, records } = composite({
    reporters: [throws, rejects, () => new Promise(() => {}), good],
    handlers: [() => true],
  })
  expect(await handler.handle(new Error('token=abc', { cause: new Error('root') }))).toBe(true)
  expect(await handler.handle(new Error('again'))).toBe(true)
  await new Promise(setImmediate)
  expect(good).toHaveBeenCalledTimes(2)
  const [{ error, fields, level }] = good.mock.calls[0]
  expect([error.message, error.cause.message, fields.id, level]).toEqual([
    'token=[redacted]',
    'root',
    records[0].id,
    'error',
  ])
  expect(records.map(({ message }) => message).filter((message) => message.includes('reporter'))).toEqual([
    'The reporter throws failed',
    'The reporter rejects failed',
  ])
})

test('a reporter that reports, at once or later, is not called again', async () => {
  const stderr = capture()
  const reporter = vi.fn(async () => {
    handler.report(new Error('sync'))
    await new Promise(setImmediate)
    handler.report(new Error('async'))
  })
  const { handler } = composite({ reporters: [reporter] })
  handler.report(new Error('first'))
  await handler.flush()
  expect(reporter).toHaveBeenCalledOnce()
  expect(stderr().map(({ message }) => message)).toEqual(['sync', 'async'])
})

test('flush waits for pending reports, then flushes the reporter', async () => {
  const calls = []
  const reporter = {
    report: () => new Promise(setImmediate).then(() => calls.push('sent')),
    flush: () => calls.push('flushed'),
  }
  const { handler } = composite({ reporters: [reporter] })
  handler.report(new Error())
  await handler.flush()
  expect(calls).toEqual(['sent', 'flushed'])
})

test('thrown objects are told apart by their code', () => {
  const { handler, records } = composite({ throttle: { limit: 1 } })
  for (const code of ['RATE_LIMIT', 'RATE_LIMIT', 'DB_CORRUPT']) handler.report({ code })
  expect(records.map(({ err }) => err.cause.code)).toEqual(['RATE_LIMIT', 'DB_CORRUPT'])
})
