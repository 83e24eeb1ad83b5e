import { randomUUID } from 'node:crypto'
import Database from 'better-sqlite3'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { composite } from '../support/memory.js'

const WORDS = Array.from({ length: 200 }, (_, index) =>
  index.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]),
)

function caught(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('It did not fail')
}

/** All of the errors are made at one place, with one stack. */
function recordsOf(inputs, makeError) {
  const { handler, records } = composite()
  for (const input of inputs) handler.report(makeError(input))
  return { handler, records }
}

test.each([
  [
    'a helper',
    (why) => new Error(why),
    ['The coupon is missing', 'The ledger does not balance', 'The invoice is missing'],
  ],
  ['a validator', (field) => z.object({ [field]: z.string() }).safeParse({}).error, WORDS.slice(0, 10)],
  [
    'a database',
    (column) => caught(() => new Database(':memory:').prepare(`SELECT ${column}`)),
    ['net', 'gross', 'tax'],
  ],
  ['a query builder', (column) => new Error(`Unknown column '${column}' in 'SET'`), WORDS.slice(0, 10)],
  ['a column with a digit', (column) => new Error(`Unknown column '${column}' in 'SET'`), ['line1', 'line2']],
  ['a column without quotes', (column) => new Error(`column a.${column} does not exist`), ['line1', 'line2']],
  [
    'a driver',
    (sql) => Object.assign(new Error('Lock wait timeout'), { sql }),
    ['UPDATE a SET n = 1', 'UPDATE b SET n = 1'],
  ],
  ['a file reader', (path) => new Error(`ENOENT, open '${path}'`), ['/up/17.png', '/v2/config.json']],
  ['an HTTP client', (status) => Object.assign(new Error(`Failed with ${status}`), { status }), [404, 500]],
  ['a wrapper', (why) => new Error('fetch failed', { cause: new Error(why) }), ['bad port', 'other side closed']],
])('behind a flood through %s, each other error gets its record', (_, makeError, [noisy, ...rare]) => {
  const { records } = recordsOf([...Array(20).fill(noisy), ...rare], makeError)
  expect(records).toHaveLength(5 + rare.length)
})

test('one message through one helper is told apart by its caller', () => {
  const { handler, records } = composite({ throttle: { limit: 1 } })
  const ensure = () => handler.report(new Error('Assertion failed'))
  const pay = () => ensure()
  const refund = () => ensure()
  for (const action of [pay, pay, refund]) action()
  expect(records.map(({ err }) => /pay|refund/.exec(err.stack)[0])).toEqual(['pay', 'refund'])
})

test.each([
  ['ids', () => `No order ${randomUUID()}`],
  ['addresses', (word) => `Cannot write to ${word}@example.com`],
  ['names', (word) => `No user ${word}`],
  ['two names', (word) => `${word} may not edit the page of ${word.toUpperCase()}`],
  ['paths', (word) => `Cannot GET /${word}`],
  ['ids in a path', (word) => `Cannot GET /${word}/${randomUUID()}`],
  ['quotations', (word) => `insert into t values ('${word}', '${word} b', 'c ${word}') - Duplicate entry '${word}'`],
])('a flood that differs only in %s is held back, and counted', async (_, message) => {
  const { handler, records } = recordsOf(WORDS, (word) => new Error(message(word)))
  expect(records).toHaveLength(5)
  await handler.flush()
  expect(records.slice(5)).toMatchObject([{ suppressed: 195, id: records[4].id }])
})

test('statements that differ only in their values are alike', () => {
  const failed = (word) => Object.assign(new Error('Deadlock'), { sql: `UPDATE t SET a = '${word}' WHERE id = 1` })
  expect(recordsOf(WORDS, failed).records).toHaveLength(5)
})

test('once names are known for values, another reason still gets through', () => {
  const messages = [...WORDS.map((name) => `User ${name} is locked`), 'User ada is corrupt']
  expect(recordsOf(messages, (text) => new Error(text)).records.at(-1).message).toBe('User ada is corrupt')
})

test('a flood of free text from one place is bounded', () => {
  const { records } = recordsOf(WORDS, (word) => new Error(`${word} `.repeat(10)))
  expect(records).toHaveLength(29)
})
