// A BullMQ worker that closes itself on SIGTERM, as BullMQ's manual advises.
const { appendFile } = require('node:fs/promises')
const { setTimeout: sleep } = require('node:timers/promises')
const { Worker } = require('bullmq')

let stopping
const isStopping = new Promise((resolve) => {
  stopping = resolve
})

async function send(job) {
  console.log(`sending ${job.name}`)
  if (job.name === 'bounce') throw new Error('No such address')
  await isStopping
  await sleep(400)
  await appendFile('sent.txt', `${job.name}\n`)
}

const worker = new Worker(process.env.QUEUE, send, { connection: JSON.parse(process.env.REDIS) })

process.on('SIGTERM', async () => {
  stopping()
  await worker.close()
  console.log('closed')
  process.exit(0)
})
