// node --import @athenaeum/core-app/register legacy.js
import { resolve } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import { Application } from './application.js'
import { resolveSettings } from './config/config.js'
import { loadConfigFiles } from './config/config-files.js'
import { loadEnvFile } from './config/env-file.js'

// Workers inherit --import, but a worker's failure is its parent's to deal with.
if (isMainThread) {
  const basePath = resolve(process.env.ATHENAEUM_BASE_PATH ?? '.')
  const added = loadEnvFile(basePath)
  if (resolveSettings(await loadConfigFiles(basePath, 'exceptions')).exceptions.enabled) {
    const app = new Application({ basePath })
    await app.run()
    // A signal came during start-up, and the process is about to exit: the program must not begin.
    if (app.signal.aborted) await new Promise(() => {})
  } else {
    for (const name of added) delete process.env[name]
  }
}
