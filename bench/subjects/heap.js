import { once } from 'node:events'
import http from 'node:http'
import { trackTransaction } from '@athenaeum/handlers-common'
import { boot } from './our-app.js'

const app = await boot()
let count = 0

function work() {
  const untrack = trackTransaction({ rollback() {} })
  if (++count % 10 === 0) throw new Error(`Unit ${count} failed`)
  untrack()
}

/** Each job schedules the next from inside its own scope. */
function chain(left, done) {
  void app.isolate(() => {
    setImmediate(() => (left > 1 ? chain(left - 1, done) : done()))
    work()
  })
}

const server = http.createServer((_request, response) => response.end(work())).listen(0, '127.0.0.1')
await once(server, 'listening')
process.on('message', (jobs) =>
  chain(jobs, () => {
    globalThis.gc()
    process.send(process.memoryUsage().heapUsed / 1e6)
  }),
)
process.send(server.address().port)
