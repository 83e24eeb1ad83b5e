import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { shareWrite } from '@athenaeum/exceptions/internal'
import { createLogger } from '@athenaeum/logging'
import { expect, test, vi } from 'vitest'
import { recordsIn } from '../support/child.js'
import { capture } from '../support/memory.js'
import { scratch } from '../support/scratch.js'

const messagesOf = (records) => records.map(({ message }) => message)

test('the records of one turn share a write, and are out when their promises resolve', async () => {
  const stderr = capture()
  const folder = scratch({ log: '' })
  const inFile = () => messagesOf(recordsIn(readFileSync(join(folder, 'log'), 'utf8')))
  const channels = { file: { driver: 'file', path: 'log' }, both: { driver: 'stack', channels: ['stderr', 'file'] } }
  const log = createLogger({ default: 'both', channels }, folder)
  const first = shareWrite(() => log.error('one'))
  await Promise.resolve()
  void shareWrite(() => log.error('two'))
  expect([stderr(), inFile()]).toEqual([[], []])
  await first
  expect([messagesOf(stderr()), inFile()]).toEqual([
    ['one', 'two'],
    ['one', 'two'],
  ])
  expect(vi.spyOn(process.stderr, 'write')).toHaveBeenCalledTimes(1)
})

test.each([
  ['a fatal record', (log) => shareWrite(() => log.fatal('next')), ['held', 'next']],
  ['an ordinary record', (log) => log.info('next'), ['held', 'next']],
  ['flushSync()', (log) => log.flushSync(), ['held']],
  [
    'a full batch',
    (log) =>
      shareWrite(() => ['next', 'last'].map((text) => log.error({ list: Array(10).fill('x'.repeat(900)) }, text))),
    ['held', 'next', 'last'],
  ],
])('%s sends held records at once, in order', async (_, act, expected) => {
  const stderr = capture()
  const log = createLogger()
  const written = shareWrite(() => log.error('held'))
  void act(log)
  expect(messagesOf(stderr())).toEqual(expected)
  await written
  expect(messagesOf(stderr())).toEqual(expected)
})
