import amqp from 'amqplib'
import Bull from 'bull'
import { describe, expect, onTestFinished, test } from 'vitest'
import { usePostgres } from '../support/postgres.js'
import { useRabbitmq, useRedis } from '../support/servers.js'
import { compare, endOf, source } from './ways.js'

const postgres = usePostgres()
let queues = 0

/** Each fills a queue with the jobs 1 and 2, and returns a function that counts those which are still to be done. */
const FILL = {
  async bull(name, redis) {
    const queue = new Bull(name, { redis })
    onTestFinished(() => queue.close())
    for (const id of [1, 2]) await queue.add({ id })
    return async () => {
      const { waiting, active } = await queue.getJobCounts()
      return waiting + active
    }
  },
  async amqplib(name, { port }) {
    const connection = await amqp.connect(`amqp://127.0.0.1:${port}`)
    onTestFinished(() => connection.close())
    const channel = await connection.createConfirmChannel()
    await channel.assertQueue(name)
    for (const id of ['1', '2']) channel.sendToQueue(name, Buffer.from(id))
    await channel.waitForConfirms()
    return async () => {
      await expect.poll(() => channel.checkQueue(name), { timeout: 30_000 }).toMatchObject({ consumerCount: 0 })
      return (await channel.checkQueue(name)).messageCount
    }
  },
}

describe.each([
  ['bull', useRedis],
  ['amqplib', useRabbitmq],
])('%s', (kind, useQueue) => {
  const queue = useQueue()

  function stop({ pause, crashes, config = '{}', isCovered = false }) {
    const code = `module.exports = { ...${config}, libraries: { ${kind}: ${isCovered} } }`
    const files = { ...source('worker.cjs'), 'athenaeum.config.cjs': code }
    const visit = async (way) => {
      const name = `queue-${queues++}`
      const toBeDone = await FILL[kind](name, queue)
      const SETUP = JSON.stringify({ kind, name, queue, database: postgres.connection, pause, crashes })
      const child = way.start(['worker.cjs'], { SETUP })
      await child.printed('working 1')
      if (!crashes) void child.kill()
      const { status, records } = await endOf(child)
      const saved = (await postgres.query('DELETE FROM rows RETURNING id')).map(({ id }) => id)
      return { status, saved, toBeDone: await toBeDone(), records }
    }
    return compare(files, visit, isCovered ? ['auto'] : ['without', 'auto'])
  }

  test('on SIGTERM the job in hand commits and is acknowledged, and the next stays with the queue', async () => {
    const { without, auto } = await stop({ pause: 1000 })
    expect(without).toMatchObject({ status: 143, saved: [], toBeDone: 2 })
    expect(auto).toMatchObject({ status: 143, saved: [1], toBeDone: 1 })
  })

  test('a job that outlasts the drain is left as a kill leaves it, even while a step runs', async () => {
    const step = 'app.terminating(() => new Promise((resolve) => setTimeout(resolve, 1500)))'
    const code = `{ shutdown: { drainTimeout: 50 }, app: { providers: [{ boot: (app) => void ${step} }] } }`
    const { without, auto } = await stop({ pause: 1000, config: code })
    expect(auto).toEqual({ ...without, records: [expect.stringContaining('a transaction on a PostgreSQL client')] })
  })

  test.each([
    [
      'outlasts the drain',
      {
        pause: 1000,
        config:
          '{ shutdown: { drainTimeout: 50 }, app: { providers: [{ shutdown: () => new Promise((resolve) => setTimeout(resolve, 1500)) }] } }',
      },
      143,
    ],
    ['crashes the process', { pause: 300, crashes: true }, 1],
  ])('with its adapter too, a job that %s stays with the queue', async (_, options, status) => {
    expect((await stop({ ...options, isCovered: true })).auto).toMatchObject({ status, saved: [], toBeDone: 2 })
  })

  test('so is one that is running when another error ends the process', async () => {
    const { without, auto } = await stop({ pause: 300, crashes: true })
    expect(without).toMatchObject({ status: 1, saved: [], toBeDone: 2 })
    expect(auto).toEqual({ ...without, records: [expect.stringContaining('JSON')] })
  })
})
