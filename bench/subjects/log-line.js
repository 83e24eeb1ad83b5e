import { createLogger } from '@athenaeum/logging'
import pino from 'pino'

const log = process.argv[2] === 'pino' ? pino(pino.destination({ dest: 2, sync: true })) : createLogger()

process.on('message', (count) => {
  // Fresh errors, since V8 formats a stack only once. Making them is not timed.
  const errors = Array.from(
    { length: count },
    (_, id) => new Error(`Order ${id} failed`, { cause: new Error('Connection lost') }),
  )
  const before = process.cpuUsage()
  for (const err of errors) log.error({ err }, 'Checkout failed')
  setImmediate(() => {
    const { user, system } = process.cpuUsage(before)
    process.send((user + system) / count)
  })
})
process.send('ready')
