import { resolve } from 'node:path'
import { Application, withConfigFile } from '@athenaeum/core-app'
import { supervisorOf } from '@athenaeum/exceptions/integration'
import { cover } from './cover.js'
import { discover } from './discovery/discover.js'
import { findEsModule } from './discovery/es-modules.js'
import { nameUncovered } from './discovery/uncovered.js'
import { handOverFrom } from './handover.js'
import { coverServers } from './http.js'
import { libraries as ours } from './libraries/all.js'
import { compose } from './settings/compose.js'
import { adaptersOf, checkConfig, findConfigFile, type GuestConfig } from './settings/config-file.js'
import { explainStart, refuseStart, warnIfMissing } from './settings/notices.js'
import { Environment, isEnabled, isTrue, pm2Environment } from './settings/variables.js'

/** Undefined if the working directory has been deleted, which a program may well survive. */
function findBasePath(): string | undefined {
  try {
    const pm2 = pm2Environment()
    return resolve(pm2.pm_cwd ?? '.', pm2.ATHENAEUM_BASE_PATH ?? process.env.ATHENAEUM_BASE_PATH ?? '.')
  } catch {
    return undefined
  }
}

function start(basePath: string, isRequired: boolean): Promise<void> | undefined {
  warnIfMissing(basePath)
  const environment = new Environment(basePath)
  const isVerbose = isTrue(environment.variables.ATHENAEUM_DEBUG)
  const reason = environment.describe('EXCEPTION_HANDLING_ENABLED')
  if (!isEnabled(environment.variables)) {
    if (isVerbose) explainStart(false, reason, environment)
    return undefined
  }
  const file = findConfigFile(basePath)

  const startWith = (exported: object): Promise<void> | undefined => {
    const libraries = [...adaptersOf(exported as GuestConfig, file), ...ours]
    const names = libraries.map(({ name }) => name)
    const given = file === undefined ? {} : checkConfig(exported as GuestConfig, file, names)
    const { enabled = true, verbose = isVerbose } = given.exceptions ?? {}
    if (verbose) explainStart(enabled, enabled ? reason : 'the config sets exceptions.enabled', environment, file)
    if (!enabled) return undefined

    const config = compose(given, environment, file)
    const guest = new Application({ basePath, envFile: false, configDir: false, config, configName: file })
    const app = handOverFrom(guest)
    coverServers(guest)
    const statusBefore = process.exitCode
    const boot = guest.run()
    // A boot that has failed has said why, and set the status.
    if (isRequired && !supervisorOf(guest).ready && process.exitCode !== statusBefore) process.exit()
    const warn = (message: string): void => supervisorOf(app()).warn({}, message)
    const switches = given.libraries ?? {}
    const load = discover(libraries, (found) => cover(found, libraries, app, switches), warn)
    for (const library of libraries.filter(({ name }) => switches[name] !== false)) {
      findEsModule(library, { basePath, isAskedFor: !ours.includes(library) }, load)
    }
    if (verbose) nameUncovered(libraries, app)
    // After a signal during start-up the process is about to exit, and the program must not begin.
    return boot.then(
      () => (guest.signal.aborted ? new Promise(() => {}) : undefined),
      () => guest.destroy().finally(() => process.exit()),
    )
  }
  return file === undefined ? startWith({}) : withConfigFile(file, startWith)
}

/** Resolves when the program may begin. Under `--require` it begins when this returns, so nothing here awaits. */
export function startGuest(isRequired: boolean): Promise<void> | undefined {
  const basePath = findBasePath()
  try {
    return basePath === undefined ? undefined : start(basePath, isRequired)?.catch(refuseStart)
  } catch (error) {
    return refuseStart(error)
  }
}
