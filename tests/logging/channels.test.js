import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { currentScope } from '@athenaeum/exceptions'
import { createLogger, LogServiceProvider } from '@athenaeum/logging'
import { fileTransport } from 'tslog/transports/file'
import { expect, test, vi } from 'vitest'
import { recordsIn, start } from '../support/child.js'
import { application, capture, fail } from '../support/memory.js'
import { scratch } from '../support/scratch.js'

const messagesIn = (...path) => recordsIn(readFileSync(join(...path), 'utf8')).map(({ message }) => message)
const only = (channel, basePath) => createLogger({ default: 'only', channels: { only: channel } }, basePath)

test('with no application: one JSON line a record on stderr, with errors serialised and secrets removed', () => {
  const [stderr, stdout] = [capture(), capture('stdout')]
  const log = createLogger()
  log.debug('below the level')
  log.info(
    {
      order: 7,
      password: 'x',
      level: 'mine',
      nested: { error: Object.assign(new AggregateError([new Error('inner')]), { code: 'E' }) },
    },
    'two\nlines token=x',
  )
  log.warn('message first', { n: 1n })
  log.error(new Error('alone'))
  log
    .child({ a: 1, apiKey: 'x' })
    .child({ b: 2 })
    .fatal(
      {
        get bad() {
          return fail(new Error())
        },
      },
      'child',
    )
  expect(stderr.text().trimEnd().split('\n')).toHaveLength(4)
  expect(stderr()).toMatchObject([
    {
      time: expect.stringMatching(/^\d{4}-.*Z$/),
      level: 'info',
      message: 'two\nlines token=[redacted]',
      order: 7,
      password: '[redacted]',
      _level: 'mine',
      nested: { error: { code: 'E', errors: [{ message: 'inner' }] } },
    },
    { level: 'warn', message: 'message first', n: '1' },
    { level: 'error', message: 'alone', err: { message: 'alone' } },
    { level: 'fatal', a: 1, b: 2, apiKey: '[redacted]', bad: '[unreadable]' },
  ])
  expect(stdout.text()).toBe('')
})

test('LOG_CHANNEL and LOG_LEVEL choose the channel and the level', () => {
  const stdout = capture('stdout')
  vi.stubEnv('LOG_CHANNEL', 'stdout').stubEnv('LOG_LEVEL', 'WARNING')
  const log = createLogger()
  log.info('no')
  log.warn('yes')
  expect(stdout()).toMatchObject([{ message: 'yes' }])
})

test('stacks, levels for each channel, and a channel just for exceptions', async () => {
  const file = (name, level) => ({ driver: 'file', path: `logs/deep/${name}`, level })
  const logging = {
    default: 'stack',
    exceptions: 'errors',
    channels: {
      all: file('all', 'debug'),
      warnings: file('warnings', 'warn'),
      errors: file('errors'),
      stack: { driver: 'stack', channels: ['all', 'warnings', 'all'] },
    },
  }
  const { app } = application({
    logging,
    app: { providers: [LogServiceProvider] },
    exceptions: { handlers: [() => true], redact: { keys: ['iban'] } },
  })
  const scopeId = await app.isolate(() => {
    app.make('log').debug({ iban: 'x' }, 'detail')
    app.make('log').warn('careful')
    app.make('log').channel('errors').info('direct')
    app.report(new Error('boom'))
    return currentScope().id
  })
  await app.terminate()
  const folder = join(app.basePath, 'logs/deep')
  expect(['all', 'warnings', 'errors'].map((name) => messagesIn(folder, name))).toEqual([
    ['detail', 'careful'],
    ['careful'],
    ['direct', 'boom'],
  ])
  expect(recordsIn(readFileSync(join(folder, 'all'), 'utf8'))[0]).toMatchObject({ scopeId, iban: '[redacted]' })
})

test.for(['create', 'copytruncate'])('a file channel works with logrotate in %s mode', (mode, { skip }) => {
  skip(spawnSync('logrotate', ['--version']).status !== 0 && !process.env.CI, 'needs logrotate')
  const folder = scratch()
  const log = only({ driver: 'file', path: 'app.log' }, folder)
  log.info('before')
  const config = join(scratch({ config: `${folder}/app.log {\nrotate 1\n${mode}\n}\n` }), 'config')
  execFileSync('logrotate', ['--force', '--state', join(folder, 'state'), config])
  log.info('after')
  expect([messagesIn(folder, 'app.log.1'), messagesIn(folder, 'app.log')]).toEqual([['before'], ['after']])
})

test("a path that can't be written falls back to stderr, says so once, and recovers", () => {
  const stderr = capture()
  const folder = scratch({ logs: 'a file' })
  const log = only({ driver: 'file', path: 'logs/app.log' }, folder)
  log.info('one')
  log.info('two')
  rmSync(join(folder, 'logs'))
  log.info('three')
  expect(stderr().map(({ message }) => message)).toEqual([
    expect.stringContaining('"only" can\'t be written'),
    'one',
    'two',
  ])
  expect(messagesIn(folder, 'logs/app.log')).toEqual(['three'])
})

test('a full disk in a stack with stderr shows each record once', ({ skip }) => {
  skip(!existsSync('/dev/full'), 'needs /dev/full')
  const stderr = capture()
  const log = createLogger({
    default: 'both',
    channels: { full: { driver: 'file', path: '/dev/full' }, both: { driver: 'stack', channels: ['full', 'stderr'] } },
  })
  log.info('one')
  log.info('two')
  expect(stderr()).toMatchObject([{ err: { code: 'ENOSPC' } }, { message: 'one' }, { message: 'two' }])
})

test("takes tslog's own transports, with their format and level, and flushes them", async () => {
  const path = join(scratch(), 'out')
  const lines = []
  const custom = {
    minLevel: 'WARN',
    format: (record) => record._logMeta.logLevelName,
    write: (_, line) => void lines.push(line),
  }
  const channels = {
    file: { driver: 'transport', transport: fileTransport({ path, exitHooks: false }) },
    custom: { driver: 'transport', transport: custom },
  }
  const log = createLogger({
    default: 'both',
    channels: { ...channels, both: { driver: 'stack', channels: ['file', 'custom'] } },
  })
  log.info('one')
  log.error('two')
  await log.flush()
  expect([messagesIn(path), lines]).toEqual([['one', 'two'], ['ERROR']])
})

test('a transport that fails or never finishes loses no record, and is given a bounded number', async () => {
  const stderr = capture()
  const rejecting = only({ driver: 'transport', transport: () => Promise.reject(new Error('down')) })
  rejecting.info('rejected')
  await rejecting.flush()
  const transport = vi.fn(() => new Promise(() => {}))
  const stuck = only({ driver: 'transport', transport })
  for (let index = 0; index <= 1000; index++) stuck.info(String(index))
  expect(transport).toHaveBeenCalledTimes(1000)
  expect(
    stderr()
      .filter(({ level }) => level === 'info')
      .map(({ message }) => message),
  ).toEqual(['rejected', '1000'])
})

test('a console that is not read holds a bounded backlog, counts what it drops, and keeps a fatal record', async () => {
  const child = start(async ({ createLogger, say }) => {
    const log = createLogger()
    for (let index = 0; index < 5000; index++) log.info({ text: 'x'.repeat(4000) }, 'bulk')
    log.fatal('last words')
    say('written')
  })
  child.process.stderr.pause()
  await child.printed('written')
  child.process.stderr.resume()
  const { records } = await child.done
  expect(records.slice(-2)).toMatchObject([{ message: 'last words' }, { dropped: 5000 - (records.length - 2) }])
  expect(records.length).toBeLessThan(2500)
})

test.each([
  [{ default: 'nope' }, /logging.default must be one of "stderr", "stdout"/],
  [{ chanels: {} }, /logging.chanels is not a setting/],
  [{ channels: { a: { driver: 'file' } } }, /logging.channels.a.path must be a string/],
  [{ channels: { a: { driver: 'syslog' } } }, /logging.channels.a.driver must be one of/],
  [{ channels: { a: { driver: 'stack', channels: ['b'] } } }, /logging.channels.a.channels must be one of.*"b"/],
  [{ channels: { a: { driver: 'stack', channels: ['a'] } } }, /can't contain itself: a -> a/],
])('a bad config names its key: %j', (config, message) => {
  expect(() => createLogger(config)).toThrow(message)
})
