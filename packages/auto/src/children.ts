import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { rewriteInChildren } from './internals/child-environment.js'
import { whenBuiltinLoads } from './internals/loaded-builtins.js'

const NAME = '@athenaeum/auto'
const FLAG = /(?<=^|[\s=])(--import|--require|-r)([\s=]+)("?)@athenaeum\/auto\3(?=\s|$)/g

function pathFor(flag: string): string {
  return flag === '--import' ? pathToFileURL(join(dirname(__filename), 'index.mjs')).href : __filename
}

function pinArgument(argument: string, index: number, all: readonly string[]): string {
  const previous = all[index - 1] ?? ''
  if (argument === NAME && ['--import', '--require', '-r'].includes(previous)) return pathFor(previous)
  return argument.replace(/^(--import|--require)=@athenaeum\/auto$/, (_, flag: string) => `${flag}=${pathFor(flag)}`)
}

function pinOptions(options: string): string {
  return options.replace(FLAG, (_, flag: string, space: string) => `${flag}${space}${JSON.stringify(pathFor(flag))}`)
}

/** The options follow the command, and the list of arguments if there is one. */
function withPinnedOptions(args: unknown[]): unknown[] {
  const at = Array.isArray(args[1]) || args[2] !== undefined ? 2 : 1
  const options = (args[at] ?? {}) as { env?: NodeJS.ProcessEnv }
  const env = options.env ?? process.env
  if (typeof options !== 'object' || typeof env.NODE_OPTIONS !== 'string') return args
  // Node.js passes on inherited variables too, so the others need no copy.
  const pinned: unknown = Object.create(env, {
    NODE_OPTIONS: { value: pinOptions(env.NODE_OPTIONS), enumerable: true },
  })
  return [...args.slice(0, at), { ...options, env: pinned }]
}

/** No channel announces these. */
function pinSynchronousSpawns(): void {
  const pin = (): void => {
    const exports = process.getBuiltinModule('node:child_process')
    for (const name of ['spawnSync', 'execSync', 'execFileSync'] as const) {
      const original = exports[name]
      Reflect.set(exports, name, (...args: unknown[]) => Reflect.apply(original, exports, withPinnedOptions(args)))
    }
    process.getBuiltinModule('node:module').syncBuiltinESMExports()
  }
  if (!whenBuiltinLoads('node:child_process', pin)) pin()
}

/**
 * A child inherits the flag that loaded us, and dies if it can't resolve our name from its own folder. So it is
 * given our path in place of the name, whether handling is on or off. `process.env` keeps what it has.
 */
export function passPathToChildren(): void {
  process.execArgv.splice(0, Number.POSITIVE_INFINITY, ...process.execArgv.map(pinArgument))
  const { NODE_OPTIONS = '' } = process.env
  if (pinOptions(NODE_OPTIONS) === NODE_OPTIONS) return
  rewriteInChildren('NODE_OPTIONS', pinOptions)
  pinSynchronousSpawns()
}
