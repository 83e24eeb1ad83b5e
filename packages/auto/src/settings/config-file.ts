import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { AthenaeumError } from '@athenaeum/exceptions/integration'

interface Exports {
  readonly default?: Exports
  readonly __esModule?: boolean
  readonly [Symbol.toStringTag]?: string
}

/** Under `--permission`, even looking may be refused. */
function exists(path: string): boolean {
  return process.permission?.has('fs.read', path) !== false && existsSync(path)
}

export function findConfigFile(basePath: string): string | undefined {
  const paths = ['js', 'mjs', 'cjs', 'ts'].map((ending) => join(basePath, `athenaeum.config.${ending}`))
  const [first, second] = paths.filter(exists)
  // Compiled output beside its source is one config, not two.
  if (second === undefined || second.endsWith('.ts')) return first
  throw new AthenaeumError('ERR_CONFIG_FILE', `Both ${first} and ${second} exist. Keep one.`)
}

function configIn(exports: Exports | undefined): unknown {
  const isModule = exports?.__esModule === true || exports?.[Symbol.toStringTag] === 'Module'
  if (!isModule) return exports
  return 'default' in exports ? exports.default : { ...exports }
}

function loadError(path: string, cause: unknown): Error {
  const lacksTypeScript = path.endsWith('.ts') && !Reflect.get(process.features, 'typescript')
  const reason =
    lacksTypeScript && cause instanceof SyntaxError
      ? `Node.js ${process.versions.node} does not run TypeScript. Use a .js file, or a newer Node.js.`
      : String(cause)
  return new AthenaeumError('ERR_CONFIG_FILE', `Could not load ${path}: ${reason}`, { cause })
}

/**
 * Calls `use` with the config: at once, unless the file has a top-level await. It is loaded by `require`, which
 * unlike `import()` needs no loader thread and works in Jest.
 */
export function loadConfigFile(
  path: string,
  use: (config: unknown) => Promise<void> | undefined,
): Promise<void> | undefined {
  let exports: Exports | undefined
  try {
    exports = createRequire(path)(path) as Exports
  } catch (error) {
    const needsImport = /^ERR_REQUIRE_(?:ASYNC_MODULE|ESM)$/.test(String((error as NodeJS.ErrnoException)?.code))
    if (!needsImport) throw loadError(path, error)
    return import(pathToFileURL(path).href).then(
      (imported: Exports) => use(configIn(imported)),
      (cause: unknown) => Promise.reject(loadError(path, cause)),
    )
  }
  return use(configIn(exports))
}
