import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createLogger, LogServiceProvider } from '@athenaeum/logging'
import { expect, test } from 'vitest'
import { application, capture } from '../support/memory.js'
import { scratch } from '../support/scratch.js'

test("a stack's level is a floor for its channels", () => {
  const [stderr, stdout] = [capture(), capture('stdout')]
  const channels = {
    chatty: { driver: 'stderr', level: 'debug' },
    terse: { driver: 'stdout', level: 'error' },
    both: { driver: 'stack', level: 'warn', channels: ['chatty', 'terse'] },
  }
  const log = createLogger({ default: 'both', channels })
  for (const level of ['info', 'warn', 'error']) log[level](level)
  expect([stderr(), stdout()].map((records) => records.map(({ level }) => level))).toEqual([
    ['warn', 'error'],
    ['error'],
  ])
})

test('a file may be pretty', () => {
  const folder = scratch()
  const channels = { file: { driver: 'file', path: 'log', format: 'pretty' } }
  createLogger({ default: 'file', channels }, folder).warn({ order: 7 }, 'careful')
  expect(readFileSync(join(folder, 'log'), 'utf8')).toMatch(/^\S+Z WARN {2}careful\n {2}order=7\n$/)
})

test('logging.redact is added to exceptions.redact, for ordinary records and for reports', async () => {
  const stderr = capture()
  const { app } = application({
    app: { providers: [LogServiceProvider] },
    exceptions: { redact: { keys: ['iban'] } },
    logging: { redact: { keys: ['taxId'] } },
  })
  const secrets = { iban: 'DK50', taxId: '123' }
  await app.run(() => app.make('log').info(secrets, 'paid'))
  app.report(Object.assign(new Error('boom'), secrets))
  const removed = { iban: '[redacted]', taxId: '[redacted]' }
  expect(stderr()).toMatchObject([removed, { err: removed }])
})
