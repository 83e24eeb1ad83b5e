import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { Application } from '@athenaeum/core-app'
import { attachWs } from '@athenaeum/http/ws'
import { describe, expect, onTestFinished, test } from 'vitest'
import WebSocket from 'ws'
import { oldVersions } from '../support/child.js'
import { ALL, BAD, GOOD, launchServer, numbersAfter } from './ways.js'

async function connect({ port }, path = '/') {
  const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`)
  const replies = []
  socket.on('message', (text) => replies.push(Buffer.from(text).toString()))
  const closed = new Promise((resolve) => socket.on('close', resolve))
  onTestFinished(() => socket.terminate())
  await once(socket, 'open')
  const ask = async (text) => (socket.send(text), String((await once(socket, 'message'))[0]))
  return Object.assign(socket, { replies, closed, ask })
}

/** Each message names what its listener does. */
async function shop({ begin, cover, fail, once, require, say, sleep }, { library = 'ws', listens, isFrozen } = {}) {
  if (isFrozen) performance.now = () => 0
  const { Server } = require(library)
  const server = cover('@athenaeum/http/ws', 'attachWs', new Server({ host: '127.0.0.1', port: 0, maxPayload: 100 }))
  const actions = {
    echo: (socket) => socket.send('echo'),
    throws: () => (begin(1), fail('thrown')),
    rejects: async () => (begin(2), await sleep(1), fail('rejected')),
    drops: () => (begin(3), void sleep(1).then(() => fail('dropped'))),
    promise: (socket) => (say('busy'), once(process.stdin, 'data').then(() => socket.send('promise'))),
    callback: (socket) => (say('busy'), void setTimeout(() => socket.send('callback'), 500)),
    hangs: () => (begin(4), say('busy'), new Promise(() => {})),
  }
  server.on('connection', async (socket, { url }) => {
    socket.on('message', (text) => actions[text](socket))
    socket.on('ping', () => fail('ping')).on('pong', () => fail('pong'))
    socket.on('close', () => sleep(5).then(() => say('saved')))
    if (url === '/intruder') fail('no token')
    // A heartbeat, and a promise that lasts as long as the connection.
    while (socket.readyState === socket.OPEN) await sleep(50)
  })
  if (listens === 'errors') process.on('uncaughtException', ({ message }) => say('own', message))
  if (listens === 'signal') process.on('SIGTERM', () => server.close(() => say('closed')))
  await once(server, 'listening')
  say('port', server.address().port)
}

describe.each([['application', 'ws'], ['auto', 'ws'], ...oldVersions(['auto', 'ws7'])])('%s, %s', (way, library) => {
  test('a message that fails is reported and rolled back alone', async () => {
    const child = await launchServer(way, shop, { data: { library } })
    const [sender, other, oversized] = [await connect(child, '/a?token=1'), await connect(child), await connect(child)]
    for (const [index, action] of ['throws', 'rejects', 'drops'].entries()) {
      sender.send(action)
      await child.printed(`rollback ${index + 1}`)
    }
    oversized.send('x'.repeat(200))
    await oversized.closed
    expect([await sender.ask('echo'), await other.ask('echo')]).toEqual(['echo', 'echo'])
    const context = { path: '/a', event: 'message' }
    expect((await child.kill()).records).toMatchObject([
      ...['thrown', 'rejected', 'dropped'].map((message) => ({ message, context })),
      { message: 'Max payload size exceeded', context: { event: 'error' } },
    ])
  })

  test('a listener of ping or pong fails alone too', async () => {
    const child = await launchServer(way, shop, { data: { library } })
    const sender = await connect(child)
    sender.ping()
    sender.pong()
    expect(await sender.ask('echo')).toBe('echo')
    expect(await child.kill()).toMatchObject({ code: 143, records: [{ message: 'ping' }, { message: 'pong' }] })
  })

  test('messages in hand finish, by promise or by callback, and then every client gets 1001', async () => {
    const child = await launchServer(way, shop, { data: { library } })
    const [busy, idle] = [await connect(child), await connect(child)]
    busy.send('promise')
    await child.printed('busy')
    busy.send('callback')
    await child.printed('busy\nbusy')
    void child.kill()
    await once(busy, 'message')
    child.tell()
    expect([await busy.closed, await idle.closed, busy.replies]).toEqual([1001, 1001, ['callback', 'promise']])
    expect(await child.done).toMatchObject({ code: 143, stderr: '' })
    expect(child.lines.slice(-2)).toEqual(['saved', 'saved'])
  })

  test('SIGTERM among 1,000 messages, a tenth of them failing, loses none and repeats none', async () => {
    const program = async ({ begin, cover, fail, listen, require, say, sleep }, name) => {
      const site = require('node:http').createServer()
      const server = cover('@athenaeum/http/ws', 'attachWs', new (require(name).Server)({ noServer: true }))
      site.on('upgrade', (...args) => server.handleUpgrade(...args, (socket) => server.emit('connection', socket)))
      server.on('connection', (socket) =>
        socket.on('message', async (id) => {
          const commit = begin(id)
          await sleep(id % 30)
          if (id % 10 === 0) fail(`order ${id}`)
          commit()
          say('done', id)
        }),
      )
      await listen(site)
    }
    // The short drain makes these clients, which never fall silent, meet the close while they are sending.
    const options = { data: library, config: { shutdown: { drainTimeout: 2000 } } }
    const [old, next] = [await launchServer(way, program, options), await launchServer(way, program, options)]
    const unsent = [...ALL]
    const send = async (socket) => {
      while (unsent.length > 0) {
        if (socket.readyState !== socket.OPEN) {
          expect(await socket.closed).toBe(1001)
          return send(await connect(next))
        }
        if (unsent.length === 800) void old.kill()
        socket.send(String(unsent.shift()))
        await sleep(12)
      }
    }
    await Promise.all((await Promise.all(ALL.slice(0, 5).map(() => connect(old)))).map(send))
    await Promise.all([old.done, next.kill()])
    expect([numbersAfter('done', old, next), numbersAfter('rollback', old, next)]).toEqual([GOOD, BAD])
    expect([old.code, old.records.filter(({ level }) => level === 'warn')]).toEqual([143, []])
  })
})

test('a client that never answers the close does not hold the drain', async () => {
  const child = await launchServer('application', shop)
  const vanished = await connect(child)
  vanished.pause()
  expect(await child.kill()).toMatchObject({ code: 143, stderr: '' })
  vanished.resume()
  expect(await vanished.closed).toBe(1001)
})

test('a program that has stopped performance.now(), as fake timers do, still closes its clients', async () => {
  const child = await launchServer('application', shop, { data: { isFrozen: true } })
  const vanished = await connect(child)
  await vanished.ask('echo')
  vanished.pause()
  expect(await child.kill()).toMatchObject({ code: 143, stderr: '' })
  vanished.resume()
  expect(await vanished.closed).toBe(1001)
})

test('a message that hangs is rolled back, and its client still gets 1001', async () => {
  const child = await launchServer('application', shop, { config: { shutdown: { drainTimeout: 500 } } })
  const client = await connect(child)
  client.send('hangs')
  await child.printed('busy')
  expect((await child.kill()).records).toMatchObject([{ level: 'warn', open: [{ event: 'message' }] }])
  expect([await client.closed, numbersAfter('rollback', child)]).toEqual([1001, [4]])
})

test('a client whose connection listener fails is closed with 1011', async () => {
  const child = await launchServer('application', shop)
  const other = await connect(child)
  expect([await (await connect(child, '/intruder')).closed, await other.ask('echo')]).toEqual([1011, 'echo'])
  expect((await child.kill()).records).toMatchObject([{ message: 'no token', context: { event: 'connection' } }])
})

test.each(['bare', 'auto'])(
  '%s: a program that listens for uncaught errors gets them, and keeps its client',
  async (way) => {
    const child = await launchServer(way, shop, { data: { listens: 'errors' } })
    const client = await connect(child, '/intruder')
    client.send('rejects')
    await child.printed('own rejected')
    expect(await client.ask('echo')).toBe('echo')
    expect(child.lines.filter((line) => line.startsWith('own'))).toEqual(['own no token', 'own rejected'])
  },
)

test('a program may close the server in its own signal listener', async () => {
  const child = await launchServer('application', shop, { data: { listens: 'signal' } })
  const client = await connect(child)
  client.send('callback')
  await child.printed('busy')
  expect(await child.kill()).toMatchObject({ code: 143, stderr: '', lines: expect.arrayContaining(['closed']) })
  expect([await client.closed, client.replies]).toEqual([1001, ['callback']])
})

test('listeners come and go as they do without us', async () => {
  const program = async ({ cover, once, require, say }) => {
    const server = cover('@athenaeum/http/ws', 'attachWs', new (require('ws').Server)({ host: '127.0.0.1', port: 0 }))
    server.once('connection', (socket) => {
      const [removed, kept] = [() => say('removed'), (text) => socket.send(text)]
      socket.on('message', kept).on('message', removed).once('message', removed).off('message', removed)
      socket.removeListener('message', removed).prependOnceListener('message', () => say('once'))
      socket.addEventListener('message', removed)
      socket.removeEventListener('message', removed)
      socket.on('close', () =>
        say(
          socket.listeners('message').map((one) => one === kept),
          server.listenerCount('connection'),
        ),
      )
    })
    await once(server, 'listening')
    say('port', server.address().port)
  }
  for (const way of ['bare', 'application']) {
    const child = await launchServer(way, program)
    const client = await connect(child)
    await client.ask('one')
    await client.ask('two')
    client.close()
    await child.printed(/ \d\n/)
    expect(child.lines.slice(1)).toEqual(['once', 'true 0'])
  }
})

test('attachWs names a wrong argument', () => {
  expect(() => attachWs(new Application(), {})).toThrow(/second argument of attachWs.*WebSocketServer/)
})
