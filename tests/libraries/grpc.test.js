import grpc from '@grpc/grpc-js'
import { expect, onTestFinished, test } from 'vitest'
import { usePostgres } from '../support/postgres.js'
import { portOf, startShop, stopInHand } from './shop.js'

const { connection, ids } = usePostgres()

const server = (name) => `const grpc = require('${name}'), server = new grpc.Server()
  const add = (type, path, handler) => server.register(path, handler, (text) => Buffer.from(text), String, type)
  add('unary', '/shop/order', async ({ request: id }, done) => done(null, await order(id, id === '3' ? untilSignal : undefined)))
  add('unary', '/shop/passes', ({ request: id }, done) => void order(id).catch(done))
  add('unary', '/shop/missing', (_, done) => done({ code: grpc.status.NOT_FOUND, details: 'No such order' }))
  add('unary', '/shop/throws', () => { throw new Error('at once') })
  add('serverStream', '/shop/list', async (call) => { call.write('first'); call.write(await order(call.request)); call.end() })
  add('bidi', '/shop/chat', (call) => call.on('data', () => { throw new Error('in a listener') }))
  server.bindAsync('127.0.0.1:0', grpc.ServerCredentials.createInsecure(), (_, port) => {
    if ('${name}' === 'grpc-oldest') server.start()
    console.log('port', port)
  })`

test.each(['grpc-oldest', '@grpc/grpc-js'])('under %s a call fails alone, with a status', async (name) => {
  const child = startShop(connection, server(name))
  const client = new grpc.Client(`127.0.0.1:${await portOf(child)}`, grpc.credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
  })
  onTestFinished(() => client.close())
  const codec = [(text) => Buffer.from(text), String]
  const unary = (method, id = '0') =>
    new Promise((resolve) =>
      client.makeUnaryRequest(`/shop/${method}`, ...codec, id, (error, text) => resolve(error?.code ?? text)),
    )
  const statusOf = (call) =>
    new Promise((resolve) =>
      call
        .on('error', () => {})
        .on('status', ({ code }) => resolve(code))
        .resume(),
    )
  const list = (id) => statusOf(client.makeServerStreamRequest('/shop/list', ...codec, id))

  const answers = [await unary('order', '2'), await unary('passes', '4'), await unary('missing'), await unary('throws')]
  answers.push(await list('6'), await list('5'), await unary('order', '1'))
  const chat = client.makeBidiStreamRequest('/shop/chat', ...codec)
  chat.write('hello')
  answers.push(await statusOf(chat))
  const last = unary('order', '3')
  await stopInHand(child)

  expect([...answers, await last]).toEqual([2, 2, 5, 2, 2, 0, 'ordered', 2, 'ordered'])
  expect([await ids(), child.code]).toEqual([[1, 3, 5], 143])
  expect(child.reports.map(({ message, context }) => [message, context.method])).toEqual([
    ['declined 2', '/shop/order'],
    ['declined 4', '/shop/passes'],
    ['at once', '/shop/throws'],
    ['declined 6', '/shop/list'],
    ['in a listener', '/shop/chat'],
  ])
})
