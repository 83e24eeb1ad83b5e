import { once } from 'node:events'
import http from 'node:http'
import { attach, HttpServiceProvider } from '@athenaeum/http'
import { expect, test } from 'vitest'
import { listening } from '../support/failing-server.js'
import { connect, get, request, startServer } from '../support/http.js'
import { application, fail } from '../support/memory.js'

async function program({ boot, once, require, say, serve, told }, { from, shutdown }) {
  const app = await boot({ handlers: [], shutdown })
  const server = await serve(app, async (req, res) => {
    say('got', req.url)
    if (req.url === '/slow') await told().then(() => say('answering'))
    res.end('fine')
  })
  server.on('close', () => say('close event'))
  // Taken early, as a program that promisifies it does.
  const close = require('node:util').promisify(server.close.bind(server))
  const stop = async () => {
    const closed = close()
    server.closeIdleConnections()
    say('asked')
    await closed
    await require('node:fs/promises').writeFile('state', 'saved')
    say('saved')
  }
  if (from === 'listener') process.on('SIGTERM', stop)
  else if (from === 'event') app.terminating(() => once(server.close(), 'close').then(() => say('heard')))
  else app[from](stop)
}

test.each(['listener', 'draining', 'terminating'])(
  "the program's own close() succeeds from a %s callback, once the server has closed",
  async (from) => {
    const server = await startServer(program, { data: { from } })
    const slow = server.request('/slow')
    await server.printed('got /slow')
    void server.kill()
    if (from !== 'terminating') await server.printed('asked')
    server.tell()
    expect((await slow).text).toBe('fine')
    expect(await server.done).toMatchObject({ code: 143, records: [] })
    expect(server.lines.slice(2).filter((line) => line !== 'asked')).toEqual(['answering', 'close event', 'saved'])
  },
)

test('a close listener that is added after the server has closed is told, and no other is told twice', async () => {
  const server = await startServer(program, { data: { from: 'event' } })
  expect((await server.kill()).lines.slice(1)).toEqual(['close event', 'heard'])
})

test("the program's close() does not shorten the delay, or reset an idle connection", async () => {
  const server = await startServer(program, { data: { from: 'listener', shutdown: { delay: 5e5, timeout: 6e5 } } })
  const idle = await connect(server.port, get('/first'))
  await once(idle, 'data')
  void server.kill()
  await server.printed('asked')
  idle.write('GET /second HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n')
  expect((await idle.outcome).received.match(/fine/g)).toHaveLength(2)
  expect((await server.request('/third')).text).toBe('fine')
})

test('outside termination, close() is as Node.js made it', async () => {
  const { app } = application()
  await app.run()
  const server = attach(app, http.createServer())
  await listening(server)
  const close = () => new Promise((resolve) => server.close(resolve))
  const first = close()
  expect([server.listening, await first, (await close()).code]).toEqual([false, undefined, 'ERR_SERVER_NOT_RUNNING'])
})

test.each(['attach', 'destroy', 'close and destroy'])(
  'a server that a provider found passes to another application by %s',
  async (way) => {
    const config = { app: { providers: [HttpServiceProvider] } }
    const [first, second] = [application(config), application(way === 'attach' ? {} : config)]
    await first.app.run()
    const server = http.createServer(() => fail(new Error('boom')))
    let port = await listening(server)
    if (way === 'close and destroy') await once(server.close(), 'close')
    if (way === 'attach') attach(second.app, server)
    await first.app.destroy()
    await second.app.run()
    if (!server.listening) port = await listening(server)
    expect((await request(port, '/')).status).toBe(500)
    expect([first.records, second.records]).toMatchObject([[], [{ message: 'boom' }]])
  },
)
