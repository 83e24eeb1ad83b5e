// Node.js tells us of no `import` of an ES module, short of a loader hook, which changes how everything else loads.
import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { mainOf, type Package, packageOf } from './packages.js'

const CONDITIONS = ['.', 'node', 'import', 'module-sync', 'default']

function importTarget(exports: unknown): string | undefined {
  if (typeof exports !== 'object' || exports === null) return typeof exports === 'string' ? exports : undefined
  const matching = Object.entries(exports).filter(([key]) => CONDITIONS.includes(key))
  return matching.map(([, target]) => importTarget(target)).find(Boolean)
}

function installed(name: string, from: string): Package | undefined {
  try {
    // The main file may be a link, or be named without its extension.
    const real = existsSync(from) ? realpathSync(from) : from
    const manifests = (createRequire(real).resolve.paths(name) ?? []).map((folder) =>
      join(folder, name, 'package.json'),
    )
    const manifest = manifests.find(existsSync)
    return manifest === undefined ? undefined : packageOf(realpathSync(manifest))
  } catch {
    return undefined
  }
}

/** The ES module build of the copy that the first of `files` to have one would import, if it has such a build. */
export function esModuleOf(name: string, files: readonly string[]): Package | undefined {
  const found = files.reduce<Package | undefined>((first, file) => first ?? installed(name, file), undefined)
  if (found?.folder === undefined) return undefined
  const required = mainOf(found)
  const target = importTarget(found.exports)
  // Where `require` gets an ES module too, Node.js has chosen it, by the conditions that the process was given.
  const entry = required.endsWith('.mjs') || target === undefined ? required : join(found.folder, target)
  const isModule = entry.endsWith('.mjs') || (found.type === 'module' && !entry.endsWith('.cjs'))
  return isModule ? { ...found, entry } : undefined
}
