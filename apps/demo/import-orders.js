import { promisify } from 'node:util'
import { trackFileLock } from '@athenaeum/handlers-common'
import { app, db } from './bootstrap.js'

const { default: importer } = await import('./legacy/importer.cjs')

app.terminating(function commit(_app, outcome) {
  if (outcome.ok) importer.commit()
  db.close()
})

await app.run(async () => {
  importer.lock()
  trackFileLock(importer.lockPath)
  await promisify(importer.importOrders)(process.argv[2] ?? '-')
})
await app.terminate()
await app.destroy()
