// Real tools and libraries end as they do without us.
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { Child, node } from '../support/child.js'
import { request } from '../support/http.js'
import { scratch } from '../support/scratch.js'
import { freePort } from '../support/servers.js'
import { compare, endOf, installed } from './ways.js'

const WAYS = ['without', 'auto']
const ON = { EXCEPTION_HANDLING_ENABLED: 'true' }

/** Vitest and Vite need a newer Node.js than the oldest that we support. */
const toolsNode = process.execPath

test.each(['aws-sdk', 'node:domain', 'source-map-support/register'])(
  'a program that loads %s dies of its error, and saves no more',
  async (library) => {
    const program = `require('${library}')
      const save = (text) => require('node:fs').appendFileSync('saved', text)
      save('before')
      setTimeout(() => { process.nextTick(save, ' tick'); throw new Error('boom') })
      setTimeout(save, 1, ' timer')`
    const visit = async (way) => {
      const { status, records } = await endOf(way.start(['a.cjs']))
      return { status, saved: way.read('saved'), records }
    }
    expect(await compare({ 'a.cjs': program }, visit, WAYS)).toEqual({
      without: { status: 1, saved: 'before', records: [] },
      auto: { status: 1, saved: 'before', records: ['boom'] },
    })
  },
)

test('a ts-node program runs under --require with its config file, fails one request alone, and dies of a crash', async () => {
  const files = {
    'package.json': '{}',
    'tsconfig.json': JSON.stringify({ compilerOptions: { module: 'commonjs', target: 'es2022' } }),
    'athenaeum.config.cjs':
      'exports.exceptions = { handlers: [(_, { http }) => !!http && !http.respond({ status: 418 })] }',
    'main.ts': `const server = require('node:http').createServer(({ url }: { url: string }) => {
        if (url === '/crash') setImmediate(() => { throw new Error('crash') })
        else void Promise.reject(new Error('boom'))
      })
      server.listen(0, '127.0.0.1', () => console.log('port', server.address().port))`,
  }
  const tsNode = [
    installed('ts-node/dist/bin.js'),
    '--transpile-only',
    '--compiler',
    installed('typescript5'),
    'main.ts',
  ]
  const visit = async (flags, path) => {
    const child = new Child(node, [...flags, ...tsNode], { cwd: scratch(files), env: ON })
    const [, port] = await child.printed(/port (\d+)\n/)
    const answer = await request(port, path).catch(() => ({ status: 'none' }))
    if (answer.status === 418 && path === '/') await request(port, '/crash')
    const { status, records } = await endOf(child)
    return [answer.status, status, records]
  }
  expect(await visit([], '/')).toEqual(['none', 1, []])
  expect(await visit(['--require', '@athenaeum/auto'], '/')).toEqual([418, 1, ['boom', 'crash']])
})

test('a Vitest run that leaves a rejection unhandled fails', async () => {
  const files = {
    'vitest.config.js': 'export default {}',
    'a.test.mjs': `import { test } from 'vitest'
      test('forgets an await', () => new Promise((resolve) => { Promise.reject(new Error('x')); setImmediate(resolve) }))`,
  }
  const visit = async (way) => {
    const { status, stdout } = await endOf(way.startInheriting(toolsNode, [installed('vitest/vitest.mjs'), 'run']))
    return { status, summary: stdout.match(/(?:Tests|Errors) .*/g) }
  }
  const { without, auto } = await compare(files, visit, WAYS)
  expect(without).toMatchObject({ status: 1, summary: [expect.stringContaining('1 passed'), expect.any(String)] })
  expect(auto).toEqual(without)
})

test('mocha counts a throw in an HTTP handler once', async () => {
  const suite = `const http = require('node:http')
    it('is answered', (done) => {
      const server = http.createServer(() => { throw new Error('bug') }).listen(0, '127.0.0.1', () =>
        http.get({ host: '127.0.0.1', port: server.address().port }, ({ statusCode }) => done(new Error(statusCode))))
    })
    it('waits', (done) => void setTimeout(done, 300))`
  const visit = async (way) => {
    const { status, stdout } = await endOf(way.start([installed('mocha/bin/mocha.js'), '--exit', 'a.test.cjs']))
    return { status, counts: stdout.match(/\d+ (?:passing|failing)/g) }
  }
  const once = { status: 1, counts: ['1 passing', '1 failing'] }
  expect(await compare({ 'a.test.cjs': suite }, visit, WAYS)).toEqual({ without: once, auto: once })
})

test('Ctrl+C ends vite dev, though a tab holds its socket', async () => {
  // With this much time, a drain that waits for the socket fails the test.
  const files = { 'package.json': '{}', 'athenaeum.config.cjs': 'exports.shutdown = { timeout: 600_000 }' }
  const visit = async (way) => {
    const port = await freePort()
    const child = way.startInheriting(toolsNode, [installed('vite/bin/vite.js'), '--host', '127.0.0.1', '--port', port])
    await child.printed('ready in')
    const tab = new WebSocket(`ws://127.0.0.1:${port}`, 'vite-hmr').on('error', () => {})
    onTestFinished(() => tab.terminate())
    await once(tab, 'message')
    void child.kill('SIGINT')
    const { status, records } = await endOf(child)
    return { status, records }
  }
  const { without, auto } = await compare(files, visit, WAYS)
  expect(auto).toEqual(without)
})
