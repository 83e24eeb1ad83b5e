import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { AthenaeumError, invalid, read } from '@athenaeum/exceptions/integration'
import { isObject } from '@athenaeum/exceptions/internal'
import type { Config, Source } from './config.js'
import { checkPlaces, checkSource } from './validation.js'

const CONFIG_FILE = /^([^.]+)\.[mc]?([jt])s$/

function list(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch (cause) {
    if (read(cause, 'code') === 'ENOENT') return []
    throw new AthenaeumError('ERR_CONFIG_FILE', `Could not read ${folder}: ${String(read(cause, 'message'))}`, {
      cause,
    })
  }
}

function configIn(exports: unknown): unknown {
  const isModule = read(exports, '__esModule') === true || read(exports, Symbol.toStringTag) === 'Module'
  if (!isModule) return exports
  // `export default` that was compiled to CommonJS and then imported lies two deep.
  return 'default' in (exports as object) ? configIn(read(exports, 'default')) : { ...(exports as object) }
}

function failToLoad(path: string, cause: unknown): never {
  const isUnknown = read(cause, 'code') === 'ERR_UNKNOWN_FILE_EXTENSION' || cause instanceof SyntaxError
  const lacksTypeScript = path.endsWith('ts') && !read(process.features, 'typescript') && isUnknown
  const reason = lacksTypeScript
    ? `Node.js ${process.versions.node} does not run TypeScript. Use a .js file, or a newer Node.js.`
    : String(read(cause, 'message') ?? cause)
  const line = /^:(\d+)/.exec(String(read(cause, 'stack')).split(basename(path))[1] ?? '')?.[1]
  throw new AthenaeumError('ERR_CONFIG_FILE', `Could not load ${path}: ${reason}${line ? ` (line ${line})` : ''}`, {
    cause,
  })
}

const requireFile = (path: string): unknown => process.getBuiltinModule('node:module').createRequire(path)(path)

async function importFile(path: string): Promise<unknown> {
  try {
    return await import(pathToFileURL(path).href)
  } catch (error) {
    // Jest's sandbox has no import().
    if (!String(read(error, 'code')).startsWith('ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING')) throw error
    return requireFile(path)
  }
}

function load(path: string): Promise<unknown> {
  return importFile(path).then(configIn, (cause: unknown) => failToLoad(path, cause))
}

/**
 * Loads a file that holds a whole config, checks its `app`, `exceptions` and `shutdown`, and calls `use` with it.
 * That happens before this returns, unless the file has a top-level await.
 */
export function withConfigFile<T>(path: string, use: (config: Config) => T): T | Promise<Awaited<T>> {
  const checkAndUse = (config: unknown): T => {
    if (!isObject(config)) throw invalid(`${path}: the export`, 'an object', config)
    checkPlaces(path, config)
    checkSource(path, config)
    return use(config)
  }
  let exports: unknown
  try {
    exports = requireFile(path)
  } catch (error) {
    const needsImport = /^ERR_REQUIRE_(?:ASYNC_MODULE|ESM)$/.test(String(read(error, 'code')))
    return needsImport ? (load(path).then(checkAndUse) as Promise<Awaited<T>>) : failToLoad(path, error)
  }
  return checkAndUse(configIn(exports))
}

/** Each file in the folder gives the section of its name. */
export async function loadConfigFiles(folder: string, only?: string): Promise<Source[]> {
  const files = list(folder)
  const paths = new Map<string, string>()
  for (const file of files) {
    const [, section, language] = CONFIG_FILE.exec(file) ?? []
    if (section === undefined || (only !== undefined && section !== only)) continue
    // Compiled output beside its source is one config, not two.
    if (language === 't' && files.includes(file.replace(/ts$/, 'js'))) continue
    const [other, path] = [paths.get(section), join(folder, file)]
    if (other) throw new AthenaeumError('ERR_CONFIG_FILE', `Both ${other} and ${path} set "${section}". Keep one.`)
    paths.set(section, path)
  }
  const sources: Source[] = []
  for (const [section, path] of paths) sources.push({ name: path, config: { [section]: await load(path) } })
  return sources
}
