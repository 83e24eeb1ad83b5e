import { once } from 'node:events'
import { Queue } from 'bullmq'
import { describe, expect, onTestFinished, test } from 'vitest'
import WebSocket from 'ws'
import { Child, node } from '../support/child.js'
import { filesOf } from '../support/manual.js'
import { scratch } from '../support/scratch.js'
import { useRedis } from '../support/servers.js'
import { ALL, BAD, launch, numbersAfter } from './ways.js'

const files = filesOf('docs/workers.md')
const runExample = (name, env) =>
  new Child(node, [name], { cwd: scratch(files), env: { EXCEPTION_HANDLING_ENABLED: 'true', ...env } })

test('the ws example outlives a bad message', async () => {
  const child = runExample('chat.mjs', { PORT: 0 })
  const socket = new WebSocket(`ws://127.0.0.1:${(await child.printed(/port: (\d+) /))[1]}`)
  await once(socket, 'open')
  socket.send('not JSON')
  socket.send('{"greeting":"hello"}')
  expect(String((await once(socket, 'message'))[0])).toBe('hello')
  const [[code]] = await Promise.all([once(socket, 'close'), child.kill()])
  expect([code, child.reports.length]).toEqual([1001, 1])
})

test('the node-cron recipe goes on after a failure, and lets the last run finish', async () => {
  const program = async ({ app, begin, fail, load, once, say, sleep }) => {
    let runs = 0
    const { schedule } = await load(`${process.cwd()}/schedule.mjs`)
    schedule(app, '* * * * * *', async () => {
      if (++runs === 1) return (begin(1), fail('boom'))
      if (runs > 2) return app.signal.aborted && say('late')
      say('busy')
      await once(app.signal, 'abort')
      // Long enough for the next run to be due.
      await sleep(1100)
      say('done')
    })
  }
  const child = launch('application', program, { files })
  await child.printed('busy')
  expect(await child.kill()).toMatchObject({
    code: 143,
    lines: ['rollback 1', 'busy', 'done'],
    reports: [{ message: 'boom', context: { schedule: '* * * * * *' } }],
  })
})

describe('on Redis', () => {
  const connection = useRedis()

  test('the BullMQ example runs a job', async () => {
    const queue = new Queue('mail', { connection })
    onTestFinished(() => queue.close())
    const job = await queue.add('welcome', { to: 'you' })
    const child = runExample('mail.mjs', { REDIS_PORT: connection.port })
    await child.printed('sent to you')
    expect([(await child.kill()).code, await job.getState()]).toEqual([143, 'completed'])
  })

  test('the recipe for other queues loses and repeats none of 1,000 jobs, with a tenth failing and a SIGTERM', async () => {
    const program = async ({ app, begin, fail, load, require, say, sleep }, { connection, ids }) => {
      const redis = new (require('ioredis'))(connection)
      if (ids) await redis.rpush('todo', ...ids.map((id) => JSON.stringify({ id })))
      const queue = {
        receive: async () => JSON.parse(await redis.lpop('todo')) ?? sleep(20),
        acknowledge: ({ id }) => redis.sadd('done', id).then(() => say('acknowledged', id)),
        retry: ({ id }) => redis.rpush('todo', JSON.stringify({ id, isRetry: true })),
      }
      const { consume } = await load(`${process.cwd()}/consume.mjs`)
      for (let consumer = 0; consumer < 20; consumer++) {
        consume(app, queue, async ({ id, isRetry }) => {
          const commit = begin(id)
          await sleep(id % 20)
          if (id % 10 === 0 && !isRetry) fail('boom')
          commit()
        })
      }
    }
    const old = launch('application', program, { files, data: { connection, ids: ALL } })
    await old.printed('acknowledged 301\n')
    expect(numbersAfter('acknowledged', await old.kill()).length).toBeLessThan(1000)
    const next = launch('application', program, { files, data: { connection } })
    await next.printed({ exec: () => numbersAfter('acknowledged', old, next).length >= 1000 })
    await next.kill()
    expect([numbersAfter('acknowledged', old, next), numbersAfter('rollback', old, next)]).toEqual([ALL, BAD])
  })
})
