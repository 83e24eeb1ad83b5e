import amqplib from 'amqplib'
import Bull from 'bull'
import { describe, expect, onTestFinished, test } from 'vitest'
import { oldVersions } from '../support/child.js'
import { usePostgres } from '../support/postgres.js'
import { useRabbitmq, useRedis } from '../support/servers.js'
import { startShop, stopInHand } from './shop.js'

const { connection, ids } = usePostgres()

describe('Bull', () => {
  const redis = useRedis()

  test.each([
    ...oldVersions(['bull3', '(job) => work(job)']),
    ['bull', '(job) => work(job)'],
    ['bull', '(job, done) => void work(job).then(() => done(), done)'],
  ])('%s with %s: a job fails alone and is retried, and the one in hand finishes', async (name, processor) => {
    const child = startShop(
      connection,
      `const queue = new (require('${name}'))('${name}${processor.length}', { redis: ${JSON.stringify(redis)} })
      const work = ({ data: { id } }) => order(id, id === 3 ? untilSignal : undefined)
      queue.on('completed', ({ data }) => pool.query('INSERT INTO rows SELECT $1::int FROM pg_sleep(0.05)', [data.id * 10]))
      queue.addBulk([2, 1, 3, 5].map((id) => ({ data: { id }, opts: { attempts: 2, lifo: false, priority: id === 2 ? 1 : id + 1 } })))
        .then(() => queue.process(${processor}))`,
    )
    await stopInHand(child)
    const queue = new Bull(`${name}${processor.length}`, { redis })
    onTestFinished(() => queue.close())
    const counts = await queue.getJobCounts()
    expect([counts.completed, counts.active, counts.failed + counts.waiting]).toEqual([2, 0, 2])
    expect([await ids(), child.code]).toEqual([[1, 3, 10, 30], 143])
    expect(child.reports[0]).toMatchObject({ message: 'declined 2', context: { queue: queue.name, id: '1' } })
  })
})

describe('amqplib', () => {
  const rabbit = useRabbitmq()
  let queues = 0

  async function consume(name, consumer, messages, setup = '') {
    const [url, queue] = [`amqp://127.0.0.1:${rabbit.port}`, `orders${queues++}`]
    const own = await amqplib.connect(url)
    onTestFinished(() => own.close())
    const channel = await own.createConfirmChannel()
    await channel.assertQueue(queue)
    for (const id of messages) channel.sendToQueue(queue, Buffer.from(String(id)))
    await channel.waitForConfirms()
    const child = startShop(
      connection,
      `${setup}
      const work = ({ content, fields }) => {
        const id = Number(content) + (fields.redelivered ? 5 : 0)
        return order(id, id === 3 ? untilSignal : undefined)
      }
      function start(channel) {
        channel.prefetch(1)
        channel.consume('${queue}', ${consumer})
      }
      ${name.endsWith('callback_api') ? `require('${name}').connect('${url}', (_, link) => link.createChannel((_, channel) => start(channel)))` : `require('${name}').connect('${url}').then((link) => link.createChannel()).then(start)`}`,
    )
    const left = () => channel.checkQueue(queue).then(({ messageCount }) => messageCount)
    return { child, left, queue }
  }

  test.each([...oldVersions('amqplib-oldest'), 'amqplib'])(
    '%s: a message that would have crashed the process comes again',
    async (name) => {
      const { child, left, queue } = await consume(
        name,
        'async (message) => channel.ack((await work(message), message))',
        [2, 3, 9],
      )
      await stopInHand(child)
      expect([await ids(), child.code]).toEqual([[3, 7], 143])
      await expect.poll(left, { timeout: 20_000 }).toBe(1)
      expect(child.reports).toMatchObject([{ message: 'declined 2', context: { queue } }])
    },
  )

  test.each([...oldVersions('amqplib-oldest/callback_api'), 'amqplib/callback_api'])(
    "%s: the program's own nack stands, and rolls back",
    async (name) => {
      const consumer =
        '(message) => void work(message).then(() => channel.ack(message), () => channel.nack(message, false, false))'
      const { child, left } = await consume(name, consumer, [2, 4, 1, 3, 9])
      await stopInHand(child)
      expect([await ids(), child.code]).toEqual([[1, 3], 143])
      await expect.poll(left, { timeout: 20_000 }).toBe(1)
    },
  )

  test('a program that listens for the rejection decides about its message', async () => {
    const setup = "let last; process.on('unhandledRejection', () => last())"
    const consumer = 'async (message) => { last = () => channel.ack(message); await work(message); last() }'
    const { child, left } = await consume('amqplib', consumer, [2, 3], setup)
    await stopInHand(child)
    expect([await ids(), await left(), child.reports.length]).toEqual([[3], 0, 1])
  })
})

test.each([
  ...oldVersions(['node-cron2', 'a.cjs'], ['node-cron3', 'a.cjs']),
  ['node-cron', 'a.cjs'],
  ['node-cron', 'a.mjs'],
])('%s in %s: a run fails alone, the one in hand finishes, and no other starts', async (library, name) => {
  const child = startShop(
    connection,
    `${name === 'a.mjs' ? `import { schedule } from '${library}'` : `const { schedule } = require('${library}')`}
    let id = 2, isStopping = false
    schedule('* * * * * *', () => {
      if (isStopping) console.error('started late')
      return id > 3 || order(id, id++ === 3 ? () => untilSignal().then(() => (isStopping = true, sleep(1100))) : undefined)
    })`,
    { name, files: { 'package.json': JSON.stringify({ dependencies: { [library]: '*' } }) } },
  )
  await stopInHand(child)
  expect([await ids(), child.code, child.stderr.includes('started late')]).toEqual([[3], 143, false])
  expect(child.reports).toMatchObject([{ message: 'declined 2', context: { schedule: '* * * * * *' } }])
})
