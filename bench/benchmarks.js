import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import http from 'node:http'
import { join } from 'node:path'
import { load } from './load.js'
import { Subject } from './subject.js'

const WARM_UP = 5

/** Microseconds of the server's CPU time, user and system, for each request. */
async function server(name, way, { status, requests = 4000, logs = false }) {
  const subject = new Subject(name, [way])
  const port = await subject.answer()
  const measure = async () => {
    const before = await subject.ask('cpu')
    await load(port, requests, status)
    const used = (await subject.ask('cpu')) - before
    if (subject.takeLogSize() > requests * 200 !== logs) throw new Error(`${name} ${way} did not log as it should`)
    return used / requests
  }
  for (let round = 0; round < WARM_UP; round++) await measure()
  return { measure, stop: () => subject.stop() }
}

async function logger(name) {
  const subject = new Subject('log-line', [name])
  const measure = async () => {
    const each = await subject.ask(10_000)
    if (subject.takeLogSize() < 10_000 * 200) throw new Error(`${name} did not log as it should`)
    return each
  }
  await subject.answer()
  await measure()
  return { measure, stop: () => subject.stop() }
}

const start = (name) => ({
  measure() {
    const before = performance.now()
    execFileSync(process.execPath, [`${name}.js`], { cwd: join(import.meta.dirname, 'subjects') })
    return performance.now() - before
  },
})

/** SIGTERM comes while one keep-alive request is in flight. */
const exit = (name) => ({
  async measure() {
    const subject = new Subject('exit', [name])
    const agent = new http.Agent({ keepAlive: true })
    const responded = once(http.get({ host: '127.0.0.1', port: await subject.answer(), agent }), 'response')
    await subject.answer()
    subject.process.kill('SIGTERM')
    await once((await responded)[0].resume(), 'end')
    const before = performance.now()
    await subject.exited
    const took = performance.now() - before
    agent.destroy()
    await subject.stop()
    return took
  },
})

const heap = (scopes) => ({
  async measure() {
    const subject = new Subject('heap', [String(scopes)], ['--expose-gc'])
    return subject.answer().finally(() => subject.stop())
  },
})

const fastify = (level = 'info') => server('fastify-server', level, { status: 500, logs: true })

export const benchmarks = {
  success: {
    work: 'a request that succeeds, attached',
    beside: 'bare `node:http`',
    unit: 'µs',
    must: 1.15,
    aim: 1.05,
    rounds: 61,
    setUp: async () => [
      await server('our-server', 'succeeds', { status: 200 }),
      await server('bare-server', 'succeeds', { status: 200 }),
    ],
  },
  failure: {
    work: 'a request that throws, is logged and answered',
    beside: 'Fastify with pino',
    unit: 'µs',
    must: 0.9,
    aim: 0.7,
    rounds: 21,
    setUp: async () => [await server('our-server', 'throws', { status: 500, logs: true }), await fastify()],
  },
  flood: {
    work: 'the same, in a flood with the throttle on',
    beside: 'Fastify with pino',
    unit: 'µs',
    must: 0.6,
    aim: 0.4,
    rounds: 21,
    setUp: async () => [await server('our-server', 'floods', { status: 500 }), await fastify()],
  },
  strict: {
    work: 'a request that throws, throttle off',
    beside: 'Fastify logging errors only',
    unit: 'µs',
    rounds: 21,
    setUp: async () => [await server('our-server', 'throws', { status: 500, logs: true }), await fastify('error')],
  },
  floor: {
    work: 'for scale: a bare try/catch that logs the stack and answers',
    beside: 'Fastify with pino',
    unit: 'µs',
    rounds: 21,
    setUp: async () => [await server('bare-server', 'throws', { status: 500, logs: true }), await fastify()],
  },
  line: {
    work: 'one error with a cause, as a JSON line',
    beside: 'pino',
    unit: 'µs',
    must: 1.5,
    aim: 1,
    rounds: 21,
    setUp: async () => [await logger('ours'), await logger('pino')],
  },
  start: {
    work: 'process start, all packages booted',
    beside: 'close-with-grace, pino and dotenv',
    unit: 'ms',
    must: 1.15,
    aim: 0.9,
    rounds: 41,
    setUp: () => [start('our-start'), start('their-start')],
  },
  exit: {
    work: 'from the last response to exit, on SIGTERM',
    beside: 'terminus',
    unit: 'ms',
    must: 1,
    aim: 0.5,
    rounds: 21,
    setUp: () => [exit('ours'), exit('terminus')],
  },
  'exit-floor': {
    work: 'for scale: nothing but `process.exit()` after the response',
    beside: 'terminus',
    unit: 'ms',
    rounds: 21,
    setUp: () => [exit('bare'), exit('terminus')],
  },
  heap: {
    work: 'heap after 1,000,000 scopes, a tenth failing',
    beside: 'heap after 100,000',
    unit: 'MB',
    must: 1.1,
    aim: 1,
    rounds: 3,
    setUp: () => [heap(1_000_000), heap(100_000)],
  },
}
