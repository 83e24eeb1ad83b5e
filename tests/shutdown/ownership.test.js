import { describe, expect, test } from 'vitest'
import { run } from '../support/child.js'

/** Job `opener` opens a connection and stays at work. The callback under test then says whose scope it is in. */
async function sharing({ boot, currentScope, once, require, say, turn }, { kind, user }) {
  const [net, { spawn }, { Worker }] = ['net', 'child_process', 'worker_threads'].map(require)
  const app = await boot()
  const echo = net.createServer((socket) => socket.pipe(socket)).listen(0, '127.0.0.1')
  await once(echo, 'listening')
  const socket = (one) => ({ send: () => one.write('x'), replies: [one, 'data'] })
  const kinds = {
    'net.connect': () => socket(net.connect(echo.address().port, '127.0.0.1')),
    'new Socket': () => socket(new net.Socket().connect(echo.address().port, '127.0.0.1')),
    'child process': (child = spawn('cat')) => ({
      send: () => child.stdin.write('x'),
      replies: [child.stdout, 'data'],
    }),
    worker() {
      const worker = new Worker(
        "const { parentPort: port } = require('worker_threads'); port.on('message', (x) => port.postMessage(x))",
        { eval: true },
      )
      return { send: () => worker.postMessage('x'), replies: [worker, 'message'] }
    },
  }
  const callbacks = []
  let connection
  const ask = () =>
    new Promise((resolve) =>
      callbacks.push(() => Promise.resolve().then(() => setTimeout(() => resolve(currentScope())))),
    )
  const open = async () => {
    connection = kinds[kind]()
    const [emitter, event] = connection.replies
    emitter.on(event, () => callbacks.shift()?.())
    await turn()
  }
  const use = async () => {
    const answer = ask()
    connection.send()
    const { ended, kind, fields } = await answer
    say(ended ? 'nobody' : (fields.name ?? kind))
    process.exit()
  }
  if (user === 'a job, of the process') await open()
  else
    await new Promise((opened) =>
      app.isolate(
        () =>
          open()
            .then(opened)
            .then(() => (user === 'the opener' ? turn().then(use) : new Promise(() => {}))),
        { name: 'opener' },
      ),
    )
  if (user === 'the process') await use()
  await app.isolate(() => (user === 'the opener' ? new Promise(() => {}) : use()), { name: 'other' })
}

describe.each(['net.connect', 'new Socket', 'child process', 'worker'])(
  'a promise and a timer behind a callback of a %s',
  (kind) => {
    test.each([
      ['the opener', 'opener'],
      ['another job', 'nobody'],
      ['the process', 'nobody'],
      ['a job, of the process', 'nobody'],
    ])('that %s used belong to: %s', async (user, owner) => {
      expect((await run(sharing, { data: { kind, user } })).lines).toEqual([owner])
    })
  },
)

test('a command that a driver queued, and sent from a callback, is not taken for one of the opener', async () => {
  const child = await run(async ({ boot, fail, once, require, say, trackTransaction, RollsBackTransactions, turn }) => {
    const net = require('net')
    const app = await boot({ handlers: [RollsBackTransactions, () => true], exceptions: { onUncaught: 'continue' } })
    const echo = net.createServer((socket) => socket.pipe(socket)).listen(0, '127.0.0.1')
    await once(echo, 'listening')
    const queue = []
    let socket
    const query = (callback) => {
      socket ??= net
        .connect(echo.address().port, '127.0.0.1')
        .on('data', () => (queue.shift()(), queue.length > 0 && socket.write('x')))
      if (queue.push(callback) === 1) socket.write('x')
    }
    let thrown
    const healthy = app.isolate(async () => {
      const commit = trackTransaction({ rollback: () => say('rollback') })
      query(() => {})
      await new Promise((resolve) => (thrown = resolve)).then(turn).then(turn)
      return (commit(), 'healthy')
    })
    void app.isolate(() => new Promise(() => query(() => setImmediate(() => fail(thrown())))))
    say(await healthy)
    process.exit()
  })
  expect([child.lines, child.reports.map(({ context }) => context)]).toEqual([['healthy'], [undefined]])
})

test('each borrower of a keep-alive HTTP socket owns its errors', async () => {
  const child = await run(async ({ boot, once, require, say, turn }) => {
    const http = require('http')
    const app = await boot({ exceptions: { onUncaught: 'continue' }, handlers: [() => true] })
    const api = http.createServer((req, res) => (req.url === '/' ? res.end() : req.socket.end())).listen(0, '127.0.0.1')
    await once(api, 'listening')
    const url = `http://127.0.0.1:${api.address().port}`
    await app.isolate(
      () => new Promise((resolve) => http.get(url, (response) => response.resume().on('close', resolve))),
    )
    await turn()
    await app.isolate(() => new Promise(() => say(http.get(`${url}/drop`).reusedSocket)), { name: 'second' })
    process.exit()
  })
  expect(child).toMatchObject({
    lines: ['true'],
    reports: [{ err: { code: 'ECONNRESET' }, context: { name: 'second' } }],
  })
})

describe('inScope', () => {
  /** The callback is made in one scope, and called by the code of a healthy job. */
  async function handsOver({ boot, currentScope, fail, inScope, SaysCleanup, say, turn }, { from, way }) {
    const app = await boot({ handlers: [SaysCleanup, () => true] })
    const ways = {
      throw: () => fail('boom'),
      reject: async () => fail('boom'),
      return: (n) => `${currentScope().fields.name} ${n}`,
    }
    let callback
    const make = () => void (callback = inScope(ways[way]))
    if (from === 'the process') make()
    else void app.isolate(() => (make(), from === 'an ended job' || new Promise(() => {})), { name: 'maker' })
    await turn()
    await app.isolate(
      async () => {
        setImmediate(() => say('returned', way === 'reject' ? typeof callback() : callback(7)))
        await turn().then(turn).then(turn)
        say('healthy')
      },
      { name: 'caller' },
    )
    if (way === 'return') process.exit()
  }

  test('runs the callback in the scope that made it', async () => {
    expect((await run(handsOver, { data: { from: 'a job', way: 'return' } })).lines).toEqual([
      'returned maker 7',
      'healthy',
    ])
  })

  test.each(['throw', 'reject'])('a %s fails that job alone, and the process goes on', async (way) => {
    const child = await run(handsOver, { data: { from: 'a job', way } })
    expect(child).toMatchObject({ code: 0, reports: [{ level: 'error', context: { name: 'maker' } }] })
    expect(child.lines.filter((line) => !line.startsWith('returned'))).toEqual(['cleanup maker', 'healthy'])
  })

  test.each([
    ['the process', 'throw'],
    ['the process', 'reject'],
    ['an ended job', 'throw'],
    ['an ended job', 'reject'],
  ])('from %s, a %s stays uncaught and is not blamed on the caller', async (from, way) => {
    const child = await run(handsOver, { data: { from, way } })
    expect(child).toMatchObject({ code: 1, reports: [{ level: 'fatal' }] })
    expect(child.lines.filter((line) => !line.startsWith('returned'))).toEqual(['healthy', 'cleanup process'])
  })
})

test("what a failed job's code throws later never ends the process, and only what is new is reported", async () => {
  const child = await run(async ({ boot, fail, RollsBackTransactions, say, trackTransaction, turn }) => {
    const app = await boot({ handlers: [RollsBackTransactions, () => true] })
    await app.isolate(() => {
      trackTransaction({ rollback() {} })
      setImmediate(() => fail('Transaction query already complete'))
      void turn().then(() => fail('a second bug'))
      fail('boom')
    })
    await turn().then(turn)
    say('aborted', app.signal.aborted)
  })
  expect(child).toMatchObject({
    code: 0,
    lines: ['aborted false'],
    reports: [{ message: 'boom' }, { message: 'a second bug' }],
  })
})

test('handlers never run inside the uncaughtException event, and the record comes first', async () => {
  const child = await run(async ({ boot, fail }) => {
    const app = await boot({ handlers: [() => console.error('handler')] })
    process.on('uncaughtException', () => console.error('last listener'))
    await app.isolate(() => new Promise(() => setImmediate(() => fail('boom'))))
  })
  expect(child.stderr.split('\n').slice(0, 3)).toEqual([expect.stringContaining('"fatal"'), 'last listener', 'handler'])
})
