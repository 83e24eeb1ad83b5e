import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { readEnvFile } from '@athenaeum/core-app'
import { createLogger } from '@athenaeum/logging'
import { expect, test, vi } from 'vitest'
import { Child, node, run } from '../support/child.js'
import { capture } from '../support/memory.js'
import { scratch } from '../support/scratch.js'

const LEVELS = ['debug', 'info', 'warn', 'error', 'fatal']

test.each([
  ['trace', LEVELS],
  ['verbose', LEVELS],
  [' Notice ', LEVELS.slice(1)],
  ['crit', ['fatal']],
  ['silent', []],
])('LOG_LEVEL=%s lets %j through, with no warning', (word, expected) => {
  const stderr = capture()
  vi.stubEnv('LOG_LEVEL', word)
  const log = createLogger()
  for (const level of LEVELS) log[level](level)
  expect(stderr().map(({ message }) => message)).toEqual(expected)
})

test.each(['LOG_LEVEL', 'LOG_CHANNEL', 'APP_DEBUG'])(
  'an unknown %s is one warning, and the default holds',
  async (name) => {
    const child = await run(
      async ({ boot, createLogger, LogServiceProvider, say }) => {
        const app = await boot({ app: { providers: [LogServiceProvider] } })
        createLogger().debug('hidden')
        app.make('log').info('started')
        say(app.config.app.debug)
      },
      { env: { [name]: 'shop:*' } },
    )
    expect(child).toMatchObject({
      code: 0,
      lines: ['false'],
      records: [{ level: 'warn', message: expect.stringMatching(`${name} .*"shop:\\*"`) }, { message: 'started' }],
    })
  },
)

/** A folder whose `.env` is a named pipe, with a writer that serves one reader. */
function withPipe(files) {
  const cwd = scratch(files)
  execFileSync('mkfifo', ['.env'], { cwd })
  const writer = new Child('sh', ['-c', 'printf "EXCEPTION_HANDLING_ENABLED=true\\nSHOP=open\\n" > .env'], { cwd })
  return { cwd, writer }
}

test('a .env that is a pipe is read once, by /register and a later application together', async () => {
  const { cwd } = withPipe({
    'main.cjs': `
      console.log(process.env.SHOP, process.listenerCount('uncaughtException'))
      delete process.env.SHOP
      const { Application } = require('@athenaeum/core-app')
      new Application({ config: { exceptions: { enabled: false } } }).run(() => console.log(process.env.SHOP))`,
  })
  const child = await new Child(node, ['--import', '@athenaeum/core-app/register', 'main.cjs'], { cwd }).done
  expect(child).toMatchObject({ code: 0, lines: ['open 1', 'open'] })
})

test('readEnvFile leaves a pipe for its owner', async () => {
  const { cwd, writer } = withPipe()
  expect(readEnvFile(join(cwd, '.env'))).toEqual({})
  expect((await new Child('cat', ['.env'], { cwd }).done).lines).toContain('SHOP=open')
  expect((await writer.done).code).toBe(0)
})

test('readEnvFile decodes as a boot does, sets nothing, and gives nothing for what it cannot read', () => {
  const folder = scratch({ wide: Buffer.from('\uFEFFSHOP_NAME=bøger\r\n', 'utf16le'), 'folder/file': '' })
  const found = ['wide', 'folder', 'missing', 'wide/below'].map((name) => readEnvFile(join(folder, name)))
  expect(found).toEqual([{ SHOP_NAME: 'bøger' }, {}, {}, {}])
  expect(process.env.SHOP_NAME).toBeUndefined()
})
