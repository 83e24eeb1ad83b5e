import { existsSync } from 'node:fs'
import { stderr } from '@athenaeum/exceptions/internal'
import type { Source } from '../config/config.js'

/** For `ATHENAEUM_DEBUG`: says whether handling is on and why, and which files were read. */
export function explainStart(isOn: boolean, files: readonly Source[], envFile: string | false, inline?: Source): void {
  const decider = [...files, inline].findLast((source) => source?.config.exceptions?.enabled !== undefined)
  const value = process.env.EXCEPTION_HANDLING_ENABLED
  const reason = decider
    ? `${decider.name} sets exceptions.enabled`
    : `EXCEPTION_HANDLING_ENABLED is ${value === undefined ? 'not set' : JSON.stringify(value)}`
  const read = {
    envFile: envFile !== false && existsSync(envFile) ? envFile : null,
    configFiles: files.map(({ name }) => name),
  }
  stderr.record('info', read, `Exception handling is ${isOn ? 'on' : 'off'}, because ${reason}`)
}
