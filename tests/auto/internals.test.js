import http2 from 'node:http2'
import { describe, expect, onTestFinished, test } from 'vitest'
import { connect, get, request } from '../support/http.js'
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

/** Code for a preload, after which Node.js still has this property of a class, and we neither see nor set it. */
const hiding = (prototype, name) => `{
  const values = new WeakMap(), inherited = ${prototype}['${name}']
  let hasMetUs = false
  const isUs = () => /packages.[\\w-]+.dist/.test(new Error().stack.split('\\n')[3]) && (hasMetUs = true)
  process.on('exit', () => hasMetUs || console.log('we never used it'))
  Object.defineProperty(${prototype}, '${name}', {
    get() { return isUs() ? undefined : (values.get(this) ?? inherited) },
    set(value) { if (!isUs()) values.set(this, value) },
  })
}`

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
    ['detachSocket', hiding("require('http').ServerResponse.prototype", 'detachSocket')],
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

test.each([
  ['shouldKeepAlive', "require('http').ServerResponse.prototype"],
  ['server', "require('net').Socket.prototype"],
])('without %s, a request in hand is answered, and its connection is then closed', async (name, prototype) => {
  const program = `const server = require('http').createServer((req, res) => {
      process.on('SIGTERM', () => setTimeout(() => res.end('whole'), 100))
      process.kill(process.pid, 'SIGTERM')
    }).listen(0, '127.0.0.1', () => console.log('port', server.address().port))`
  const files = { 'a.cjs': program, 'athenaeum.config.cjs': "exports.shutdown = { onSignal: 'lead' }" }
  const child = startWithout(hiding(prototype, name), files)
  const socket = await connect(await portOf(child), get('/'))
  expect((await socket.outcome).received).toMatch(/whole$/)
  expect(await child.done).toMatchObject({ code: 143, lines: [expect.stringContaining('port')], stderr: '' })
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

test("without a cluster's hidden messages, its worker is stopped by a signal", async () => {
  const preload = `const { send } = process
    if (send) process.send = (message, ...rest) => /ATHENAEUM/.test(message.cmd) || send.call(process, message, ...rest)`
  const program = `if (require('cluster').isPrimary) require('cluster').fork(); else {${SITE}}`
  const child = await serve(startWithout(preload, { 'site.cjs': program }))
  expect([child.lines.at(-1), warningsOf(child)]).toEqual(['saved', []])
})

test("without the marks on the thread pool's work, the drain still ends in silence", async () => {
  const preload = `const hooks = require('async_hooks'), { createHook } = hooks
    const isMarked = (type) => /^(?:ZLIB|FSREQCALLBACK|\\w+REQUEST)$/.test(type)
    hooks.createHook = ({ init, ...others }) => createHook({
      ...others,
      init: (id, type, trigger, resource) => init(id, type, trigger, isMarked(type) ? {} : resource),
    })`
  const work = `require('zlib').gzip('a', () => {}); require('crypto').randomBytes(8, () => {}); require('fs').readFile(__filename, () => {})`
  const site = SITE.replace('setTimeout(', `setTimeout(() => { ${work} }, 500); setTimeout(`)
  const child = await serve(startWithout(preload, { 'site.cjs': site }))
  expect([child.lines.at(-1), warningsOf(child)]).toEqual(['saved', []])
})

test('without envPairs, a child gets NODE_OPTIONS as it is', async () => {
  const preload = `const { prototype } = require('child_process').ChildProcess, { spawn } = prototype
    prototype.spawn = function ({ renamed, ...options }) { return spawn.call(this, { ...options, envPairs: renamed }) }`
  const program = `require('diagnostics_channel').subscribe('child_process', ({ process: child }) => {
      const { spawn } = child
      child.spawn = ({ envPairs, ...options }) => spawn.call(child, { ...options, renamed: envPairs })
    })
    require('child_process').spawn(process.execPath, ['-p', 'process.env.NODE_OPTIONS'], { stdio: 'inherit' })`
  const NODE_OPTIONS = '--require ./preload.cjs --import @athenaeum/auto'
  const child = await startWithout(preload, { 'a.cjs': program }, { flags: [], env: { NODE_OPTIONS } }).done
  expect(child).toMatchObject({ code: 0, lines: [NODE_OPTIONS], stderr: '' })
})

test("without a process's birth in /proc, a run that was killed is still reported", async () => {
  const preload = `const fs = require('fs'), { readFileSync } = fs
    fs.readFileSync = (path, ...rest) => readFileSync(typeof path === 'string' ? path.replace(/^.proc/, '/none') : path, ...rest)`
  const program = `if (process.argv[2]) process.kill(process.pid, 'SIGKILL')
    const run = (...args) => require('child_process').spawnSync(process.execPath, [...process.execArgv, ...args], { stdio: 'inherit' })
    run(__filename, 'dies')
    run('empty.cjs')`
  const files = {
    'a.cjs': program,
    'empty.cjs': '',
    'athenaeum.config.cjs': "exports.exceptions = { crashRecords: 'runs' }",
  }
  const child = await startWithout(preload, files).done
  expect(child).toMatchObject({ code: 0, records: [{ err: { code: 'ERR_EARLIER_RUN_DIED' } }] })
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
