import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../support/child.js'
import { request } from '../support/http.js'
import { AUTO, startFiles } from './guest.js'

const RAN = { 'a.cjs': 'console.log("ran")' }
const DEBUG = { ATHENAEUM_DEBUG: 'true' }
const UNSET = { EXCEPTION_HANDLING_ENABLED: undefined }

test.each([
  ['on, because EXCEPTION_HANDLING_ENABLED is "true" in the environment', {}, {}],
  ['on, because EXCEPTION_HANDLING_ENABLED is "yes" in .env', UNSET, { '.env': 'EXCEPTION_HANDLING_ENABLED=yes' }],
  ['off, because EXCEPTION_HANDLING_ENABLED is not set', UNSET, {}],
  ['off, because the config sets', {}, { 'athenaeum.config.cjs': 'exports.exceptions = { enabled: false }' }],
])('the first record says that handling is %s', async (text, env, files) => {
  const child = await startFiles({ ...RAN, ...files }, { env: { ...DEBUG, ...env } }).done
  const path = (name) => (name in files ? join(child.cwd, name) : null)
  expect(child.records[0]).toMatchObject({
    message: expect.stringContaining(text),
    envFile: path('.env'),
    configFile: path('athenaeum.config.cjs'),
  })
})

test('an application says so too, and so does the preload that would have made one', async () => {
  const own = await run(({ Application }) => new Application().run(), { env: DEBUG, files: { 'configs/app.cjs': '' } })
  const flags = ['--import', '@athenaeum/core-app/register']
  const preloaded = await startFiles(RAN, { flags, env: { ...DEBUG, ...UNSET } }).done
  const message = 'Exception handling is off, because EXCEPTION_HANDLING_ENABLED is not set'
  expect(own.records).toMatchObject([{ message, configFiles: [join(own.cwd, 'configs/app.cjs')] }])
  expect(preloaded.records).toMatchObject([{ message }])
})

test.each([
  ['a.cjs', "require('mariadb')"],
  ['a.mjs', "import 'mariadb'"],
])('a driver that is loaded and not covered is named: %s', async (name, code) => {
  const { records } = await startFiles({ [name]: code }, { env: DEBUG }).done
  expect(records.slice(1)).toMatchObject([{ message: expect.stringMatching(/^Not covering mariadb 3/) }])
})

test.each([
  ['{ redact: { keys: ["iban"] } }', 'belongs in exceptions'],
  ['{ timeout: 5 }', 'belongs in shutdown'],
  ['{ shutdown: { watchdog: 5 } }', 'belongs in exceptions'],
  ['{ app: { dontReport: [] } }', 'belongs in exceptions'],
  ['{ exceptions: { channels: {} } }', 'belongs in logging'],
  ['{ logging: { level: "loud" } }', 'logging.level'],
  ['{ app: { providers: [{}] } }', 'app.providers[0]'],
  ['\nnothing', 'nothing is not defined (line 2)'],
])('%j stops the start with one line', async (config, text) => {
  const files = { ...RAN, 'athenaeum.config.cjs': `module.exports = ${config}` }
  const ways = [AUTO, ['--require', '@athenaeum/auto']].map((flags) => startFiles(files, { flags }).done)
  for (const { code, stdout, stderr } of await Promise.all(ways)) {
    expect([code, stdout, stderr.trimEnd().split('\n')]).toEqual([1, '', [expect.stringContaining(text)]])
    expect(stderr).toContain('athenaeum.config.cjs')
  }
})

test("a section of the user's own stays allowed, with any keys", async () => {
  const config = 'module.exports = { billing: { timeout: 5, redact: true }, app: { timeout: 5 } }'
  expect(await startFiles({ ...RAN, 'athenaeum.config.cjs': config }).done).toMatchObject({ code: 0, stderr: '' })
})

test.each([
  ['mts', 'export const shutdown: object = { timeout: "soon" }'],
  ['cts', 'const shutdown: object = { timeout: "soon" }; module.exports = { shutdown }'],
])('athenaeum.config.%s is read', async (ending, code) => {
  const probe = await startFiles({ 'a.cjs': 'console.log(Boolean(process.features.typescript))' }).done
  const { stderr } = await startFiles({ ...RAN, [`athenaeum.config.${ending}`]: code }).done
  expect(stderr).toContain(probe.lines[0] === 'true' ? 'shutdown.timeout must be' : 'does not run TypeScript')
})

test.each([
  ['', {}, true],
  ["process.env.NODE_ENV = 'production'", {}, false],
  ["process.env.NODE_ENV = 'production'", { APP_DEBUG: 'true' }, false],
  ["process.env.APP_DEBUG = 'false'", {}, false],
])('with APP_DEBUG in .env, after %j and under %j, a client sees the error: %s', async (line, env, isShown) => {
  const program = `${line}
    const server = require('http').createServer(() => { throw new Error('boom') })
      .listen(0, '127.0.0.1', () => console.log('port', server.address().port))`
  const child = startFiles({ 'a.cjs': program, '.env': 'APP_DEBUG=true' }, { env })
  const { text } = await request((await child.printed(/port (\d+)\n/))[1], '/')
  expect(text.includes('boom')).toBe(isShown)
})

test('a base path that is not there gets a warning, even with handling off', async () => {
  const child = await startFiles(RAN, { env: { ...UNSET, ATHENAEUM_BASE_PATH: 'missing' } }).done
  expect(child).toMatchObject({ code: 0, records: [{ level: 'warn', message: expect.stringContaining('/missing') }] })
})
