import { execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import http2 from 'node:http2'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { connect, get, startServer } from '../support/http.js'
import { scratch } from '../support/scratch.js'
import { AUTO, ON, startFiles } from './guest.js'

// With this much time, a drain that waits for its deadline fails the test.
const files = { 'athenaeum.config.cjs': 'exports.shutdown = { timeout: 600_000 }' }
const serve = (program, options) => startServer(program, { flags: AUTO, env: ON, files, ...options })

test.each(['nothing', 'signal-exit', 'signal-exit3'])(
  "beside %s, a listener is the program's whatever its text says",
  async (data) => {
    const server = await serve(
      async ({ listen, require, say }, library) => {
        if (library !== 'nothing') (require(library).onExit ?? require(library))(() => {})
        const listening = require('node:http').createServer()
        process.on('SIGTERM', () => setTimeout(() => listening.close(() => say(listening.listenerCount('x'))), 50))
        await listen(listening)
      },
      { data },
    )
    expect([(await server.kill()).code, server.lines.at(-1)]).toEqual([0, '0'])
  },
)

test("signal-exit's versions 3 and 4 together are not the program's, and run after the drain", async () => {
  const server = await serve(({ listen, require, say }) => {
    require('signal-exit').onExit(() => say('exit 4'))
    require('signal-exit3')(() => say('exit 3'))
    const route = (_, response) => (process.kill(process.pid), setTimeout(() => response.end(say('answered')), 100))
    return listen(require('node:http').createServer(route))
  })
  await server.request('/')
  expect([(await server.done).code, server.lines[1], server.lines.length]).toEqual([143, 'answered', 4])
})

test('quiet event streams and upgraded sockets are ended, and a slow answer is not', async () => {
  const server = await serve(async ({ listen, require, say }) => {
    const { setTimeout: sleep } = require('node:timers/promises')
    const route = async ({ url }, response) => {
      if (url === '/slow') return (response.write('half'), sleep(1500).then(() => response.end(' whole')))
      if (url === '/set') response.setHeader('Content-Type', 'text/event-stream')
      else response.writeHead(200, { 'Content-Type': 'text/event-stream' })
      response.on('close', () => say('closed'))
      for (;;) await sleep(2500, response.write(': beat\n\n'))
    }
    const server = require('node:http').createServer(route)
    await listen(server.on('upgrade', (_, socket) => socket.write('HTTP/1.1 101 Switching Protocols\r\n\r\n')))
  })
  const upgrade = 'GET / HTTP/1.1\r\nHost: a\r\nConnection: upgrade\r\nUpgrade: test\r\n\r\n'
  const sockets = []
  for (const text of [get('/set'), get('/head'), upgrade, get('/slow')]) {
    sockets.push(await connect(server.port, text))
    await once(sockets.at(-1), 'data')
  }
  expect(await server.kill()).toMatchObject({
    code: 143,
    stderr: '',
    stdout: expect.stringContaining('closed\nclosed'),
  })
  expect((await sockets[3].outcome).received).toContain('whole')
})

test('a quiet event stream is ended in a program that has stopped performance.now(), as fake timers do', async () => {
  const server = await serve(({ listen, require }) => {
    performance.now = () => 0
    const route = (_, response) => response.writeHead(200, { 'content-type': 'text/event-stream' }).write(': hi\n\n')
    return listen(require('node:http').createServer(route))
  })
  await once(await connect(server.port, get('/')), 'data')
  expect(await server.kill()).toMatchObject({ code: 143, stderr: '' })
})

test.each(['stream', 'request'])('a quiet HTTP/2 stream of the %s event is ended', async (data) => {
  const server = await serve(
    ({ listen, require }, event) => {
      const onStream = (stream) => stream.on('error', () => {}).respond()
      const onRequest = (_, response) => response.writeHead(200, { 'content-type': 'text/event-stream' })
      return listen(
        require('node:http2')
          .createServer()
          .on(event, event === 'stream' ? onStream : onRequest),
      )
    },
    { data },
  )
  const session = http2.connect(`http://127.0.0.1:${server.port}`).on('error', () => {})
  onTestFinished(() => session.destroy())
  await once(
    session
      .request()
      .on('error', () => {})
      .resume(),
    'response',
  )
  expect(await server.kill()).toMatchObject({ code: 143, stderr: '' })
})

test.each([
  [
    'pairs',
    [
      ['Set-Cookie', 'a'],
      ['Set-Cookie', 'b'],
      ['Connection', 'keep-alive'],
    ],
  ],
  ['a flat list', ['Set-Cookie', 'a', 'Set-Cookie', 'b', 'Connection', 'keep-alive']],
  ['an object', { 'Set-Cookie': ['a', 'b'] }],
])('during the drain, writeHead() takes %s, and the server has its address', async (_, data) => {
  const server = await serve(
    async ({ listen, require, turn }, headers) => {
      const listening = require('node:http').createServer(async (_, response) => {
        process.kill(process.pid)
        while (listening.listening) await turn()
        response.writeHead(200, headers).end(String(listening.address().port))
      })
      await listen(listening)
    },
    { data },
  )
  const { received } = await (await connect(server.port, get('/'))).outcome
  expect(received).toMatch(new RegExp(`Set-Cookie: a\r\nSet-Cookie: b\r\n.*Connection: close.*${server.port}`, 's'))
})

test.each(['passed', 'detached', 'kept by the child'])('a request whose socket is %s is forgotten', async (data) => {
  const server = await serve(
    ({ listen, require, say }, way) => {
      const reply = `process.on('message', (end, socket) => socket[end ? 'end' : 'write']('by hand')).on('disconnect', process.exit)`
      const child = require('node:child_process').spawn(process.execPath, ['-e', reply], {
        stdio: [0, 'ignore', 'ignore', 'ipc'],
      })
      child.unref()
      let first
      const route = (request, response) => {
        if (first) return setImmediate(() => response.end(say(globalThis.gc(), 'kept', Boolean(first.deref()))))
        first = new WeakRef(request)
        const { socket } = response
        if (way !== 'detached') return child.send(way === 'passed', socket)
        response.detachSocket(socket)
        socket.end('by hand')
      }
      return listen(require('node:http').createServer(route))
    },
    { data, flags: [...AUTO, '--expose-gc'] },
  )
  const socket = await connect(server.port, get('/'))
  await (data === 'kept by the child' ? once(socket, 'data') : socket.outcome)
  await expect.poll(() => server.request('/').then(() => server.stdout), { timeout: 10_000 }).toContain('kept false')
  expect(await server.kill()).toMatchObject({ code: 143, stderr: '' })
})

test('as PID 1, a program with no server ends on SIGTERM', async ({ skip }) => {
  const unshare = ['--user', '--map-root-user', '--pid', '--fork', '--kill-child']
  skip(spawnSync('unshare', [...unshare, 'true']).status !== 0, 'needs Linux with PID namespaces')
  const cwd = scratch({ 'a.cjs': 'setInterval(() => {}, 1000); console.log(process.pid); process.kill(process.pid)' })
  const child = new Child('unshare', [...unshare, node, ...AUTO, 'a.cjs'], { cwd, env: ON })
  expect(await child.done).toMatchObject({ code: 143, stdout: '1\n' })
})

test.each([
  ['the permission model refuses execve', 'process.execve = () => { throw new Error("denied") }'],
  ['the program is a single executable', 'require("node:sea").isSea = () => true'],
])('a stuck exit ends by the signal where %s', async (_, setup) => {
  const cwd = scratch({
    'a.cjs': `${setup}; require('fs').readFile('pipe', () => {})
      require('http').createServer().listen(0, '127.0.0.1', () => process.kill(process.pid))`,
    'athenaeum.config.cjs': 'exports.shutdown = { timeout: 300 }',
  })
  execFileSync('mkfifo', [join(cwd, 'pipe')])
  expect((await new Child(node, [...AUTO, 'a.cjs'], { cwd, env: ON }).done).signal).toBe('SIGTERM')
})

test('a crash ends the process, though a file read is blocked', async () => {
  const child = startFiles({
    'a.cjs': `require('child_process').execFileSync('mkfifo', ['pipe']); require('fs').readFile('pipe', () => {}); throw 1`,
    'athenaeum.config.cjs': 'exports.shutdown = { timeout: 300 }',
  })
  expect([1, 'SIGKILL']).toContain((await child.done).code ?? child.signal)
})
