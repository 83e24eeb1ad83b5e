import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Config } from '@athenaeum/core-app'
import { AthenaeumError, invalid, read } from '@athenaeum/exceptions/integration'
import { rules } from '@athenaeum/exceptions/internal'
import { defineLibrary, type Library, type LibraryDefinition } from '../library.js'

export interface GuestConfig extends Config {
  logging?: { channels?: object }
  adapters?: readonly LibraryDefinition[]
  libraries?: Readonly<Record<string, boolean | undefined>>
}

const ENDINGS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts']
const SECTIONS = ['exceptions', 'shutdown', 'logging', 'libraries', 'adapters']

const checkSection = rules.shape({}, { open: true })
const checkHandlers = rules.listOf(
  rules.rule(
    'a handler: a function, or a class or object with handle()',
    (entry) => typeof entry === 'function' || typeof read(entry, 'handle') === 'function',
  ),
)

/** Whether `name` is `section` with a letter too many or too few, in another case, or with letters swapped. */
function isMisspelt(name: string, section: string): boolean {
  const extra = name.toLowerCase().split('')
  let missing = 0
  for (const letter of section) {
    if (extra.includes(letter)) extra.splice(extra.indexOf(letter), 1)
    else missing++
  }
  return name !== section && missing + extra.length <= 1
}

/** Checks what an application does not: the sections' names, our own section, and the handlers before ours join them. */
export function checkConfig(config: GuestConfig, file: string, libraryNames: readonly string[]): GuestConfig {
  for (const [name, section] of Object.entries(config)) {
    const meant = SECTIONS.find((known) => isMisspelt(name, known))
    if (meant) throw new AthenaeumError('ERR_INVALID_SETTING', `${file}: ${name} is not a section. Write ${meant}.`)
    if (section !== undefined && name !== 'adapters') checkSection(section, `${file}: the section ${name}`)
  }
  const { exceptions, libraries = {} } = config
  checkHandlers(exceptions?.handlers ?? [], `${file}: exceptions.handlers`)
  for (const [name, isOn] of Object.entries(libraries)) {
    const where = `${file}: libraries.${name}`
    if (isOn !== undefined) rules.boolean(isOn, where)
    if (libraryNames.includes(name)) continue
    const known = [...new Set(libraryNames)].join(', ')
    throw new AthenaeumError('ERR_INVALID_SETTING', `${where} is not a library that we know. Those are: ${known}.`)
  }
  return config
}

/** The program's own come first, and so win over ours for the versions that they know. */
export function adaptersOf({ adapters = [] }: GuestConfig, file: string | undefined): Library[] {
  if (!Array.isArray(adapters)) throw invalid(`${file}: adapters`, 'an array', adapters)
  return adapters.map((adapter: LibraryDefinition, index) => defineLibrary(adapter, `${file}: adapters[${index}]`))
}

/** Under `--permission`, even looking may be refused. */
export function exists(path: string): boolean {
  return process.permission?.has('fs.read', path) !== false && existsSync(path)
}

export function findConfigFile(basePath: string): string | undefined {
  const found = ENDINGS.map((ending) => join(basePath, `athenaeum.config.${ending}`)).filter(exists)
  // Compiled output beside its source is one config, not two.
  const hasOutput = found.some((path) => path.endsWith('js'))
  const [first, second] = found.filter((path) => !hasOutput || path.endsWith('js'))
  if (second === undefined) return first
  throw new AthenaeumError('ERR_CONFIG_FILE', `Both ${first} and ${second} exist. Keep one.`)
}
