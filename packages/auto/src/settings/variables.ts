import { join } from 'node:path'
import { readEnvFile } from '@athenaeum/core-app'
import { rules } from '@athenaeum/exceptions/internal'

export type Variables = Readonly<Record<string, string | undefined>>

const NAMES = ['EXCEPTION_HANDLING_ENABLED', 'ATHENAEUM_DEBUG', 'LOG_LEVEL', 'LOG_CHANNEL']

/** Our own variables, from the environment or else from `.env`. Loading that file is left to the program. */
export class Environment {
  readonly basePath: string
  /** As they were at our start. */
  readonly variables: Variables
  /** Undefined if there is none, or it has nothing to read. */
  readonly envFile: string | undefined
  readonly #pm2 = pm2Environment()
  readonly #inFile: Variables

  constructor(basePath: string) {
    const path = join(basePath, '.env')
    this.basePath = basePath
    this.#inFile = readEnvFile(path)
    this.envFile = Object.keys(this.#inFile).length > 0 ? path : undefined
    this.variables = Object.fromEntries(NAMES.map((name) => [name, this.#pm2[name] ?? this.#now(name)]))
  }

  /** Asked at each failure: `next start` sets `NODE_ENV` after our start, and a program may load another `.env`. */
  readonly isDebug = (): boolean => this.#now('NODE_ENV') !== 'production' && isTrue(this.#now('APP_DEBUG'))

  /** Says in words what a variable is, and where from. */
  describe(name: string): string {
    const value = this.variables[name]
    if (value === undefined) return `${name} is not set, in the environment or in .env`
    const isGiven = (this.#pm2[name] ?? process.env[name]) !== undefined
    return `${name} is ${JSON.stringify(value)} in ${isGiven ? 'the environment' : '.env'}`
  }

  #now(name: string): string | undefined {
    return process.env[name] ?? this.#inFile[name]
  }
}

export function isTrue(value = ''): boolean {
  return rules.switchOf(value) === true
}

export function isEnabled({ EXCEPTION_HANDLING_ENABLED: value = '' }: Variables): boolean {
  rules.onOrOff(value, 'The environment variable EXCEPTION_HANDLING_ENABLED')
  return isTrue(value)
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
