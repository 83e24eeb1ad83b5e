import { randomUUID } from 'node:crypto'
import { createRequire } from 'node:module'
import { Application } from '@athenaeum/core-app'
import { attachWorker } from '@athenaeum/core-app/bullmq'
import { describe, expect, onTestFinished, test } from 'vitest'
import { oldVersions } from '../support/child.js'
import { freePort, useRedis } from '../support/servers.js'
import { ALL, BAD, launch, numbersAfter } from './ways.js'

const require = createRequire(import.meta.url)
const connection = useRedis()

async function mailer({ app, begin, cover, fail, require, say, sleep, told }, { library, name, listens, ...options }) {
  const { Worker, DelayedError } = require(library)
  const tried = new Set()
  const jobs = {
    async send({ data, attemptsMade }) {
      const commit = begin(data)
      await sleep(data % 20)
      if (data % 10 === 0 && attemptsMade < (library === 'bullmq4' ? 2 : 1)) fail('The mail server is down')
      commit()
      say('done', data)
    },
    throws: () => (begin(1), fail('thrown')),
    waits: () => (begin(1), say('busy'), told()),
    aborts: () => (say('busy'), sleep(60_000, undefined, { signal: app.signal })),
    async defers(job, token) {
      if (tried.has(job.id)) return
      tried.add(job.id)
      await job.moveToDelayed(Date.now() + 10, token)
      throw new DelayedError()
    },
  }
  const worker = new Worker(name, (job, token) => jobs[job.name](job, token), options)
  cover('@athenaeum/core-app/bullmq', 'attachWorker', worker)
  worker.on('completed', (job) => require('node:fs').stat('.', () => say('completed', job.data)))
  worker.on('failed', (job, error) => say('failed', job.data, error.message))
  if (listens) process.on('SIGTERM', () => worker.close().then(() => say('closed')))
}

function useQueue(way, library = 'bullmq') {
  const queue = new (require(library).Queue)(randomUUID(), { connection })
  onTestFinished(() => queue.close())
  const work = ({ config, ...data } = {}) =>
    launch(way, mailer, { config, data: { library, name: queue.name, connection, ...data } })
  return { queue, work }
}

describe.each([['application', 'bullmq'], ['auto', 'bullmq'], ...oldVersions(['auto', 'bullmq4'])])(
  '%s, %s',
  (way, library) => {
    test('a worker that has never reached Redis does not hold the exit', async () => {
      const program = ({ cover, require, say }, { name, port }) => {
        const worker = new (require(name).Worker)('mail', () => {}, { connection: { host: '127.0.0.1', port } })
        cover('@athenaeum/core-app/bullmq', 'attachWorker', worker).on('error', () => say('refused'))
      }
      const child = launch(way, program, { data: { name: library, port: await freePort() } })
      await child.printed('refused')
      expect(await child.kill()).toMatchObject({ code: 143, records: [] })
    })

    test('each attempt that fails is reported and rolled back before the queue learns of it', async () => {
      const { queue, work } = useQueue(way, library)
      const job = await queue.add('throws', 1, { attempts: 2 })
      const child = work()
      await child.printed(/failed.*failed/s)
      const report = { message: 'thrown', context: { queue: queue.name, name: 'throws', id: job.id } }
      expect(await child.kill()).toMatchObject({
        code: 143,
        lines: ['rollback 1', 'failed 1 thrown', 'rollback 1', 'failed 1 thrown'],
        records: [report, report],
      })
      expect(await job.getState()).toBe('failed')
    })

    test('a job that moves itself has not failed', async () => {
      const { queue, work } = useQueue(way, library)
      await queue.add('defers', 1)
      const child = work()
      await child.printed('completed')
      expect(await child.kill()).toMatchObject({ lines: ['completed 1'], stderr: '' })
    })

    test('SIGTERM among 1,000 jobs, a tenth of them failing, loses none and repeats none', async () => {
      const { queue, work } = useQueue(way, library)
      await queue.addBulk(ALL.map((data) => ({ name: 'send', data, opts: { attempts: 2 } })))
      const old = work({ concurrency: 25 })
      await old.printed('done 301\n')
      expect(await old.kill()).toMatchObject({ code: 143 })
      const completed = numbersAfter('done', old).length
      expect(completed).toBeLessThan(1000)
      expect(await queue.getJobCounts()).toMatchObject({ active: 0, failed: 0, completed, waiting: 1000 - completed })

      const next = work({ concurrency: 25 })
      await next.printed({ exec: () => numbersAfter('done', old, next).length >= 1000 })
      await next.kill()
      const printed = ['done', 'completed', 'rollback'].map((word) => numbersAfter(word, old, next))
      expect(printed).toEqual([ALL, ALL, BAD])
      expect(await queue.getJobCounts()).toMatchObject({ completed: 1000 })
    })
  },
)

test.each(['application', 'auto'])('%s: a program may close the worker in its own signal listener', async (way) => {
  const { queue, work } = useQueue(way)
  await queue.addBulk([301, 302].map((data) => ({ name: 'send', data })))
  const child = work({ listens: true })
  await child.printed('completed 302')
  expect(await child.kill()).toMatchObject({ stderr: '', lines: expect.arrayContaining(['closed']) })
})

test('a job that stops on app.signal goes back to the queue, and has used no attempt', async () => {
  const { queue, work } = useQueue('application')
  const { id } = await queue.add('aborts', 1)
  const child = work()
  await child.printed('busy')
  expect(await child.kill()).toMatchObject({ code: 143, stderr: '' })
  const job = await queue.getJob(id)
  expect([await job.getState(), job.attemptsMade]).toEqual(['waiting', 0])
})

test('a job that outlasts the drain is rolled back, and left for BullMQ to find stalled', async () => {
  const { queue, work } = useQueue('application')
  const job = await queue.add('waits', 1)
  const child = work({ config: { shutdown: { drainTimeout: 100 } } })
  await child.printed('busy')
  expect(await child.kill()).toMatchObject({
    lines: ['busy', 'rollback 1'],
    records: [{ open: [{ id: job.id }], pending: [`the worker of the queue ${queue.name}`] }],
  })
  expect(await job.getState()).toBe('active')
})

test('attachWorker names a wrong argument', () => {
  expect(() => attachWorker(new Application(), {})).toThrow(/second argument of attachWorker.*Worker/)
})

test.each([false, true])(
  "auto: the program's own application takes over a worker (attached too: %s)",
  async (attaches) => {
    const { queue } = useQueue('auto')
    const program = async ({ boot, fail, require, say }, { name, connection, attaches }) => {
      const worker = new (require('bullmq').Worker)(name, () => fail('boom'), { connection })
      const app = await boot()
      if (attaches) require('@athenaeum/core-app/bullmq').attachWorker(app, worker)
      worker.on('failed', () => say('failed')).on('closed', () => say('closed'))
      say('ready')
    }
    const child = launch('auto', program, { data: { name: queue.name, connection, attaches } })
    await child.printed('ready')
    await queue.add('send', 1)
    await child.printed('failed')
    expect(await child.kill()).toMatchObject({
      lines: ['ready', 'cleanup send', 'failed', 'closed', 'cleanup process'],
      records: [{ message: 'boom' }],
    })
  },
)
