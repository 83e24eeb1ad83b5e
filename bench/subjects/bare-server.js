import http from 'node:http'
import { announce } from './serving.js'

const server = http.createServer((_request, response) => response.end('ok'))
server.listen(0, '127.0.0.1', () => announce(server))
