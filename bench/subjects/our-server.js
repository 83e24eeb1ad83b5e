import http from 'node:http'
import { boot } from './our-app.js'
import { announce, findOrder } from './serving.js'

const way = process.argv[2]
await boot({ throttle: false })
const server = http.createServer((_request, response) => response.end(way === 'succeeds' ? 'ok' : findOrder()))
server.listen(0, '127.0.0.1', () => announce(server))
