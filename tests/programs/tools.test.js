import { existsSync, realpathSync } from 'node:fs'
import { expect, test } from 'vitest'
import { node } from '../support/child.js'
import { findProgram } from '../support/servers.js'
import { compare, endOf, installed } from './ways.js'

const WAYS = ['without', 'auto']
const TSC = installed('typescript5/bin/tsc')

/** Each kind of failure that a runner has to survive, and then a test that shows it did. */
const suite = (head) => `${head}
  const assert = require('node:assert')
  it('fails an assertion', () => assert.fail('expected'))
  it('throws in a timer', () => new Promise(() => setTimeout(() => assert.fail('in a timer'))))
  it('talks to a server', async () => {
    const server = require('node:http').createServer((_, response) => response.end('hello'))
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    const response = await fetch('http://127.0.0.1:' + server.address().port, { headers: { connection: 'close' } })
    assert.equal(await response.text(), 'hello')
    await new Promise((resolve) => server.close(resolve))
  })
  it('passes', () => {})`

const withoutStacks = (text) => text.replace(/^\s+(at |.*\(node:|node:).*\n/gm, '')

test.each([
  ['mocha', [installed('mocha/bin/mocha.js'), 'a.test.cjs'], '', /2 passing\s+2 failing/],
  [
    'mocha --parallel',
    [installed('mocha/bin/mocha.js'), '--parallel', '--jobs=2', 'a.test.cjs'],
    '',
    /2 passing\s+2 failing/,
  ],
  [
    'Jest',
    [installed('jest/bin/jest.js'), '--transform={}', '--cacheDirectory=cache', '--verbose'],
    '',
    /2 failed, 2 passed/,
  ],
  [
    'node --test',
    ['--test', '--test-reporter=tap', 'a.test.cjs'],
    "const { it } = require('node:test')",
    /pass 2\s+# fail 2/,
  ],
])('%s runs every test under NODE_OPTIONS', async (_, args, head, summary) => {
  const files = { 'package.json': '{}', 'a.test.cjs': suite(head) }
  const visit = async (way) => {
    const { status, stdout, stderr, records } = await endOf(way.startInheriting(node, args))
    // A runner's uncaught error is reported too. Some runners show their children's stderr as their own output.
    const output = withoutStacks(stdout + stderr).replace(/^# \{"time".*\n/gm, '')
    return { status, output, records: records.filter((message) => message !== 'in a timer') }
  }
  const { without, auto } = await compare(files, visit, WAYS)
  expect(without.output).toMatch(summary)
  expect(auto).toEqual(without)
})

test('npm runs scripts under NODE_OPTIONS, in any folder, and passes their status on', async () => {
  const scripts = { prestart: 'cd / && node -p 6*7', start: 'node -e process.exitCode=3' }
  const npm = realpathSync(findProgram('npm'))
  const visit = (way) => endOf(way.startInheriting(node, [npm, 'start', '--no-update-notifier']))
  const { without, auto } = await compare({ 'package.json': JSON.stringify({ scripts }) }, visit, WAYS)
  expect(without).toMatchObject({ status: 3, stdout: expect.stringContaining('42') })
  expect(auto).toEqual(without)
})

const project = (code, types = []) => ({
  'tsconfig.json': JSON.stringify({
    compilerOptions: { types, lib: ['es5'], skipLibCheck: types.length === 0 },
    files: ['a.ts'],
  }),
  'a.ts': code,
})

test('tsc prints, writes and ends as it does without us', async () => {
  const visit = async (way) => ({ ...(await endOf(way.startInheriting(node, [TSC]))), written: way.read('a.js') })
  const { without, auto } = await compare(project('const price: number = "free"'), visit, WAYS)
  expect(without).toMatchObject({ status: 2, stdout: expect.stringContaining('TS2322') })
  expect(auto).toEqual(without)
})

test('tsc dies on Ctrl+C while it computes', async () => {
  const visit = async (way) => {
    const child = way.start([TSC, '--traceResolution'])
    await child.printed('Resolving')
    return { signal: (await child.kill('SIGINT')).signal, hasFinished: existsSync(`${way.cwd}/a.js`) }
  }
  const died = { signal: 'SIGINT', hasFinished: false }
  expect(await compare(project('', ['node']), visit, WAYS)).toEqual({ without: died, auto: died })
})
