import http from 'node:http'
import { announce, findOrder } from './serving.js'

const way = process.argv[2]
const server = http.createServer((_request, response) => {
  try {
    response.end(way === 'succeeds' ? 'ok' : findOrder())
  } catch (error) {
    process.stderr.write(`${JSON.stringify({ time: Date.now(), message: error.message, stack: error.stack })}\n`)
    response.statusCode = 500
    response.end('failed')
  }
})
server.listen(0, '127.0.0.1', () => announce(server))
