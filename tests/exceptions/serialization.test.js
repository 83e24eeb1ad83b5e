import net from 'node:net'
import vm from 'node:vm'
import { serializeError } from '@athenaeum/exceptions'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { composite, fail } from '../support/memory.js'

const holding = (properties) => serializeError(Object.assign(new Error('x'), properties))

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  return proxy
}

test('keeps name, class, message, stack, code, own properties and every kind of inner error', () => {
  class PaymentError extends Error {}
  const inner = new AggregateError([new TypeError('one'), 'two'], 'many')
  const error = Object.assign(new PaymentError('outer', { cause: inner }), { code: 'E_PAY', order: { id: 7 } })
  expect(serializeError(error)).toMatchObject({
    name: 'Error',
    class: 'PaymentError',
    message: 'outer',
    code: 'E_PAY',
    stack: error.stack,
    order: { id: 7 },
    cause: { name: 'AggregateError', errors: [{ name: 'TypeError', message: 'one' }, 'two'] },
  })
  expect(serializeError(new SuppressedError(new Error('dispose'), new Error('body'), 'both'))).toMatchObject({
    error: { message: 'dispose' },
    suppressed: { message: 'body' },
  })
})

test('copes with errors of every make', () => {
  expect(serializeError(new DOMException('stop', 'AbortError'))).toMatchObject({
    name: 'AbortError',
    message: 'stop',
    code: 20,
  })
  expect(serializeError(vm.runInNewContext('new RangeError("far")'))).toMatchObject({
    name: 'RangeError',
    message: 'far',
  })
  expect(serializeError(Object.freeze(new Error('cold')))).toMatchObject({ message: 'cold' })
  expect(serializeError(revoked())).toMatchObject({ name: 'ErrorException', cause: '[unreadable]' })
  expect(serializeError(Object.assign(new Error(), { message: { text: 'odd' } }))).toMatchObject({
    message: '{"text":"odd"}',
  })
  const loop = new Error('loop')
  loop.cause = loop
  expect(serializeError(loop).cause).toBe('[Circular]')
})

test('turns odd values into plain data', () => {
  const shared = { n: 1 }
  expect(
    holding({
      big: 10n,
      symbol: Symbol('s'),
      nan: Number.NaN,
      call() {},
      when: new Date(0),
      set: new Set([1]),
      map: new Map([['k', 'v']]),
      twice: [shared, shared],
      buffer: Buffer.alloc(1e7),
      socket: new net.Socket(),
      gone: revoked(),
      getter: {
        get bad() {
          return fail(new Error())
        },
        good: 1,
      },
      json: { toJSON: () => fail(new Error()), good: 1 },
      parsed: JSON.parse('{"__proto__":{"polluted":true}}'),
    }),
  ).toMatchObject({
    big: '10',
    symbol: 'Symbol(s)',
    nan: 'NaN',
    call: '[Function]',
    when: '1970-01-01T00:00:00.000Z',
    set: [1],
    map: { k: 'v' },
    twice: [{ n: 1 }, { n: 1 }],
    buffer: '[Buffer: 10000000 bytes]',
    socket: { class: 'Socket' },
    gone: '[unreadable]',
    getter: { bad: '[unreadable]', good: 1 },
    json: { good: 1 },
    parsed: { '[__proto__]': { polluted: true } },
  })
})

test('marks each cut, and reads nothing of what it cuts', () => {
  let reads = 0
  const wide = new Proxy(
    Array.from({ length: 10_000 }, () => 1),
    {
      get(target, key) {
        reads++
        return target[key]
      },
    },
  )
  const endless = () => ({
    get next() {
      return endless()
    },
  })
  const copy = holding({ wide, deep: endless(), text: 'x'.repeat(1e6) })
  expect(copy.wide.at(-1)).toBe('[cut: 9950 more]')
  expect(reads).toBeLessThan(100)
  expect(JSON.stringify(copy.deep)).toContain('[cut: too deep]')
  expect(copy.text).toMatch(/^x{4096}… \[cut from 1000000 characters\]$/)
  let chain = new Error('0')
  for (let depth = 1; depth < 1000; depth++) chain = new Error(String(depth), { cause: chain })
  expect(JSON.stringify(serializeError(chain))).toMatch(/"cause":"\[cut: too (deep|large)\]"/)
})

test('bulk never crowds out the frames, the status or the cause', () => {
  const bulk = Array.from({ length: 50 }, () => 'y'.repeat(5000))
  const error = Object.assign(new Error('m'.repeat(1e6), { cause: new Error('root') }), {
    bulk,
    more: bulk,
    status: 502,
  })
  const copy = serializeError(error)
  expect(copy.stack).toContain('serialization.test.js')
  expect(copy).toMatchObject({
    status: 502,
    cause: { message: 'root', stack: expect.stringContaining('serialization.test.js') },
  })
})

test('for any thrown value: one record, under 64 KiB, and the value unchanged', async () => {
  const bulky = fc
    .tuple(fc.constantFrom('x', '\0', '"', '語', '😀', '\ud800'), fc.nat(20_000))
    .map(([unit, count]) => unit.repeat(count))
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      bulky,
      fc.anything({
        withBigInt: true,
        withMap: true,
        withSet: true,
        withDate: true,
        withTypedArray: true,
        withNullPrototype: true,
        maxDepth: 2,
      }),
      tie('error'),
      tie('wide'),
    ),
    error: fc
      .tuple(bulky, tie('value'), tie('value'))
      .map(([message, cause, data]) =>
        Object.assign(new Error(message, { cause }), { data, name: message, code: data }),
      ),
    wide: fc.tuple(tie('value'), fc.nat(80), bulky, fc.boolean()).map(([item, length, key, isList]) => {
      const items = Array.from({ length }, () => item)
      return isList ? items : Object.fromEntries(items.map((one, index) => [index + key.slice(0, 300), one]))
    }),
  }))
  await fc.assert(
    fc.asyncProperty(value, async (thrown) => {
      const before = Object.getOwnPropertyDescriptors(Object(thrown))
      const { handler, records } = composite({ context: { thrown } })
      await handler.handle(thrown)
      expect(records).toHaveLength(1)
      expect(records[0].err.message).toBeTypeOf('string')
      expect(Buffer.byteLength(JSON.stringify(records[0]))).toBeLessThan(64 * 1024 - 100)
      if (typeof thrown === 'object') expect(Reflect.ownKeys(Object(thrown))).toEqual(Reflect.ownKeys(before))
    }),
    { seed: 1, numRuns: 300 },
  )
})
