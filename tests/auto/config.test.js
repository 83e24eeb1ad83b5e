import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { recordsIn } from '../support/child.js'
import { request } from '../support/http.js'
import { filesOf } from '../support/manual.js'
import { scratch } from '../support/scratch.js'
import { runGuest, startFiles, startGuest } from './guest.js'

const CRASH = { 'a.cjs': 'console.log("ran"); throw new Error("boom")' }
const SECTION = "{ reporters: [() => console.log('reported')] }"

test.each([
  ['cjs', `module.exports = { exceptions: ${SECTION} }`],
  ['cjs', `exports.__esModule = true; exports.default = { exceptions: ${SECTION} }`],
  ['js', `export const exceptions = ${SECTION}`],
  ['mjs', `export default { exceptions: await ${SECTION} }`],
])('athenaeum.config.%s is read: %s', async (ending, code) => {
  const child = await startFiles({ ...CRASH, [`athenaeum.config.${ending}`]: code }).done
  expect(child.lines).toEqual(['ran', 'reported'])
})

test('athenaeum.config.ts is read where Node.js runs TypeScript, and is explained elsewhere', async () => {
  const files = { ...CRASH, 'athenaeum.config.ts': `export const exceptions: object = ${SECTION}` }
  const probe = await startFiles({ 'a.cjs': 'console.log(Boolean(process.features.typescript))' }).done
  const child = await startFiles(files).done
  expect(child.stdout + child.stderr).toContain(probe.lines[0] === 'true' ? 'ran\nreported' : 'does not run TypeScript')
})

test('the files are looked for in ATHENAEUM_BASE_PATH', async () => {
  const base = scratch({
    '.env': 'EXCEPTION_HANDLING_ENABLED=on',
    'athenaeum.config.cjs': `exports.exceptions = ${SECTION}`,
  })
  const child = await startFiles(CRASH, { env: { ATHENAEUM_BASE_PATH: base, EXCEPTION_HANDLING_ENABLED: undefined } })
    .done
  expect(child.lines).toEqual(['ran', 'reported'])
})

test.each([
  ['{ shutdown: { timeout: "soon" } }', 'shutdown.timeout'],
  ['{ exceptions: { handler: [] } }', 'exceptions.handler'],
  ['{ exceptions: { handlers: [() => true, 7] } }', 'exceptions.handlers[1]'],
  ['{ exceptions: { handlers: "all" } }', 'exceptions.handlers'],
  ['{ app: { providers: [{}] } }', 'app.providers[0]'],
  ['{ logging: { level: "loud" } }', 'logging.level'],
  ['{ libraries: { exprss: false } }', 'libraries.exprss'],
  ['{ libraries: { express: "no" } }', 'libraries.express'],
  ['{ exeptions: {} }', 'exeptions'],
  ['{ handlers: [] }', 'the section handlers'],
  ['() => ({})', 'the export'],
  ['nothing', 'nothing is not defined'],
])('%s stops the start, and names the file and key', async (config, key) => {
  const child = await runGuest(({ say }) => say('ran'), { config })
  expect(child).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(`athenaeum.config.cjs: ${key}`) })
  expect(child.reports.length).toBeLessThan(2)
})

test('two config files, or a switch that is neither on nor off, stop the start', async () => {
  const two = await startFiles({ ...CRASH, 'athenaeum.config.mjs': '', 'athenaeum.config.cjs': '' }).done
  expect(two).toMatchObject({ stdout: '', stderr: expect.stringContaining('Keep one') })
  const unclear = await startFiles(CRASH, { env: { EXCEPTION_HANDLING_ENABLED: 'ture' } }).done
  expect(unclear).toMatchObject({
    stdout: '',
    stderr: expect.stringMatching(/EXCEPTION_HANDLING_ENABLED must be.*ture/),
  })
})

test('exceptions.enabled: false turns it off', async () => {
  const child = await startFiles({ ...CRASH, 'athenaeum.config.cjs': 'exports.exceptions = { enabled: false }' }).done
  expect(child).toMatchObject({ code: 1, stdout: 'ran\n', records: [] })
})

async function failingRequest(options) {
  const child = startGuest(({ require, listen, trackTransaction, say, fail }) => {
    const route = async () => {
      trackTransaction({ rollback: () => say('rollback') })
      fail('boom')
    }
    return listen(require('node:http').createServer(route))
  }, options)
  const answer = await request((await child.printed(/port (\d+)\n/))[1], '/')
  return Object.assign(await child.kill(), { answer })
}

test.each([
  ['[() => console.log("own")]', 500],
  ['[() => console.log("own"), require("@athenaeum/handlers-common").LastResortExceptionHandler]', 500],
  ['[(_, { http }) => (console.log("own"), http.respond({ status: 418 }), true)]', 418],
])('the handlers %s run after the cleanup and before the ready answers', async (handlers, status) => {
  const child = await failingRequest({ config: `{ exceptions: { handlers: ${handlers} } }` })
  expect([child.lines.slice(1), child.answer.status]).toEqual([['rollback', 'own'], status])
  expect(child).toMatchObject({ code: 143, records: [{ message: 'boom' }] })
})

test.each([
  ['development', true],
  ['production', false],
])('APP_DEBUG in .env shows internals in %s: %s', async (NODE_ENV, isShown) => {
  const child = await failingRequest({ files: { '.env': 'APP_DEBUG=true' }, env: { NODE_ENV } })
  expect(child.answer.text.includes('boom')).toBe(isShown)
})

test('a logging section, or LOG_CHANNEL in .env, sends the records elsewhere', async () => {
  const logging = { channels: { disk: { driver: 'file', path: 'errors.log' } } }
  const toFile = await runGuest(({ fail }) => fail('boom'), {
    config: { logging },
    files: { '.env': 'LOG_CHANNEL=disk' },
  })
  expect(recordsIn(readFileSync(join(toFile.cwd, 'errors.log'), 'utf8'))).toMatchObject([{ message: 'boom' }])
  const toStdout = await startFiles({ ...CRASH, '.env': 'LOG_CHANNEL=stdout\nLOG_LEVEL=chatty' }).done
  expect(recordsIn(toStdout.stdout)).toMatchObject([{ message: 'boom' }])
})

test.each([
  ['silent', 0],
  ['CRIT', 0],
  ['trace', 1],
])('LOG_LEVEL=%s means the same in .env as in the environment', async (LOG_LEVEL, count) => {
  const program = ({ fail }) => void (process.on('uncaughtException', () => {}), setImmediate(() => fail('boom')))
  const places = [{ env: { LOG_LEVEL } }, { files: { '.env': `LOG_LEVEL=${LOG_LEVEL}` } }]
  const children = await Promise.all(places.map((place) => runGuest(program, { config: { logging: {} }, ...place })))
  expect(children.map(({ code, records }) => [code, records.length])).toEqual(places.map(() => [0, count]))
})

test("the manual's config works as it says", async () => {
  const child = startFiles({
    'a.cjs': `const server = require('node:http').createServer(async () => {
      throw Object.assign(new Error('taken'), { code: 'ER_DUP_ENTRY' })
    }).listen(0, '127.0.0.1', () => console.log('port', server.address().port))`,
    ...filesOf('docs/auto.md'),
  })
  expect(await request((await child.printed(/port (\d+)\n/))[1], '/')).toMatchObject({ status: 409 })
  expect(await child.kill()).toMatchObject({ code: 0, stderr: '' })
  expect(recordsIn(readFileSync(join(child.cwd, 'logs/errors.log'), 'utf8'))).toMatchObject([{ message: 'taken' }])
})
