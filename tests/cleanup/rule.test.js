import { expect, test } from 'vitest'
import { DEFAULT_LEAKS, decide } from '../../packages/exceptions/src/loans/rule.ts'
import { verbOf } from '../../packages/handlers-common/src/connections/statements.ts'

const WORDS = {
  asking: { state: 'asking' },
  waiting: { state: 'waiting' },
  released: { state: 'released' },
  fatal: { failure: 'fatal' },
  dealtWith: { failure: 'dealtWith' },
  beforeFailure: { transaction: 'beforeFailure' },
  open: { transaction: 'open' },
  implicit: { transaction: 'implicit' },
  overlapped: { isOverlapped: true },
  wanted: { isWanted: true },
  shared: { isShared: true },
  joined: { isJoined: true },
  begin: { demand: 'begin' },
  join: { demand: 'join' },
  reclaim: {},
}

test.each([
  ['fatal beforeFailure overlapped joined', 0, 'take'],
  ['fatal', 0, 'take'],
  ['fatal implicit released', 0, 'take'],
  ['fatal waiting overlapped', 0, 'take'],
  ['fatal shared', 60_000, 'wait'],
  ['fatal asking', 0, 'take'],
  ['fatal asking overlapped', 0, 'wait'],
  ['dealtWith asking', 0, 'wait'],
  ['dealtWith waiting wanted', 60_000, 'wait'],
  ['dealtWith beforeFailure wanted', 999, 'wait'],
  ['dealtWith beforeFailure', 1000, 'take'],
  ['dealtWith beforeFailure overlapped wanted', 9999, 'wait'],
  ['dealtWith beforeFailure overlapped', 10_000, 'take'],
  ['dealtWith beforeFailure overlapped begin', 0, 'take'],
  ['dealtWith beforeFailure join', 0, 'take'],
  ['dealtWith beforeFailure overlapped join', 1000, 'wait'],
  ['dealtWith beforeFailure joined', 999, 'wait'],
  ['dealtWith beforeFailure joined', 1000, 'leave'],
  ['dealtWith open', 9999, 'wait'],
  ['dealtWith open', 10_000, 'name'],
  ['dealtWith wanted', 9999, 'wait'],
  ['dealtWith wanted', 10_000, 'take'],
  ['dealtWith', 60_000, 'wait'],
  ['dealtWith wanted shared', 60_000, 'wait'],
  ['released open', 999, 'wait'],
  ['released open', 1000, 'take'],
  ['released open begin', 0, 'take'],
  ['released beforeFailure dealtWith overlapped', 0, 'take'],
  ['released implicit', 0, 'wait'],
  ['released implicit begin', 0, 'leave'],
  ['released implicit dealtWith', 0, 'leave'],
  ['open begin', 9999, 'wait'],
  ['open', 10_000, 'name'],
  ['wanted', 10_000, 'name'],
  ['reclaim', 60_000, 'wait'],
  ['open reclaim', 9999, 'wait'],
  ['open reclaim', 10_000, 'take'],
  ['wanted reclaim', 10_000, 'take'],
  ['open joined reclaim', 10_000, 'name'],
])('%s, idle for %i ms: %s', (text, idle, verdict) => {
  const words = text.split(' ')
  const facts = Object.assign({ state: 'held', transaction: 'none', idle }, ...words.map((word) => WORDS[word]))
  expect(decide(facts, { ...DEFAULT_LEAKS, reclaim: words.includes('reclaim') })).toBe(verdict)
})

test.each([
  ['/* id=1 */ -- note\n START /**/ TRANSACTION READ ONLY', 'begin'],
  ['BEGIN; SET LOCAL role = x', 'begin'],
  ['START SLAVE', 'other'],
  ['BEGIN NOT ATOMIC END', 'call'],
  ['commit work; /* id=1 */', 'commit'],
  ['COMMIT AND CHAIN', 'other'],
  ['ROLLBACK TO SAVEPOINT a', 'other'],
  ['SELECT 1; DELETE FROM a', 'other'],
  ['/* never closed', 'other'],
])('%j is taken for %s', (sql, verb) => expect(verbOf(sql)).toBe(verb))

test('any number of leading comments is passed over', () => {
  expect(verbOf(`${'/* a */\n'.repeat(100_000)}BEGIN`)).toBe('begin')
})
