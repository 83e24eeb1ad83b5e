// What we say before there is an application to say it.
import { AthenaeumError } from '@athenaeum/exceptions/integration'
import { stderr } from '@athenaeum/exceptions/internal'
import type { Environment } from './variables.js'

/** The first record under `ATHENAEUM_DEBUG`. */
export function explainStart(isOn: boolean, reason: string, { envFile }: Environment, configFile?: string): void {
  const files = { envFile: envFile ?? null, configFile: configFile ?? null }
  stderr.record('info', files, `Exception handling is ${isOn ? 'on' : 'off'}, because ${reason}`)
}

/** A wrong setting's message names its file and key. Node.js would bury that under our stack. */
export function refuseStart(error: unknown): never {
  if (!(error instanceof AthenaeumError)) throw error
  stderr.write(error.message, 'fatal')
  return process.exit(1)
}
