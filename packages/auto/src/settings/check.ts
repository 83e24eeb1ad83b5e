import type { Config } from '@athenaeum/core-app'
import { AthenaeumError, invalid } from '@athenaeum/exceptions/integration'

export interface GuestConfig extends Config {
  logging?: { channels?: object }
  libraries?: Readonly<Record<string, boolean | undefined>>
}

const SECTIONS = ['exceptions', 'shutdown', 'logging', 'libraries']

function expectObject(value: unknown, where: string): asserts value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw invalid(where, 'an object', value)
}

function expectArray(value: unknown, where: string): asserts value is unknown[] {
  if (!Array.isArray(value)) throw invalid(where, 'an array', value)
}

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

/** Checks what the application can't: our own section, and the lists that ours are merged with. */
export function checkConfig(config: unknown, file: string, libraryNames: readonly string[]): GuestConfig {
  expectObject(config, `${file}: the export`)
  for (const [name, section] of Object.entries(config)) {
    const meant = SECTIONS.find((known) => isMisspelt(name, known))
    if (meant) throw new AthenaeumError('ERR_INVALID_SETTING', `${file}: ${name} is not a section. Write ${meant}.`)
    if (section !== undefined) expectObject(section, `${file}: the section ${name}`)
  }
  const { app, exceptions, libraries = {} } = config as GuestConfig
  const handlers: unknown = exceptions?.handlers ?? []
  expectArray(app?.providers ?? [], `${file}: app.providers`)
  expectArray(handlers, `${file}: exceptions.handlers`)
  for (const [index, entry] of handlers.entries()) {
    const isHandler = typeof entry === 'function' || typeof (entry as { handle?: unknown })?.handle === 'function'
    if (!isHandler)
      throw invalid(
        `${file}: exceptions.handlers[${index}]`,
        'a handler: a function, or a class or object with handle()',
        entry,
      )
  }
  for (const [name, isOn] of Object.entries(libraries)) {
    const where = `${file}: libraries.${name}`
    if (isOn !== undefined && typeof isOn !== 'boolean') throw invalid(where, 'true or false', isOn)
    if (libraryNames.includes(name)) continue
    const known = [...new Set(libraryNames)].join(', ')
    throw new AthenaeumError('ERR_INVALID_SETTING', `${where} is not a library that we know. Those are: ${known}.`)
  }
  return config
}
