import { resolve } from 'node:path'
import { Application } from '@athenaeum/core-app'
import { cover } from './cover.js'
import { discover } from './discovery/discover.js'
import { handOverFrom } from './handover.js'
import { libraries } from './libraries/all.js'
import { checkConfig } from './settings/check.js'
import { compose } from './settings/compose.js'
import { findConfigFile, loadConfigFile } from './settings/config-file.js'
import { pm2Environment } from './settings/pm2.js'
import { isEnabled, readVariables } from './settings/variables.js'

/** Undefined if the working directory has been deleted, which a program may well survive. */
function findBasePath(): string | undefined {
  try {
    const pm2 = pm2Environment()
    return resolve(pm2.pm_cwd ?? '.', pm2.ATHENAEUM_BASE_PATH ?? process.env.ATHENAEUM_BASE_PATH ?? '.')
  } catch {
    return undefined
  }
}

/** Resolves when the program may begin. */
export async function startGuest(): Promise<void> {
  const basePath = findBasePath()
  if (basePath === undefined) return
  const variables = readVariables(basePath)
  if (!isEnabled(variables)) return

  const file = findConfigFile(basePath)
  const names = libraries.map(({ name }) => name)
  const given = file === undefined ? {} : checkConfig(await loadConfigFile(file), file, names)
  if (given.exceptions?.enabled === false) return

  const config = compose(given, variables, file)
  const guest = new Application({ basePath, envFile: false, configDir: false, config, configName: file })
  const app = handOverFrom(guest)
  const boot = guest.run()
  // Under `require`, nothing waits for the boot.
  discover(libraries, (found) => cover(found, libraries, app, given.libraries ?? {}))
  await boot
  // A signal came during start-up, and the process is about to exit: the program must not begin.
  if (guest.signal.aborted) await new Promise(() => {})
}
