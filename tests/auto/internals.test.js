import http2 from 'node:http2'
import { describe, expect, onTestFinished, test } from 'vitest'
import { request } from '../support/http.js'
import { AUTO, startFiles } from './guest.js'

const SITE = `
  const server = require('express4')()
    .get('/fail', async () => { throw new Error('boom') })
    .get('/head', (req, res) => { res.writeHead(200); setImmediate(() => { throw new Error('after the head') }) })
    .get('/later', (req, res) => { 
      res.end('ok')
      setTimeout(() => require('fs').stat('.', () => console.log('saved')), 1000)
      process.kill(process.send ? process.ppid : process.pid, 'SIGTERM')
    })
    .get('/warn', (req, res) => { process.emitWarning('careful'); res.end() })
    .listen(0, '127.0.0.1', () => console.log('port', server.address().port))`

const NO_SYMBOLS = 'Object.getOwnPropertySymbols = () => []'

function startWithout(preload, files, options) {
  const flags = ['--require', './preload.cjs', ...AUTO]
  const text = `${preload}\nrequire('node:module').syncBuiltinESMExports()`
  return startFiles({ ...files, 'preload.cjs': text }, { flags, ...options })
}

const portOf = async (child) => (await child.printed(/port (\d+)\n/))[1]
const warningsOf = (child) => child.records.filter(({ level }) => level === 'warn').map(({ message }) => message)

/** One request fails, and another leaves a timer and has the program stopped. */
async function serve(child) {
  const port = await portOf(child)
  expect([(await request(port, '/fail')).status, (await request(port, '/later')).text]).toEqual([500, 'ok'])
  expect(await child.done).toMatchObject({ code: 143, reports: [{ message: 'boom' }] })
  return child
}

describe('a server is still covered and drained', () => {
  test.each([
    ['_getActiveRequests', 'delete process._getActiveRequests'],
    [
      "a socket's mark",
      // Node.js 22 builds its storage on this function as it first loads it, and must keep the real one.
      "const hooks = require('async_hooks'); new hooks.AsyncLocalStorage(); hooks.executionAsyncResource = () => ({})",
    ],
    [
      '/proc',
      `const fs = require('fs'), { readdirSync } = fs
      fs.readdirSync = (path, ...rest) => readdirSync(String(path).replace('/proc', '/none'), ...rest)`,
    ],
  ])('in silence without %s', async (_, preload) => {
    const child = await serve(startWithout(preload, { 'site.cjs': SITE }))
    expect([child.lines.at(-1), warningsOf(child)]).toEqual(['saved', []])
  })

  test.each([
    ['moduleLoadList', 'delete process.moduleLoadList', 'when node:sqlite loads'],
    ['the entries of moduleLoadList', 'process.moduleLoadList.length = 0', 'when node:sqlite loads'],
    ['_getActiveHandles', 'delete process._getActiveHandles', 'lacks process._getActiveHandles'],
    ['what Node.js keeps under symbols', NO_SYMBOLS, 'lacks the list of timers'],
    [
      'the ring of timers',
      `const timers = require('timers'), { setTimeout } = timers
      const hiding = { get: (timer, key) => (key === 'real' ? timer : key === '_idleNext' ? undefined : timer[key]) }
      timers.setTimeout = (...args) => new Proxy(setTimeout(...args), hiding)
      const { clearTimeout } = timers
      timers.clearTimeout = (timer) => clearTimeout(timer?.real ?? timer)`,
      'lacks the list of timers',
    ],
    [
      'a hook on Module.prototype.load',
      `const { prototype } = require('module'), { load } = prototype
      process.once('restore', () => (prototype.load = load))`,
      'hid express',
    ],
  ])('with one warning without %s', async (_, preload, warning) => {
    const child = await serve(startWithout(preload, { 'site.cjs': `process.emit('restore');${SITE}` }))
    expect(warningsOf(child)).toEqual([expect.stringContaining(warning)])
  })

  test('under --no-async-context-frame, where Node.js has that flag', async () => {
    const probe = `
      const flag = ['--no-async-context-frame'].filter((one) => process.allowedNodeEnvironmentFlags.has(one))
      console.log(flag.join())`
    const flags = (await startFiles({ 'a.cjs': probe }, { flags: [] }).done).lines
    const child = await serve(startFiles({ 'site.cjs': SITE }, { flags: [...flags, ...AUTO] }))
    expect([child.lines.at(-1), warningsOf(child)]).toEqual(['saved', []])
  })
})

test('without _headerSent, a response with a prepared head is cut, where it would have been replaced', async () => {
  const preload = `const { prototype } = require('http').ServerResponse, { writeHead } = prototype
    prototype.writeHead = function (...args) { return Object.assign(writeHead.apply(this, args), { _headerSent: undefined }) }`
  const answers = []
  for (const text of ['', preload]) {
    const child = startWithout(text, { 'site.cjs': SITE })
    const answer = await request(await portOf(child), '/head').catch((error) => error)
    answers.push(answer.status ?? answer.code)
    expect(await child.done).toMatchObject({ code: 1, reports: [{ message: 'after the head' }] })
  }
  expect(answers).toEqual([500, 'ECONNRESET'])
})

test("without an HTTP/2 response's state, the request is still answered", async () => {
  const program = `const server = require('http2').createServer(async () => { throw new Error('boom') })
    .listen(0, '127.0.0.1', () => console.log('port', server.address().port))`
  const child = startWithout(NO_SYMBOLS, { 'a.cjs': program })
  const session = http2.connect(`http://127.0.0.1:${await portOf(child)}`).on('error', () => {})
  onTestFinished(() => session.destroy())
  const headers = await new Promise((resolve) => session.request().on('response', resolve).resume())
  expect(headers[':status']).toBe(500)
})

test("without the name of Node.js's printer, a warning is printed once", async () => {
  const preload = "Object.defineProperty(process.listeners('warning')[0], 'name', { value: 'other' })"
  const child = startWithout(preload, { 'site.cjs': SITE })
  await request(await portOf(child), '/warn')
  expect((await child.kill()).stderr.match(/Warning: careful|"message":"careful"/g)).toEqual(['Warning: careful'])
})

test("without unrefCounted, a job that listens for pm2's message still ends", async () => {
  const preload = `const { channel } = process
    const facade = { fd: channel.fd, unref: () => channel.unref() }
    for (const key of Object.getOwnPropertySymbols(channel)) facade[key] = channel[key]
    Object.defineProperty(process, 'channel', { value: facade })`
  const files = {
    'a.cjs': "console.log(process.listenerCount('message'))",
    'athenaeum.config.cjs': 'exports.shutdown = { onMessage: true }',
  }
  const child = await startWithout(preload, files, { stdio: ['pipe', 'pipe', 'pipe', 'ipc'] }).done
  expect(child).toMatchObject({ code: 0, lines: ['1'], stderr: '' })
})

test("without a primary's listening handle, its worker is still stopped", async () => {
  const preload = `require('diagnostics_channel').subscribe('tracing:net.server.listen:asyncEnd', ({ server }) => {
    if (require('cluster').isPrimary) server._handle.hasRef = undefined
  })`
  const program = `if (require('cluster').isPrimary) require('cluster').fork(); else {${SITE}}`
  const child = await serve(startWithout(preload, { 'site.cjs': program }))
  expect(child.lines.at(-1)).toBe('saved')
})

test('without signal_wrap, a blocked event loop is still reported', async () => {
  const preload = `const threads = require('worker_threads')
    threads.Worker = class extends threads.Worker { constructor(code, options) { super(code, { ...options, execArgv: [] }) } }`
  const files = {
    'a.cjs': 'setImmediate(() => { for (;;); })',
    'athenaeum.config.cjs': 'exports.exceptions = { watchdog: 100 }',
  }
  const child = startWithout(preload, files)
  expect(await child.printed('ERR_EVENT_LOOP_BLOCKED', 'stderr')).toBe(true)
  expect(warningsOf(child)).not.toContain('The watchdog has failed')
})

test("without the place that a script adds, an ES module's syntax error is still reported", async () => {
  const preload = "require('vm').runInNewContext = (_, { error }) => { throw error }"
  const child = await startWithout(preload, { 'a.mjs': "await import('./b.mjs')", 'b.mjs': 'let let' }).done
  expect(child).toMatchObject({ code: 1, reports: [{ level: 'fatal', err: { name: 'SyntaxError' } }] })
})

test('a loader that hides a library, by supplying its source, gets one warning', async () => {
  const files = {
    'site.mjs': `import 'async'
      import { createServer } from 'node:http'
      const server = createServer().listen(0, '127.0.0.1', () => server.close())`,
    'register.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url)",
    'hooks.mjs': `import { readFileSync } from 'node:fs'
      export async function load(url, context, next) {
        const found = await next(url, context)
        return url.includes('node_modules/async/') ? { ...found, source: found.source ?? readFileSync(new URL(url)) } : found
      }`,
  }
  const child = startFiles(files, { flags: ['--no-deprecation', ...AUTO, '--import', './register.mjs'] })
  expect(warningsOf(await child.done)).toEqual([expect.stringContaining('hid async')])
})
