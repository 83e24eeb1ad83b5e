import http from 'node:http'

const server = http.createServer().listen(0, '127.0.0.1', () => server.close())
