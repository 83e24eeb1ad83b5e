// A queue worker with a health port and no shutdown code. Each job is one transaction.
const { setTimeout: sleep } = require('node:timers/promises')
const { Pool } = require('pg')

const { kind, name, queue, database, pause, crashes } = JSON.parse(process.env.SETUP)
const pool = new Pool(database)

async function work(id) {
  const db = await pool.connect()
  try {
    await db.query('BEGIN')
    await db.query('INSERT INTO rows VALUES ($1)', [id])
    console.log('working', id)
    if (crashes) setImmediate(() => JSON.parse('{'))
    await sleep(id === 1 ? pause : 600_000)
    await db.query('COMMIT')
  } catch (error) {
    await db.query('ROLLBACK')
    throw error
  } finally {
    db.release()
  }
}

async function consume() {
  const channel = await (await require('amqplib').connect(`amqp://127.0.0.1:${queue.port}`)).createChannel()
  await channel.prefetch(1)
  await channel.consume(name, (message) =>
    work(Number(message.content)).then(
      () => channel.ack(message),
      () => channel.nack(message, false, false),
    ),
  )
}

require('node:http')
  .createServer((_, response) => response.end('ok'))
  .listen(0, '127.0.0.1', () => {
    if (kind === 'amqplib') void consume()
    else void new (require('bull'))(name, { redis: queue }).process((job) => work(job.data.id))
  })
