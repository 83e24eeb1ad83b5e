import Fastify from 'fastify'
import pino from 'pino'
import { announce, findOrder } from './serving.js'

const fastify = Fastify({ logger: { level: 'error' } }).get('/orders/7', findOrder)
await fastify.listen({ host: '127.0.0.1', port: 0 })

// Its default stream writes in the background, and falls behind under load.
const stream = fastify.log[pino.symbols.streamSym]
announce(fastify.server, (done) => {
  stream.once('drain', done).write('\n')
})
