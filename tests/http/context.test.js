import { expect, test } from 'vitest'
import { run } from '../support/child.js'
import { connect, get, startServer } from '../support/http.js'

test('an idle connection does not keep its last request in memory', async () => {
  const server = await startServer(
    async ({ boot, say, serve, told, turn }) => {
      let last
      const server = await serve(await boot(), (request, response) => {
        last = new WeakRef(request)
        // Node.js caches the date under a timer, which would keep this one request for a second.
        response.sendDate = false
        response.on('close', () => say('answered')).end()
      })
      server.keepAliveTimeout = 600_000
      say('ready')
      await told()
      await turn()
      globalThis.gc()
      server.getConnections((_, count) => say('open', count, 'kept', last.deref() !== undefined))
    },
    { flags: ['--expose-gc'] },
  )
  await server.printed('ready')
  const socket = await connect(server.port, get('/'))
  await server.printed('answered')
  server.tell()
  await server.printed('kept')
  expect(server.lines.at(-1)).toBe('open 1 kept false')
  socket.destroy()
})

test("the idle timer keeps the program's own store", async () => {
  const server = await startServer(async ({ boot, require, say, serve }) => {
    const storage = new (require('async_hooks').AsyncLocalStorage)()
    const server = await serve(await boot(), (_request, response) => storage.run('own', () => response.end()))
    server.on('timeout', (socket) => (say('store', storage.getStore()), socket.destroy()))
    server.keepAliveTimeout = 1
    say('ready')
  })
  await server.printed('ready')
  await (await connect(server.port, get('/'))).outcome
  await server.printed('store')
  expect(server.lines.at(-1)).toBe('store own')
})

test("a request's scope does not outlast its event, for whatever else its connection calls", async () => {
  const server = await startServer(async ({ boot, currentScope, say, serve }) => {
    const where = () => currentScope().fields.path ?? currentScope().kind
    const server = await serve(await boot(), () => say('request', where()))
    // With this listener, the parser runs inside the socket's own event.
    server.on('connection', (socket) => socket.on('data', () => say('data', where())))
    say('ready')
  })
  await server.printed('ready')
  const socket = await connect(server.port, get('/one') + get('/two'))
  await server.printed('data')
  expect(server.lines.slice(2)).toEqual(['request /one', 'request /two', 'data process'])
  socket.destroy()
})

test.each([
  ['a batch request', 'batch', 'request'],
  ['a batch request to a server that is not attached', 'plain', 'process'],
  ['a timer', 'later', 'process'],
  ['a job', 'job', 'job'],
])('code that emits a request from %s goes on in its own scope', async (_, data, kind) => {
  const server = await startServer(
    async ({ attach, boot, currentScope, listen, require, say }, way) => {
      const http = require('http')
      const app = await boot()
      const inner = attach(app, http.createServer())
      const emit = (request, response) => {
        const before = currentScope()
        inner.emit('request', request, response)
        say('after', before.kind, currentScope() === before)
      }
      const ways = {
        batch({ socket }) {
          const part = new http.IncomingMessage(socket)
          emit(part, new http.ServerResponse(part))
        },
        later: (request, response) => setImmediate(emit, request, response),
        job: (request, response) => app.isolate(() => emit(request, response)),
      }
      const outer = http.createServer(ways[way === 'plain' ? 'batch' : way])
      await listen(way === 'batch' ? attach(app, outer) : outer)
    },
    { data },
  )
  const socket = await connect(server.port, get('/'))
  await server.printed('after')
  expect(server.lines.at(-1)).toBe(`after ${kind} true`)
  socket.destroy()
})

test('a unit is entered only until other code changes the context', async () => {
  const child = await run(async ({ boot, load, require, say, turn }) => {
    const supervisor = (await load('@athenaeum/exceptions/integration')).supervisorOf(await boot())
    const [unit, other] = [supervisor.open('job'), supervisor.open('job')]
    const outside = require('async_hooks').AsyncLocalStorage.snapshot()
    const look = (name) => say(name, unit.isEntered)
    await unit.run(async () => {
      look('inside')
      outside(look, 'in a bound callback')
      other.run(() => look('in another unit'))
      look('back')
      await turn()
      look('inherited')
    })
    for (const one of [unit, other]) one.finish()
  })
  expect(child.lines).toEqual([
    'inside true',
    'in a bound callback false',
    'in another unit false',
    'back true',
    'inherited false',
  ])
})

test("a shared socket calls back with the program's own store, whoever reads from it first", async () => {
  const program = async ({ boot, once, require, say }, isOn) => {
    const net = require('net')
    const storage = new (require('async_hooks').AsyncLocalStorage)()
    const app = isOn && (await boot())
    const job = (work) => (app ? app.isolate(work) : work())
    const server = net.createServer((socket) => socket.pipe(socket)).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const socket = storage.run('opener', () => net.connect(server.address().port, '127.0.0.1'))
    await job(() => socket.write(''))
    await job(() => socket.write('a'))
    await once(socket, 'readable')
    storage.run('reader', () => socket.on('data', () => say(storage.getStore())).read())
    for (const text of 'bcd') await job(() => (socket.write(text), once(socket.resume(), 'data')))
    socket.end()
    server.close()
  }
  const [without, withUs] = await Promise.all([false, true].map((data) => run(program, { data })))
  expect(without.lines).toEqual(['reader', 'opener', 'opener', 'opener'])
  expect(withUs.lines).toEqual(without.lines)
})

test.each(['socket', 'proxy'])('a %s that has closed is not kept in memory', async (data) => {
  const server = await startServer(
    async ({ attach, boot, listen, require, say, told, turn }, way) => {
      let last
      const inner = attach(
        await boot(),
        require('http').createServer((_request, response) => {
          response.sendDate = false
          response.end()
        }),
      )
      const outer = require('net').createServer((socket) => {
        const given = way === 'proxy' ? new Proxy(socket, {}) : socket
        last = new WeakRef(given)
        inner.emit('connection', given)
        socket.on('close', () => say('closed')).setTimeout(0)
        socket.once('data', () => setImmediate(() => socket.destroy()))
      })
      await listen(outer)
      await told()
      await turn()
      globalThis.gc()
      // Using the server keeps it from being collected along with the socket.
      say('kept', last.deref() !== undefined, inner.listening)
    },
    { data, flags: ['--expose-gc'] },
  )
  await connect(server.port, get('/'))
  await server.printed('closed')
  server.tell()
  await server.printed('kept')
  expect(server.lines.at(-1)).toBe('kept false false')
})

test('closing many proxied sockets does not look at every open one each time', async () => {
  const count = 400
  const child = await run(
    async ({ attach, boot, require, say }, count) => {
      const { PassThrough } = require('stream')
      const server = attach(await boot(), require('http').createServer())
      let looks = 0
      const get = (socket, key) => (key === 'destroyed' && looks++, socket[key])
      const sockets = Array.from({ length: count }, () => new PassThrough())
      for (const socket of sockets) server.emit('connection', new Proxy(socket, { get }))
      for (const socket of sockets) await new Promise((resolve) => socket.on('close', resolve).destroy())
      say(looks)
    },
    { data: count },
  )
  expect(Number(child.lines[0])).toBeGreaterThan(0)
  expect(Number(child.lines[0])).toBeLessThan(count * 10)
})

test.each(['before we load', 'after the boot', 'during the request'])(
  'instrumentation that patches emit %s sees every event, also those with no listener',
  async (when) => {
    const files = {
      'patch.cjs': `
        const { prototype } = require('events')
        globalThis.seen = []
        globalThis.patch = () => {
          const { emit } = prototype
          prototype.emit = function (event, ...args) {
            if (/^(IncomingMessage|ServerResponse)$/.test(this.constructor.name)) seen.push(this.constructor.name + ':' + event)
            return emit.call(this, event, ...args)
          }
        }
        if (${when === 'before we load'}) patch()`,
    }
    const program = async ({ attach, boot, listen, require, say, turn }, { when, isOn }) => {
      const server = require('http').createServer((request, response) => {
        if (when === 'during the request') globalThis.patch()
        request.on('close', () => turn().then(() => say('seen', globalThis.seen.join(' '))))
        response.end()
      })
      if (isOn) attach(await boot(), server)
      if (when === 'after the boot') globalThis.patch()
      await listen(server)
    }
    const seen = async (isOn) => {
      const server = await startServer(program, { data: { when, isOn }, files, flags: ['--require', './patch.cjs'] })
      await server.request('/')
      return (await server.printed(/seen (.*)\n/))[1]
    }
    const [without, withUs] = await Promise.all([seen(false), seen(true)])
    expect(without).toContain('ServerResponse:prefinish')
    expect(withUs).toBe(without)
  },
)
