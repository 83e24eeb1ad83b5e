import { once } from 'node:events'
import { io } from 'socket.io-client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { launchServer } from './ways.js'

const next = (emitter, event) => new Promise((resolve) => emitter.once(event, resolve))

describe.each(['application', 'auto'])('%s', (way) => {
  test('a close listener of ws fails alone', async () => {
    const child = await launchServer(way, async ({ begin, cover, fail, listen, require }) => {
      const server = require('node:http').createServer()
      const sockets = cover('@athenaeum/http/ws', 'attachWs', new (require('ws').Server)({ server }))
      sockets.on('connection', (socket) => socket.on('close', () => (begin(1), fail('boom'))))
      await listen(server)
    })
    const socket = new WebSocket(`ws://127.0.0.1:${child.port}`)
    await once(socket, 'open')
    socket.close()
    await child.printed('rollback 1')
    expect(await child.kill()).toMatchObject({ code: 143, records: [{ message: 'boom', context: { event: 'close' } }] })
  })

  test('a socket.io client whose connection listener fails is closed, and its disconnect listener fails alone', async () => {
    const child = await launchServer(way, async ({ begin, cover, fail, listen, require }) => {
      const server = require('node:http').createServer()
      cover('@athenaeum/http/socket.io', 'attachSocketIo', require('socket.io')(server)).on('connection', (socket) => {
        socket.on('disconnect', () => (begin(1), fail('on leaving')))
        fail('no token')
      })
      await listen(server)
    })
    const socket = io(`http://127.0.0.1:${child.port}`, { reconnection: false, transports: ['websocket'] })
    onTestFinished(() => void socket.close())
    const closed = next(socket, 'disconnect')
    await next(socket, 'connect')
    const socketId = socket.id
    await Promise.all([closed, child.printed('rollback 1')])
    expect(await child.kill()).toMatchObject({
      code: 143,
      records: [
        { message: 'no token', context: { event: 'connection' } },
        { message: 'on leaving', context: { event: 'disconnect', namespace: '/', socketId } },
      ],
    })
  })
})
