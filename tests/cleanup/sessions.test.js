import http from 'node:http'
import { ClosesSessions, trackSession } from '@athenaeum/handlers-common'
import { attach } from '@athenaeum/http'
import { expressErrors } from '@athenaeum/http/express'
import session from 'express-session'
import express from 'express4'
import { expect, test, vi } from 'vitest'
import { listening } from '../support/failing-server.js'
import { request } from '../support/http.js'
import { application, fail } from '../support/memory.js'

async function setUp(handler) {
  const { app, records } = application({ exceptions: { handlers: [handler], handlerTimeout: 200 } })
  await app.run()
  const store = new session.MemoryStore()
  const late = []
  const site = express()
    .use(session({ store, secret: 'test', resave: false, saveUninitialized: false }))
    .get('/:way', (req, res) => {
      req.session.visits = (req.session.visits ?? 0) + 1
      late.push(() => (req.session.save(), res.end()))
      if (req.params.way === 'fail') fail(new Error('boom'))
      res.send(String(req.session.visits))
    })
    .use(expressErrors())
  const port = await listening(attach(app, http.createServer(site)))
  let cookie = ''
  const visit = async (way) => {
    const answer = await request(port, `/${way}`, { headers: { cookie } })
    cookie = answer.headers['set-cookie']?.[0].split(';')[0] ?? cookie
    return answer
  }
  return { records, store, visit, late }
}

test("by default a failed request's changes are dropped, even if its code saves later", async () => {
  const { visit, late } = await setUp(ClosesSessions)
  expect((await visit('fail')).headers['set-cookie']).toBeUndefined()
  await visit('ok')
  await visit('fail')
  late.at(-1)()
  expect((await visit('ok')).text).toBe('2')
})

test('with save they are kept, on a first visit too', async () => {
  const { visit } = await setUp(new ClosesSessions({ save: true }))
  await visit('fail')
  await visit('fail')
  expect((await visit('ok')).text).toBe('3')
})

test.each([
  ['hangs', () => {}, { code: 'ERR_TIMED_OUT' }],
  ['fails', (_id, _data, done) => done(new Error('store down')), { message: 'store down' }],
])('a store that %s is reported, and the error response still comes', async (_, set, cause) => {
  const { visit, store, records } = await setUp(new ClosesSessions({ save: true }))
  store.set = set
  expect((await visit('fail')).status).toBe(500)
  expect(records[1]).toMatchObject({ err: { handler: 'ClosesSessions', cause: { cause } } })
})

test('closes a tracked session of the failed scope', async () => {
  const { app } = application({ exceptions: { handlers: [ClosesSessions, () => true] } })
  const close = vi.fn()
  await app.isolate(() => fail(trackSession({ close })))
  expect(close).toHaveBeenCalledOnce()
  expect(() => trackSession({})).toThrow(/must be an object with a close\(\) method/)
})
