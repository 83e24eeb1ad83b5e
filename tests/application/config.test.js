import { env } from '@athenaeum/core-app'
import { LastResortExceptionHandler, RemovesFileLock } from '@athenaeum/handlers-common'
import { expect, test, vi } from 'vitest'
import { run } from '../support/child.js'
import { application } from '../support/memory.js'

async function showsEnv({ Application, say }) {
  const app = new Application()
  await app.run()
  say(JSON.stringify([app.config.exceptions.enabled, process.env.SHOP_NAME]))
}

const TEXT = 'EXCEPTION_HANDLING_ENABLED=true\nSHOP_NAME=Bøger og kort\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8', TEXT],
  ['UTF-8 with a BOM', `\uFEFF${TEXT}`],
  ['UTF-16 from PowerShell', utf16(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`)],
  ['UTF-16 with no BOM', utf16(TEXT)],
  ['big-endian UTF-16', utf16(`\uFEFF${TEXT}`).swap16()],
  [
    'export, spaces, quotes and comments',
    `# shop\r\nexport EXCEPTION_HANDLING_ENABLED = "TRUE" # on\r\n  SHOP_NAME='Bøger og kort'`,
  ],
])('reads a .env in %s, and prints nothing', async (_, content) => {
  expect(await run(showsEnv, { files: { '.env': content } })).toMatchObject({
    stdout: '[true,"Bøger og kort"]\n',
    stderr: '',
    code: 0,
  })
})

test('the real environment wins, and handling is off by default', async () => {
  const real = await run(showsEnv, {
    files: { '.env': TEXT },
    env: { EXCEPTION_HANDLING_ENABLED: '', SHOP_NAME: 'real' },
  })
  expect(real.stdout).toBe('[false,"real"]\n')
  expect((await run(showsEnv)).stdout).toBe('[false,null]\n')
})

test.each([
  [Buffer.from(TEXT, 'latin1'), /SHOP_NAME in .*\.env is neither UTF-8 nor UTF-16/],
  ['EXCEPTION_HANDLING_ENABLED=ture', /EXCEPTION_HANDLING_ENABLED must be true, 1, yes or on.*"ture"/],
])('a .env that makes no sense stops the start: %#', async (content, message) => {
  expect(await run(showsEnv, { files: { '.env': content } })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  })
})

test('env() reads a variable as the type of its fallback', () => {
  const as = (value, fallback) => {
    vi.stubEnv('SOME', value)
    return env('SOME', fallback)
  }
  for (const word of ['true', 'TRUE', '1', 'yes', ' On ']) expect(as(word, false)).toBe(true)
  for (const word of ['false', 'FALSE', '0', 'no', 'off', '']) expect(as(word, true)).toBe(false)
  expect([as('80', 1), as('', 1), as(undefined, 1), as('x'), as('', 'x')]).toEqual([80, 1, 1, 'x', ''])
  expect(() => as('8s', 1)).toThrow(/SOME must be a number.*"8s"/)
})

test('loads every kind of config file, with the inline config merged over them', async () => {
  const child = await run(
    async ({ Application, say }) => {
      const app = new Application({ config: { shop: { tags: ['inline'], nested: { b: 3 } } } })
      await app.run()
      const { shop, shutdown, mail, compiled } = app.config
      say(JSON.stringify({ shop, timeout: shutdown.timeout, mail, compiled }))
    },
    {
      files: {
        '.env': 'SHOP_NAME=Books',
        'configs/shop.js': "export default { name: process.env.SHOP_NAME, tags: ['file'], nested: { a: 1, b: 2 } }",
        'configs/shutdown.cjs': 'module.exports = { timeout: 900 }',
        'configs/mail.mjs': "export const from = 'shop'",
        'configs/compiled.cjs': 'exports.__esModule = true; exports.default = { a: 1 }',
        'configs/shop.d.ts': 'not code',
        'configs/notes.md': 'not code',
      },
    },
  )
  expect(JSON.parse(child.stdout)).toEqual({
    shop: { name: 'Books', tags: ['inline'], nested: { a: 1, b: 3 } },
    timeout: 900,
    mail: { from: 'shop' },
    compiled: { a: 1 },
  })
})

test('loads a TypeScript config where Node.js runs it, and says why not elsewhere', async () => {
  const child = await run(
    async ({ Application, say }) => {
      say(Boolean(process.features.typescript))
      await new Application().run((app) => say(app.config.shutdown.timeout))
    },
    { files: { 'configs/shutdown.ts': 'const timeout: number = 900\nexport default { timeout }' } },
  )
  if (child.lines[0] === 'true') expect(child.lines[1]).toBe('900')
  else expect(child.stderr).toMatch(/shutdown\.ts: Node\.js .* does not run TypeScript/)
})

test.each([
  [{ 'exceptions.js': 'throw new Error("no key")' }, /configs.exceptions\.js: no key/],
  [{ 'exceptions.js': 'export default {' }, /configs.exceptions\.js: Unexpected end of input/],
  [{ 'exceptions.js': 'export default []' }, /exceptions\.js: exceptions must be an object, but it is an array/],
  [
    { 'exceptions.js': 'export default { enabled: "yes" }' },
    /exceptions\.js: exceptions\.enabled must be true or false, but it is the string .{1,2}yes/,
  ],
  [
    { 'exceptions.js': 'export default { handler: [] }' },
    /exceptions\.js: exceptions\.handler is not a setting\. Expected one of: enabled, handlers/,
  ],
  [
    { 'exceptions.js': 'export default { handlers: [{}] }' },
    /exceptions\.js: exceptions\.handlers\[0\] must be a handler/,
  ],
  [{ 'shutdown.js': 'export default { timeout: "8s" }' }, /shutdown\.js: shutdown\.timeout must be a whole number/],
  [
    { 'shutdown.js': 'export default { signals: ["SIGKILL"] }' },
    /shutdown\.signals\[0\] must be a signal that can be caught/,
  ],
  [
    { 'shutdown.js': 'export default { delay: 9000 }' },
    /shutdown\.delay plus shutdown\.drainTimeout must be less than shutdown\.timeout/,
  ],
  [{ 'app.js': 'export default { providers: [null] }' }, /app\.js: app\.providers\[0\] must be a provider/],
  [{ 'app.js': 'export default {}', 'app.cjs': '' }, /Both .*app\.cjs and .*app\.js set/],
])(
  'a bad config is named, and the status is 1 even if the program swallows the error: %j',
  async (configs, message) => {
    const files = Object.fromEntries(Object.entries(configs).map(([name, text]) => [`configs/${name}`, text]))
    const child = await run(({ Application, say }) => new Application().run(() => say('ran')).catch(() => {}), {
      files,
      env: { EXCEPTION_HANDLING_ENABLED: 'true' },
    })
    expect(child).toMatchObject({
      code: 1,
      stdout: '',
      reports: [{ level: 'fatal', origin: 'boot', message: expect.stringMatching(message) }],
    })
  },
)

test('a boot failure is not silent with handling off either', async () => {
  const child = await run(({ Application }) => new Application().run().catch(() => {}), {
    files: { 'configs/exceptions.js': 'export default {' },
  })
  expect(child).toMatchObject({ code: 1, reports: [{ origin: 'boot' }] })
})

test('a dotted key in the inline config is an error, not a silent no-op', async () => {
  await expect(application({ 'exceptions.enabled': true }).app.run()).rejects.toThrow(
    /write "exceptions.enabled" as \{ exceptions: \{ enabled/,
  )
})

test('a failed boot shuts down the providers that had started, and no handler can swallow it', async () => {
  const child = await run(({ boot, fail, say }) =>
    boot({
      handlers: [() => true],
      app: {
        providers: [
          { boot() {}, shutdown: () => say('first') },
          { boot: () => fail('no database'), shutdown: () => say('second') },
        ],
      },
    }),
  )
  expect(child).toMatchObject({ code: 1, lines: ['first'], reports: [{ message: 'no database' }] })
})

test('handlers behind the last resort get one warning at boot', async () => {
  const { app, records } = application({
    exceptions: { handlers: [LastResortExceptionHandler, RemovesFileLock, function late() {}] },
  })
  await app.run()
  await app.run()
  expect(records).toMatchObject([
    { level: 'warn', message: expect.stringContaining('no exception reaches RemovesFileLock, late') },
  ])
})

test('a section that is an instance of a class gets the defaults', async () => {
  const { app } = application({
    shutdown: new (class {
      timeout = 1000
    })(),
  })
  await app.run()
  expect(app.config.shutdown).toMatchObject({ timeout: 1000, delay: 0 })
})

test("when a file turns handling on, another file's failure is printed only redacted", async () => {
  const files = {
    'configs/exceptions.js': 'export default { enabled: true }',
    'configs/db.js': "throw new Error('pg://u:hunter2@db')",
  }
  const child = await run(({ Application }) => new Application().run(), { files })
  expect(child).toMatchObject({
    code: 1,
    reports: [{ origin: 'boot' }],
    stderr: expect.not.stringContaining('hunter2'),
  })
})

test.each([
  [{ envFile: 'other.env', configDir: 'settings' }, 'other 2'],
  [{ envFile: false, configDir: false }, ' 8000'],
])('envFile and configDir choose other paths, or none: %j', async (data, line) => {
  const files = {
    '.env': 'SHOP_NAME=usual',
    'other.env': 'SHOP_NAME=other',
    'configs/shutdown.js': "throw new Error('loaded')",
    'settings/shutdown.js': 'export default { timeout: 2 }',
  }
  const child = await run(
    ({ Application, say }, options) =>
      new Application(options).run((app) => say(process.env.SHOP_NAME, app.config.shutdown.timeout)),
    { files, data },
  )
  expect(child.lines).toEqual([line])
})
