import http from 'node:http'

const way = process.argv[2]

// The response is sent a while after the signal, so that only the way out is timed.
const server = http.createServer((_request, response) => {
  process.once('SIGTERM', () =>
    setTimeout(() => response.end('ok', way === 'bare' ? () => process.exit(143) : undefined), 50),
  )
  process.send('in flight')
})
if (way === 'terminus') (await import('@godaddy/terminus')).createTerminus(server, { timeout: 8000 })
if (way === 'ours') await (await import('./our-app.js')).boot()
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
