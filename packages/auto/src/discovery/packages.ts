import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, sep } from 'node:path'

/** One installed copy of a package, or a built-in module. */
export interface Package {
  readonly name: string
  readonly version: string
  /** Undefined for a built-in. */
  readonly folder?: string
  readonly type?: string
  readonly exports?: unknown
  /** Set for its ES module build, which is a copy by itself. */
  readonly entry?: string
}

const MODULES = `${sep}node_modules${sep}`
const byFolder = new Map<string, Package | undefined>()

function readManifest(folder: string): Package | undefined {
  try {
    const { name, version, type, exports } = JSON.parse(readFileSync(`${folder}${sep}package.json`, 'utf8')) as Package
    return { name, version: String(version), folder, type, exports }
  } catch {
    return undefined
  }
}

/** The same object for each file of one copy. The manifest gives the name, since an alias renames the folder. */
export function packageOf(file: string): Package | undefined {
  const at = file.lastIndexOf(MODULES)
  if (at === -1) return undefined
  const start = at + MODULES.length
  const end = file.indexOf(sep, file[start] === '@' ? file.indexOf(sep, start) + 1 : start)
  if (end === -1) return undefined
  const folder = file.slice(0, end)
  if (!byFolder.has(folder)) byFolder.set(folder, readManifest(folder))
  return byFolder.get(folder)
}

/** The copy that the first of `files` to have one would import. */
export function resolvePackage(name: string, files: readonly string[]): Package | undefined {
  for (const file of files) {
    try {
      // The main file may be a link, or be named without its extension, as in `node dist/main`.
      const real = createRequire(file).resolve(file)
      return packageOf(createRequire(real).resolve(name))
    } catch {
      // Not installed for this file.
    }
  }
  return undefined
}

/** The file that `require` gives for it. */
export function mainOf({ name, folder = '', exports, entry }: Package): string {
  try {
    return entry ?? createRequire(join(folder, 'package.json')).resolve(exports ? name : folder)
  } catch {
    return folder
  }
}

export function loadFile(found: Package, file?: string): unknown {
  const { name, folder } = found
  if (folder === undefined) return process.getBuiltinModule(name)
  return createRequire(join(folder, 'package.json'))(file === undefined ? mainOf(found) : join(folder, file))
}
