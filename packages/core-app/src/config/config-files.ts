import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { AthenaeumError } from '@athenaeum/exceptions/integration'
import { read } from '@athenaeum/exceptions/internal'
import type { Source } from './config.js'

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

async function importFile(path: string): Promise<Record<string, unknown>> {
  try {
    return (await import(pathToFileURL(path).href)) as Record<string, unknown>
  } catch (error) {
    // Jest's sandbox has no import().
    if (!String(read(error, 'code')).startsWith('ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING')) throw error
    return { default: process.getBuiltinModule('node:module').createRequire(path)(path) }
  }
}

async function load(path: string): Promise<unknown> {
  try {
    const module = await importFile(path)
    const value = 'default' in module ? module.default : { ...module }
    // `export default`, compiled to CommonJS.
    return read(value, '__esModule') ? (read(value, 'default') ?? value) : value
  } catch (cause) {
    const reason =
      read(cause, 'code') === 'ERR_UNKNOWN_FILE_EXTENSION'
        ? `Node.js ${process.versions.node} does not run TypeScript. Use a .js file, or a newer Node.js.`
        : String(read(cause, 'message') ?? cause)
    throw new AthenaeumError('ERR_CONFIG_FILE', `Could not load ${path}: ${reason}`, { cause })
  }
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
