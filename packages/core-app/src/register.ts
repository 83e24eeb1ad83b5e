// node --import @athenaeum/core-app/register legacy.js

import { resolve } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import { Application } from './application.js'
import { explainStart } from './boot/explain.js'
import { loadConfigFiles } from './config/config-files.js'
import { env, sharedSwitch } from './config/env.js'
import { loadEnvFile } from './config/env-file.js'

/** Looks at the switch alone, and leaves no trace: with handling off, no other setting may stop the program. */
async function isEnabled(basePath: string): Promise<boolean> {
  const added = loadEnvFile(basePath, false)
  try {
    const files = await loadConfigFiles(resolve(basePath, 'configs'), 'exceptions')
    const isOn = (files[0]?.config.exceptions?.enabled ?? env('EXCEPTION_HANDLING_ENABLED', false)) !== false
    if (!isOn && sharedSwitch('ATHENAEUM_DEBUG')) explainStart(false, files, resolve(basePath, '.env'))
    return isOn
  } finally {
    for (const name of added) delete process.env[name]
  }
}

async function start(basePath: string): Promise<void> {
  // Workers inherit --import, but a worker's failure is its parent's to deal with.
  if (!isMainThread || !(await isEnabled(basePath))) return
  const app = new Application({ basePath })
  await app.run()
  // A signal came during start-up, and the process is about to exit: the program must not begin.
  if (app.signal.aborted) await new Promise(() => {})
}

/** Under `--import`, the program waits for this. */
export const started: Promise<void> = start(resolve(process.env.ATHENAEUM_BASE_PATH ?? '.'))
