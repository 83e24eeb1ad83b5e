import { trackTransaction } from '@athenaeum/handlers-common'
import { boot } from './our-app.js'

const app = await boot()
for (let id = 0; id < Number(process.argv[2]); id++) {
  await app.isolate(
    () => {
      const untrack = trackTransaction({ rollback() {} })
      if (id % 10 === 0) throw new Error(`Job ${id} failed`)
      untrack()
    },
    { id },
  )
  if (id % 1000 === 0) await new Promise(setImmediate)
}
await new Promise(setImmediate)
globalThis.gc()
process.send(process.memoryUsage().heapUsed / 1e6)
