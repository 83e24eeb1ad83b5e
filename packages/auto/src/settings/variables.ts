import { join } from 'node:path'
import { readEnvFile } from '@athenaeum/core-app'
import { invalid } from '@athenaeum/exceptions/integration'

export type Variables = Readonly<Record<string, string | undefined>>

const NAMES = ['EXCEPTION_HANDLING_ENABLED', 'ATHENAEUM_DEBUG', 'APP_DEBUG', 'LOG_LEVEL', 'LOG_CHANNEL']

/** Our own variables, from the environment or else from `.env`. Loading that file is left to the program. */
export function readVariables(basePath: string): Variables {
  const pm2 = pm2Environment()
  const given = (name: string): string | undefined => pm2[name] ?? process.env[name]
  const file = readEnvFile(join(basePath, '.env'))
  // In production `.env` often holds a developer's values, which another file overrides.
  if (given('NODE_ENV') === 'production') delete file.APP_DEBUG
  return Object.fromEntries(NAMES.map((name) => [name, given(name) ?? file[name]]))
}

export function isTrue(value = ''): boolean {
  return /^(?:true|1|yes|on)$/i.test(value.trim())
}

export function isEnabled({ EXCEPTION_HANDLING_ENABLED: value = '' }: Variables): boolean {
  if (isTrue(value) || /^(?:false|0|no|off|)$/i.test(value.trim())) return isTrue(value)
  const expected = 'true, 1, yes or on, or else false, 0, no, off or empty'
  throw invalid('The environment variable EXCEPTION_HANDLING_ENABLED', expected, value)
}

/**
 * In cluster mode pm2 starts a worker with its daemon's folder and environment. The program's own come in one
 * variable, which pm2 unpacks only after a preload has run. Its `pm_cwd` is the folder.
 */
export function pm2Environment(): Record<string, string> {
  try {
    const packed = JSON.parse(process.env.pm2_env ?? '{}') as object
    return Object.fromEntries(Object.entries(packed).map(([name, value]) => [name, String(value)]))
  } catch {
    return {}
  }
}
