import { CompositeExceptionHandler, Scope, serializeError } from '@athenaeum/exceptions'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { capture, composite, fail } from '../support/memory.js'

const numbers = (length) => Array.from({ length }, (_, index) => index)
const holding = (properties) => serializeError(Object.assign(new Error('x'), properties))
const depthOf = (value, key) => (typeof value === 'object' ? 1 + depthOf(value[key], key) : 0)

test("a record's message is cut at 1024 characters, and a stack at 8192", () => {
  const { handler, records } = composite()
  handler.report(Object.assign(new Error('m'.repeat(2000)), { stack: 's'.repeat(20_000) }))
  expect(records[0].message).toMatch(/^m{1024}… \[cut/)
  expect(records[0].err.stack).toMatch(/^s{8192}… \[cut/)
})

test('an object, a map and a set keep 50 entries', () => {
  const pairs = numbers(60).map((index) => [`k${index}`, index])
  const kept = { ...Object.fromEntries(pairs.slice(0, 50)), '…': '[cut: 10 more]' }
  const { object, map, set } = holding({
    object: Object.fromEntries(pairs),
    map: new Map(pairs),
    set: new Set(numbers(60)),
  })
  expect([object, map, set]).toEqual([kept, kept, [...numbers(50), '[cut: 10 more]']])
})

test('data is kept to a depth of 8, counting the error, and errors to a depth of 16', () => {
  const nest = (make) => numbers(30).reduce(make, undefined)
  const bare = (cause) => Object.assign(new Error('x', { cause }), { stack: '' })
  expect(depthOf(holding({ next: nest((next) => ({ next })) }), 'next')).toBe(8)
  expect(depthOf(serializeError(nest(bare)), 'cause')).toBe(16)
})

test('a reporter gets no more while 1000 reports are unfinished, and the log loses none', () => {
  const stuck = vi.fn(() => new Promise(() => {}))
  const { handler, records } = composite({ reporters: [stuck], throttle: false })
  for (const _ of numbers(1005)) handler.report(new Error('boom'))
  expect(stuck).toHaveBeenCalledTimes(1000)
  expect(records.filter(({ message }) => message === 'boom')).toHaveLength(1005)
})

test("a reporter's failure is logged once for each outage", () => {
  const { handler, records } = composite({ reporters: [({ message }) => message === 'down' && fail(new Error())] })
  for (const message of ['down', 'down', 'up', 'down', 'down']) handler.report(new Error(message))
  expect(records.filter(({ message }) => message.startsWith('The reporter'))).toHaveLength(2)
})

test.each([
  [63, 1],
  [64, 2],
])('an error that is reported again after %i others has %i record(s)', (others, expected) => {
  const { handler, records } = composite({ throttle: false })
  const first = new Error('first')
  new Scope('job').run(() => {
    for (const error of [first, ...numbers(others).map(() => new Error('other')), first]) handler.report(error)
  })
  expect(records.filter(({ message }) => message === 'first')).toHaveLength(expected)
})

describe('a record stays within 16 KiB', () => {
  function lineFor(error, options) {
    const stderr = capture()
    new CompositeExceptionHandler({ ...options, throttle: false }).report(error)
    return stderr.text()
  }

  test('data is cut before the message and the stack', () => {
    const rows = numbers(50).map(() => ({ text: 'd'.repeat(3000) }))
    const error = Object.assign(new Error('m'.repeat(3000), { cause: new Error('the cause') }), { rows })
    error.stack = `Error: ${error.message}${'\n    at findOrder (/app/orders.js:1:1)'.repeat(50)}`
    const line = lineFor(error, { context: { rows } })
    expect(Buffer.byteLength(line)).toBeLessThanOrEqual(16_384)
    const { err } = JSON.parse(line)
    expect(err).toMatchObject({ message: error.message, stack: error.stack, cause: { message: 'the cause' } })
  })

  test('whatever the error holds', () => {
    const units = fc.constantFrom('a', '"', '\u0001', 'é', '漢', '😀')
    const text = fc.tuple(units, fc.nat(9000)).map(([unit, count]) => unit.repeat(count))
    fc.assert(
      fc.property(text, text, fc.nat(60), fc.nat(20), (message, data, width, depth) => {
        const wide = Object.fromEntries(numbers(width).map((index) => [`k${index}${data}`, [data, { data }]]))
        const wrap = (cause) => Object.assign(new AggregateError([new Error(data)], message, { cause }), wide)
        const line = lineFor(wrap(numbers(depth).reduce(wrap, undefined)), { context: wide })
        expect(Buffer.byteLength(line)).toBeLessThanOrEqual(16_384)
        expect(JSON.parse(line).err.message.slice(0, 20)).toBe(message.slice(0, 20))
      }),
      { seed: 1, numRuns: 60 },
    )
  })
})
