import { createRequire } from 'node:module'
import { Application } from '@athenaeum/core-app'
import { attachSocketIo } from '@athenaeum/http/socket.io'
import { describe, expect, onTestFinished, test } from 'vitest'
import { oldVersions } from '../support/child.js'
import { ALL, BAD, GOOD, launchServer, numbersAfter } from './ways.js'

const require = createRequire(import.meta.url)
// Version 2 brings the client that speaks its protocol.
const clients = {
  'socket.io': require('socket.io-client'),
  'socket.io2': createRequire(require.resolve('socket.io2'))('socket.io-client'),
}
const next = (emitter, event) => new Promise((resolve) => emitter.once(event, resolve))
const closeCodeOf = (ws) => new Promise((resolve) => ws.addEventListener('close', ({ code }) => resolve(code)))

async function shop({ begin, cover, fail, listen, require, say, sleep }, library) {
  const site = require('node:http').createServer()
  const io = cover('@athenaeum/http/socket.io', 'attachSocketIo', require(library)(site))
  const welcome = (socket) => {
    socket.use(([event], proceed) => (event === 'filtered' ? fail('middleware') : proceed()))
    socket.on('throws', () => (begin(1), fail('thrown')))
    socket.on('rejects', async () => (begin(2), await sleep(1), fail('rejected')))
    socket.on('asks', () => socket.emit('question', () => (begin(3), fail('answer'))))
    socket.on('slow', (ms, reply) => (say('busy'), void setTimeout(() => reply(ms), ms)))
    socket.on('disconnect', () => sleep(5).then(() => say('saved')))
    socket.on('order', async (id, reply) => {
      const commit = begin(id)
      await sleep(id % 30)
      reply()
      if (id % 10 === 0) fail(`order ${id}`)
      commit()
      say('done', id)
    })
  }
  io.on('connection', welcome)
  io.of(/^\/room-\d$/).on('connect', welcome)
  io.of('/private').use(async () => fail('bad token'))
  await listen(site)
}

describe.each([['application', 'socket.io'], ['auto', 'socket.io'], ...oldVersions(['auto', 'socket.io2'])])(
  '%s, %s',
  (way, library) => {
    function open({ port }, { path = '/', transport = 'websocket' } = {}) {
      const options = { transports: [transport], forceNew: true, reconnectionDelay: 10 }
      const socket = clients[library](`http://127.0.0.1:${port}${path}`, options)
      onTestFinished(() => void socket.close())
      return Object.assign(socket, { ask: (...args) => new Promise((resolve) => socket.emit(...args, resolve)) })
    }
    async function connect(...args) {
      const socket = open(...args)
      await next(socket, 'connect')
      return socket
    }

    test('a listener, a middleware or an acknowledgement that fails is reported and rolled back alone', async () => {
      const child = await launchServer(way, shop, { data: library })
      const [sender, other] = [await connect(child, { path: '/room-1' }), await connect(child)]
      sender.on('question', (reply) => reply())
      for (const [index, event] of ['throws', 'rejects', 'asks'].entries()) {
        sender.emit(event)
        await child.printed(`rollback ${index + 1}`)
      }
      sender.emit('filtered')
      await child.printed('middleware', 'stderr')
      open(child, { path: '/private' })
      await child.printed('bad token', 'stderr')
      expect([await sender.ask('slow', 1), await other.ask('slow', 2)]).toEqual([1, 2])
      expect((await child.kill()).records).toMatchObject([
        { message: 'thrown', context: { namespace: '/room-1', event: 'throws' } },
        ...['rejected', 'answer', 'middleware', 'bad token'].map((message) => ({ message })),
      ])
    })

    test.each(['websocket', 'polling'])(
      'over %s, events in hand are answered, and clients reconnect',
      async (transport) => {
        const child = await launchServer(way, shop, { data: library })
        const [busy, idle] = [await connect(child, { transport }), await connect(child, { transport })]
        const closed = transport === 'websocket' ? closeCodeOf(idle.io.engine.transport.ws) : 1001
        const retries = [busy, idle].map(({ io }) => next(io, 'reconnect_attempt'))
        const replies = [busy.ask('slow', 400), busy.ask('slow', 600)]
        await child.printed('busy\nbusy')
        expect(await child.kill()).toMatchObject({ code: 143, stderr: '' })
        expect(await Promise.all([closed, ...replies, ...retries])).toEqual([1001, 400, 600, 1, 1])
        expect(child.lines.slice(-2)).toEqual(['saved', 'saved'])
      },
    )

    test('SIGTERM among 1,000 events, a tenth of them failing, loses none and repeats none', async () => {
      const options = { data: library, config: { shutdown: { drainTimeout: 2000 } } }
      const [old, fresh] = [await launchServer(way, shop, options), await launchServer(way, shop, options)]
      const unsent = [...ALL]
      let isSignalled = false
      // Like socket.io's own `retries`, a client sends again what was not acknowledged.
      const send = async (socket) => {
        const left = next(socket, 'disconnect').then(() => 'left')
        while (unsent.length > 0) {
          if (unsent.length === 800 && !isSignalled) isSignalled = old.process.kill()
          const id = unsent.shift()
          if ((await Promise.race([socket.ask('order', id), left])) !== 'left') continue
          unsent.push(id)
          socket.close()
          return send(await connect(fresh))
        }
      }
      await Promise.all((await Promise.all(ALL.slice(0, 6).map(() => connect(old)))).map(send))
      await Promise.all([old.done, fresh.kill()])
      expect([numbersAfter('done', old, fresh), numbersAfter('rollback', old, fresh)]).toEqual([GOOD, BAD])
      expect([old.code, old.records.filter(({ level }) => level === 'warn')]).toEqual([143, []])
    })
  },
)

test('a program may close the server in its own signal listener', async () => {
  const child = await launchServer('application', async ({ cover, listen, require, say }) => {
    const io = cover('@athenaeum/http/socket.io', 'attachSocketIo', new (require('socket.io').Server)())
    io.attach(await listen(require('node:http').createServer()))
    process.on('SIGTERM', () => io.close((error) => say('closed', error)))
  })
  const socket = clients['socket.io'](`http://127.0.0.1:${child.port}`, { reconnection: false })
  await next(socket, 'connect')
  expect(await child.kill()).toMatchObject({ code: 143, stderr: '', lines: [expect.any(String), 'closed '] })
})

test('attachSocketIo names a wrong argument', () => {
  expect(() => attachSocketIo(new Application(), {})).toThrow(/second argument of attachSocketIo.*Server/)
})

test("auto: a server that is older than the program's own application is handed over to it", async () => {
  const child = await launchServer('auto', async ({ boot, fail, listen, require }) => {
    const site = require('node:http').createServer()
    require('socket.io')(site).on('connection', (socket) => socket.on('throws', () => fail('boom')))
    await boot()
    await listen(site)
  })
  const socket = clients['socket.io'](`http://127.0.0.1:${child.port}`, {
    reconnection: false,
    transports: ['websocket'],
  })
  socket.emit('throws')
  await child.printed('cleanup request')
  const closed = closeCodeOf(socket.io.engine.transport.ws)
  expect([await child.kill(), await closed]).toMatchObject([{ code: 143, records: [{ message: 'boom' }] }, 1001])
})
