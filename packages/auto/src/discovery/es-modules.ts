// Node.js tells us of no `import` of an ES module, short of a loader hook, which changes how everything else loads.
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Library } from '../library.js'
import { mainOf, type Package, packageOf } from './packages.js'

export type EsModule = Package & { readonly entry: string }

const CONDITIONS = ['.', 'node', 'import', 'module-sync', 'default']

function importTarget(exports: unknown): string | undefined {
  if (typeof exports !== 'object' || exports === null) return typeof exports === 'string' ? exports : undefined
  const matching = Object.entries(exports).filter(([key]) => CONDITIONS.includes(key))
  return matching.map(([, target]) => importTarget(target)).find(Boolean)
}

/** The folders in which an import from this file looks, the nearest first. */
function foldersAbove(file: string): string[] {
  // The main file may be a link, or be named without its extension.
  const folders = [dirname(existsSync(file) ? realpathSync(file) : resolve(file))]
  for (const folder of folders) if (dirname(folder) !== folder) folders.push(dirname(folder))
  return folders
}

function isForDevelopment(name: string, folders: readonly string[]): boolean {
  for (const manifest of folders.map((folder) => join(folder, 'package.json')).filter(existsSync)) {
    const { dependencies, devDependencies } = JSON.parse(readFileSync(manifest, 'utf8'))
    if (dependencies?.[name] || devDependencies?.[name]) return !dependencies?.[name]
  }
  return false
}

/** The ES module build of the nearest copy, if it has such a build. */
function esModuleOf(name: string, folders: readonly string[]): EsModule | undefined {
  const manifest = folders.map((folder) => join(folder, 'node_modules', name, 'package.json')).find(existsSync)
  const found = manifest === undefined ? undefined : packageOf(realpathSync(manifest))
  if (found?.folder === undefined) return undefined
  const required = mainOf(found)
  const target = importTarget(found.exports)
  // Where `require` gets an ES module too, Node.js has chosen it, by the conditions that the process was given.
  const entry = required.endsWith('.mjs') || target === undefined ? required : join(found.folder, target)
  const isModule = entry.endsWith('.mjs') || (found.type === 'module' && !entry.endsWith('.cjs'))
  return isModule ? { ...found, entry } : undefined
}

/**
 * Calls `load` with the build of this library that the main file would import: when the library first speaks on a
 * channel, or else now. Only an adapter that the user asked for loads a development dependency.
 */
export function findEsModule(
  { package: name, isCommonJs, announcedBy, announcedOn }: Library,
  { basePath, isAskedFor }: { basePath: string; isAskedFor: boolean },
  load: (build: EsModule) => void,
): void {
  const look = (): void => {
    for (const channel of announcedOn ?? []) unsubscribe(channel, look)
    try {
      const folders = [...new Set([process.argv[1] ?? [], join(basePath, 'package.json')].flat().flatMap(foldersAbove))]
      const build = esModuleOf(name, folders)
      if (build && (isAskedFor || announcedOn || !isForDevelopment(name, folders))) load(build)
    } catch {
      // A folder or a manifest can't be read, and the program's own import will say so if it matters.
    }
  }
  for (const channel of announcedOn ?? []) subscribe(channel, look)
  if (!isCommonJs && !announcedBy && !announcedOn) look()
}
