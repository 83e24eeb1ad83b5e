import { createLogger } from '@athenaeum/logging'
import { expect, test } from 'vitest'
import { run } from '../support/child.js'
import { capture, fail } from '../support/memory.js'

function logged(tslog, format = 'json') {
  const lines = []
  const transport = { format, write: (_, line) => void lines.push(format === 'json' ? JSON.parse(line) : line) }
  return { lines, log: createLogger({ default: 'out', channels: { out: { driver: 'transport', transport } }, tslog }) }
}

test('name, prefix, clock and template shape a pretty line, whose text stays inert', () => {
  const tslog = { name: 'shop', prefix: ['[eu]'], clock: () => new Date(0) }
  const [standard, custom] = [
    logged(tslog, 'pretty'),
    logged({ ...tslog, pretty: { template: '{{hh}}h {{name}}: ' } }, 'pretty'),
  ]
  for (const { log } of [standard, custom]) log.warn({ order: 7 }, 'two\nlines')
  expect([...standard.lines, ...custom.lines]).toEqual([
    '1970-01-01T00:00:00.000Z WARN  shop [eu] two\\nlines\n  order=7',
    '00h shop: [eu] two\\nlines\n  order=7',
  ])
})

test('a position in the template is that of the call', async () => {
  const { stdout } = await run(({ createLogger }) => {
    const channels = { out: { driver: 'stdout', format: 'pretty' } }
    createLogger({ default: 'out', channels, tslog: { pretty: { template: '{{fileNameWithLine}} ' } } }).info('here')
  })
  expect(stdout).toBe('main.mjs:4 here\n')
})

test('minLevel, bindings and mask apply, and the record keeps its format', () => {
  const { log, lines } = logged({
    minLevel: 'DEBUG',
    clock: () => new Date(0),
    bindings: { service: 'shop', password: 'x' },
    mask: { paths: ['user.email'] },
  })
  log.debug({ name: 'TypeError', user: { email: 'a@example.com' } }, 'seen')
  expect(lines).toEqual([
    {
      time: '1970-01-01T00:00:00.000Z',
      level: 'debug',
      message: 'seen',
      service: 'shop',
      password: '[redacted]',
      name: 'TypeError',
      user: { email: '[***]' },
    },
  ])
})

test('middleware sees no secret, may drop a record, and adds nothing unredacted', () => {
  const seen = []
  const { log, lines } = logged({
    middleware: [
      ({ args }) => (args[1] === 'drop' ? null : void seen.push(args[0].password)),
      ({ args }) => void Object.assign(args[0], { apiKey: 'x', count: 1n }),
    ],
  })
  log.info('drop')
  log.info({ password: 'x' }, 'keep')
  expect(seen).toEqual(['[redacted]'])
  expect(lines).toMatchObject([{ message: 'keep', apiKey: '[redacted]', count: '1' }])
})

test('middleware that throws loses no record, and is named once', () => {
  const stderr = capture()
  const { log } = logged({ middleware: [() => fail(new Error('bad middleware'))] })
  log.info('one')
  log.info('two')
  expect(stderr().map(({ message }) => message)).toEqual([expect.stringContaining('bad middleware'), 'one', 'two'])
})

test.each([
  [{ type: 'json' }, /logging.tslog.type is not a setting/],
  [{ minLevel: 'loud' }, /logging.tslog.*minLevel "loud"/],
  [{ mask: { kes: [] } }, /logging.tslog.*"mask.kes"/],
  [{ pretty: { template: '{{nope}}' } }, /logging.tslog.*\{\{nope\}\}/],
  [{ pretty: { styles: { logLevelName: { FATAL: 'pink' } } } }, /logging.tslog.pretty.styles must be/],
])('a bad setting names its key: %j', (tslog, message) => {
  expect(() => createLogger({ tslog })).toThrow(message)
})
