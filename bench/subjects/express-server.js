// An ordinary program, which knows nothing of what it is started under.
import express from 'express4'
import { announce } from './serving.js'

const site = express()
for (const name of ['requestId', 'locale', 'user', 'cart', 'flags']) {
  site.use((request, _response, next) => {
    request[name] = name
    next()
  })
}
site.get('/orders/:id', (request, response) => response.json({ id: request.params.id }))
globalThis.addErrorHandler?.(site)
const server = site.listen(0, '127.0.0.1', () => {
  const isUnderAuto = process.execArgv.some((flag) => flag.includes('auto'))
  if (isUnderAuto && process.listenerCount('SIGTERM') === 0) throw new Error('The server was not attached')
  announce(server)
})
