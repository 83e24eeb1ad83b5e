import { Queue } from 'bullmq'
import { expect, onTestFinished, test } from 'vitest'
import { useRedis } from '../support/servers.js'
import { compare, endOf, source } from './ways.js'

const connection = useRedis()

test("a BullMQ worker's own close() finishes its job, and takes no other", async () => {
  const { without, register, auto } = await compare(source('mailer.cjs'), async (way) => {
    const queue = new Queue(way.name, { connection })
    onTestFinished(() => queue.close())
    const jobs = await queue.addBulk(['bounce', 'welcome', 'later'].map((name) => ({ name, data: {} })))
    const child = way.start(['mailer.cjs'], { QUEUE: way.name, REDIS: JSON.stringify(connection) })
    await child.printed('sending welcome')
    void child.kill()
    const end = await endOf(child)
    return { ...end, sent: way.read('sent.txt'), states: await Promise.all(jobs.map((job) => job.getState())) }
  })
  expect(without).toMatchObject({ sent: 'welcome\n', states: ['failed', 'completed', 'waiting'], status: 0 })
  expect({ register, auto }).toEqual({ register: without, auto: { ...without, records: ['No such address'] } })
})
