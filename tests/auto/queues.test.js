import { describe, expect, test } from 'vitest'
import { request } from '../support/http.js'
import { runGuest, startGuest } from './guest.js'

/** Two scopes hand a callback to the library, and each callback says in which scope it runs. */
async function names({ currentScope, require, Scope, say }, { name, way }) {
  const library = require(name)
  const done = []
  const queue = /queue/i.test(way) && library[way]((task, next) => setImmediate(() => next(null, task())), 1)
  const pool = way === 'acquire' && new library.Pool({ create: (give) => give(null, {}), destroy() {}, max: 1 })
  const ways = {
    chain: (note) =>
      library
        .resolve()
        .then(() => library.delay(1))
        .then(note),
    map: (note) => library.map([1], note),
    coroutine: (note) =>
      library.coroutine(function* () {
        yield library.delay(1)
        note()
      })(),
    nodeify: (note) => library.resolve().nodeify(note),
    queue: (note) => queue.push(note, note),
    priorityQueue: (note) => queue.push(note, 1, note),
    acquire: (note) => pool.acquire((_, lent) => (note(), setImmediate(() => pool.release(lent)))),
  }
  for (const own of ['a', 'b']) {
    new Scope('job', { fields: { own } }).run(() => ways[way](() => void done.push(currentScope().fields.own === own)))
  }
  setTimeout(() => (say(...done), process.exit()), 200)
}

test.each([
  ...['chain', 'map', 'coroutine', 'nodeify'].flatMap((way) => [
    ['bluebird', way],
    ['bluebird2', way],
  ]),
  ['q', 'chain'],
  ['q', 'nodeify'],
  ...['queue', 'priorityQueue'].flatMap((way) => [
    ['async', way],
    ['async2', way],
  ]),
  ['generic-pool2', 'acquire'],
])('%s runs the callback of %s in the scope that handed it over', async (name, way) => {
  expect(await runGuest(names, { data: { name, way } })).toMatchObject({
    stdout: expect.stringMatching(/^true( true)+\n$/),
    stderr: '',
  })
})

test("async's queue still takes an async worker, and passes on its result and its error", async () => {
  const child = await runGuest(async ({ fail, require, say }) => {
    const queue = require('async').queue(async (id) => (id === 2 ? fail('boom') : id))
    say(await queue.pushAsync(1), await queue.pushAsync(2).catch(({ message }) => message))
  })
  expect(child).toMatchObject({ code: 0, lines: ['1 boom'], stderr: '' })
})

describe('after a throw that we survive', () => {
  async function site({ inScope, listen, require }, framework) {
    const queue = require('async').queue(
      (id, done) => process.nextTick(inScope(() => done(null, id === 'bad' ? id.missing.name : id))),
      1,
    )
    const answer = (id) => new Promise((resolve) => (id === 'cached' ? resolve(id) : queue.push(id, () => resolve(id))))
    if (framework === 'fastify') {
      const fastify = require('fastify')()
        .get('/health', async () => 'ok')
        .get('/orders/:id', ({ params }) => answer(params.id))
      return listen((await fastify.ready()).server)
    }
    const express = require('express4')()
    express.get('/health', (_, response) => response.end())
    express.get('/orders/:id', ({ params }, response) => void answer(params.id).then((text) => response.end(text)))
    return listen(require('node:http').createServer(express))
  }

  async function open(data, stallTimeout) {
    const child = startGuest(site, { data, config: { exceptions: { stallTimeout }, shutdown: { timeout: 600_000 } } })
    const [, port] = await child.printed(/port (\d+)\n/)
    const get = async (path, options) => (await request(port, path, options).catch(() => ({ status: 'none' }))).status
    expect(await get('/orders/bad')).toBe(500)
    return Object.assign(child, { get })
  }

  test.each(['express', 'fastify'])(
    'a route of %s that hangs ends the process, and the record names the first error',
    async (data) => {
      const child = await open(data, 300)
      expect(await Promise.all([child.get('/orders/next'), child.get('/health')])).toEqual([503, 200])
      const { code, reports } = await child.done
      expect([code, reports[1]]).toMatchObject([
        1,
        { level: 'fatal', err: { code: 'ERR_ROUTE_STALLED', cause: { message: reports[0].message } } },
      ])
    },
  )

  test('it does so too if the client has given up', async () => {
    const child = await open('express', 600)
    await child.get('/orders/next', { signal: AbortSignal.timeout(300) })
    expect((await child.done).code).toBe(1)
  })

  test.each([
    ['the route has answered since', 100, ['/orders/cached']],
    ['stallTimeout is false', false, []],
  ])('the process lives on if %s', async (_, stallTimeout, paths) => {
    const child = await open('express', stallTimeout)
    for (const path of paths) await child.get(path)
    expect([await child.get('/orders/next', { signal: AbortSignal.timeout(500) }), await child.get('/health')]).toEqual(
      ['none', 200],
    )
  })
})
