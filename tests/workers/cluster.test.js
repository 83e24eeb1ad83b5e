import http from 'node:http'
import { describe, expect, onTestFinished, test } from 'vitest'
import { connect, get, request } from '../support/http.js'
import { ALL, BAD, GOOD, launch, numbersAfter } from './ways.js'

/** Two workers, and a new one for each that exits. */
async function site({ app, begin, fail, require, say, sleep }, { worker: habit, primary } = {}) {
  const cluster = require('node:cluster')
  if (cluster.isPrimary) {
    let listening = 0
    cluster.on('listening', (_worker, { port }) => ++listening === 2 && say('port', port))
    cluster.on('message', (_worker, message) => say('message', message))
    cluster.on(
      'exit',
      (worker, code, signal) => (say('exit', code ?? signal, worker.exitedAfterDisconnect), cluster.fork()),
    )
    if (app) app.terminating(() => say('terminating'))
    if (primary === 'throws') process.stdin.once('data', () => fail('boom'))
    if (primary === 'listens') process.on('SIGTERM', () => say('primary heard'))
    return [cluster.fork(), cluster.fork()]
  }
  say('pid', process.pid)
  if (habit === 'tells') app.signal.addEventListener('abort', () => setImmediate(() => say('stopping')))
  if (habit === 'slow') app.terminating(() => sleep(1300).then(() => say('flushed')))
  const server = require('node:http').createServer(async ({ url }, response) => {
    const id = Number(url.slice(1))
    if (url === '/slow') return (say('busy'), setTimeout(() => response.end('ok'), 1000))
    if (url === '/blocks') for (say('busy'); ; );
    const commit = begin(id)
    await sleep(id % 30)
    if (id % 10 === 0) fail(`order ${id}`)
    commit()
    say('done', id)
    response.end('ok')
  })
  if (habit === 'listens') process.on('SIGINT', () => (say('heard'), server.close(() => process.exit(7))))
  if (habit === 'closes') process.on('SIGTERM', () => server.close(() => sleep(100).then(() => say('saved'))))
  server.listen(0, '127.0.0.1')
}

async function startCluster(way, options) {
  const child = launch(way, site, options)
  const port = Number((await child.printed(/port (\d+)\n/))[1])
  const pids = numbersAfter('pid', child)
  const send = (name, isGroup) => {
    for (const pid of [child.process.pid, ...(isGroup ? pids : [])]) process.kill(pid, name)
    return child.done
  }
  const busy = async (path = '/slow') => {
    const answer = request(port, path).catch((error) => error)
    await child.printed('busy')
    return { answer }
  }
  const said = (word) => child.lines.filter((line) => line.startsWith(word))
  return Object.assign(child, { port, pids, send, busy, said })
}

describe.each([
  ['application', 'primary'],
  ['auto', 'group'],
])('%s, with the %s signalled', (way, to) => {
  test('SIGTERM among 1,000 requests loses none and repeats none', async () => {
    const child = await startCluster(way)
    const agent = new http.Agent({ keepAlive: true })
    onTestFinished(() => agent.destroy())
    const statuses = []
    let unsent = 0
    let next
    const send = async () => {
      while (unsent < ALL.length) {
        const id = unsent++
        if (id === 500) void child.send('SIGTERM', to === 'group')
        let answer = await request(child.port, `/${id}`, { agent }).catch((error) => error)
        // Like a load balancer, we go elsewhere only with what could not have been seen.
        if (answer.code === 'ECONNREFUSED') {
          next ??= startCluster(way)
          answer = await request((await next).port, `/${id}`, { agent })
        }
        statuses[id] = answer.status ?? answer.code
      }
    }
    await Promise.all(ALL.slice(0, 25).map(send))
    const both = [await child.done, await next.then((other) => other.send('SIGTERM'))]
    expect(statuses).toEqual(ALL.map((id) => (id % 10 === 0 ? 500 : 200)))
    expect([numbersAfter('done', ...both), numbersAfter('rollback', ...both)]).toEqual([GOOD, BAD])
    expect([child.code, child.said('exit'), child.said('message')]).toEqual([
      143,
      ['exit 143 true', 'exit 143 true'],
      [],
    ])
    // No worker that was forked meanwhile has run the program.
    expect(numbersAfter('pid', child)).toEqual(child.pids)
  })

  test("SIGINT reaches a worker's own listener once", async () => {
    const child = await startCluster(way, { data: { worker: 'listens' } })
    const { answer } = await child.busy()
    expect(await child.send('SIGINT', to === 'group')).toMatchObject({ code: 130 })
    expect([await answer, child.said('heard')]).toMatchObject([{ text: 'ok' }, ['heard', 'heard']])
  })
})

test.each(['primary', 'group'])('a worker whose listener never exits ends with its work; signalled: %s', async (to) => {
  const child = await startCluster('auto', { data: { worker: 'closes' } })
  const { answer } = await child.busy()
  expect(await child.send('SIGTERM', to === 'group')).toMatchObject({ code: 143, stderr: '' })
  expect([await answer, child.said('saved')]).toMatchObject([{ text: 'ok' }, ['saved', 'saved']])
})

test("a worker that had its signal long before does not take the primary's for a second", async () => {
  const child = await startCluster('application')
  const { answer } = await child.busy()
  // A stopped primary forks no replacement, and passes the request on late.
  process.kill(child.process.pid, 'SIGSTOP')
  void child.send('SIGTERM', true)
  setTimeout(() => child.process.kill('SIGCONT'), 600)
  expect(await answer).toMatchObject({ text: 'ok' })
  expect(await child.done).toMatchObject({ code: 143, stderr: '' })
})

test("connections that wait at the primary are answered, though the workers saw the group's signal first", async () => {
  const child = await startCluster('application', { data: { worker: 'tells' } })
  process.kill(child.process.pid, 'SIGSTOP')
  const clients = await Promise.all(GOOD.slice(0, 25).map((id) => connect(child.port, get(`/${id}`))))
  void child.send('SIGTERM', true)
  await child.printed(/stopping\nstopping\n/)
  child.process.kill('SIGCONT')
  const outcomes = await Promise.all(clients.map((client) => client.outcome))
  expect(outcomes.map(({ received, error }) => error?.code ?? received.slice(9, 12))).toEqual(clients.map(() => '200'))
  expect(await child.done).toMatchObject({ code: 143 })
})

test.each([{}, { primary: 'listens' }])('workers get their whole deadline, past the drain: %o', async (data) => {
  const config = { shutdown: { drainTimeout: 1000 } }
  const child = await startCluster('application', { data: { ...data, worker: 'slow' }, config })
  expect(await child.send('SIGTERM')).toMatchObject({ code: 143, stderr: '' })
  expect([child.said('flushed').length, child.said('exit').length]).toEqual([2, 2])
})

test('a worker that misses the deadline is killed and named', async () => {
  const child = await startCluster('application', { config: { shutdown: { timeout: 1500 } } })
  await child.busy('/blocks')
  const { code, records } = await child.send('SIGTERM')
  const { message, workers } = records.find((record) => record.workers)
  expect([code, workers.length]).toEqual([1, 1])
  expect(child.pids).toContain(workers[0].pid)
  expect(message).toContain(`worker ${workers[0].id} (pid ${workers[0].pid})`)
})

test("a fatal error in the primary lets the workers finish, before the primary's own steps", async () => {
  const child = await startCluster('application', { data: { primary: 'throws' } })
  const { answer } = await child.busy()
  child.tell()
  expect(await child.done).toMatchObject({ code: 1, records: [{ message: 'boom' }] })
  expect([(await answer).text, child.lines.at(-1)]).toEqual(['ok', 'terminating'])
})

test('a worker that is shutting down outlives its primary', async () => {
  const child = await startCluster('application')
  const { answer } = await child.busy()
  void child.send('SIGTERM')
  await child.printed('exit')
  child.process.kill('SIGKILL')
  expect(await answer).toMatchObject({ text: 'ok' })
})

test('a worker that has no application gets a real signal', async () => {
  const child = launch('bare', async ({ boot, require, say, stayAlive }) => {
    const cluster = require('node:cluster')
    if (cluster.isWorker) return (stayAlive(), say('ready'))
    await boot({ handlers: [] })
    cluster.fork().on('exit', (_code, signal) => say('exit', signal))
  })
  await child.printed('ready')
  expect([(await child.kill()).code, child.lines]).toEqual([143, ['ready', 'exit SIGTERM']])
})

test('terminate() leaves workers to finish by themselves', async () => {
  const child = launch('bare', async ({ boot, require, say, sleep }) => {
    const cluster = require('node:cluster')
    if (cluster.isWorker) return sleep(300).then(() => cluster.worker.disconnect())
    const app = await boot()
    cluster.fork().on('exit', (code) => say('exit', code))
    await app.terminate()
  })
  expect(await child.done).toMatchObject({ code: 0, stderr: '', lines: ['exit 0'] })
})

test('auto: a program with no workers neither loads node:cluster nor listens for signals', async () => {
  const child = launch('auto', async ({ once, require, say }) => {
    await once(require('node:child_process').spawn(process.execPath, ['-v']), 'close')
    say(process.moduleLoadList.includes('NativeModule cluster'), process.listenerCount('SIGTERM'))
  })
  expect(await child.done).toMatchObject({ code: 0, lines: ['false 0'] })
})
