// What we say before there is an application to say it.

import { AthenaeumError } from '@athenaeum/exceptions/integration'
import { stderr } from '@athenaeum/exceptions/internal'
import { exists } from './config-file.js'
import type { Environment } from './variables.js'

/** The first record under `ATHENAEUM_DEBUG`. */
export function explainStart(
  isOn: boolean,
  reason: string,
  { basePath, envFile }: Environment,
  configFile?: string,
): void {
  const files = { basePath, envFile: envFile ?? null, configFile: configFile ?? null }
  stderr.record('info', files, `Exception handling is ${isOn ? 'on' : 'off'}, because ${reason}`)
}

/** It is no reason to stop: a child process may have inherited a relative path. */
export function warnIfMissing(basePath: string): void {
  const isMissing = process.env.ATHENAEUM_BASE_PATH !== undefined && !exists(basePath)
  if (isMissing)
    stderr.warnOnce(`ATHENAEUM_BASE_PATH leads to ${basePath}, which we can't find. So no .env or config file is read.`)
}

/** A wrong setting's message names its file and key. Node.js would bury that under our stack. */
export function refuseStart(error: unknown): never {
  if (!(error instanceof AthenaeumError)) throw error
  stderr.write(error.message, 'fatal')
  return process.exit(1)
}
