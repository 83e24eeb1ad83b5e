import type { Copy } from '@athenaeum/exceptions/integration'
import { rules } from '@athenaeum/exceptions/internal'

export type { Copy }

/** An adapter: what is known of a range of versions of one package. */
export interface LibraryDefinition {
  /** Its key in the config's `libraries` section. Several definitions may share one. */
  readonly name: string
  /** The name in its `package.json`, or a built-in such as `'node:sqlite'`. Default: `name`. */
  readonly package?: string
  /** The first version that is known, and the first that is not, such as `['3.1', '4']`. */
  readonly versions: readonly [from: string, below: string]
  /** Runs once for each copy, before the code that loaded it goes on. Without it, these versions need nothing. */
  readonly cover?: ((copy: Copy) => void) | undefined
  /** Nothing announces the import of an ES module, so one that is installed is loaded at the start. This spares the look. */
  readonly isCommonJs?: boolean
  /** For an ES module that must not be loaded early: a CommonJS package that it imports. */
  readonly announcedBy?: string
  /** For an ES module that need not be loaded early: diagnostics channels, one of which speaks before it does any work. */
  readonly announcedOn?: readonly string[]
}

export interface Library extends LibraryDefinition {
  readonly package: string
}

const isVersion = (value: unknown): boolean => typeof value === 'string' && /^\d{1,9}(?:\.\d{1,9}){0,2}$/.test(value)
const versions = rules.rule(
  "two versions, such as ['3.1', '4']",
  (value) => Array.isArray(value) && value.length === 2 && value.every(isVersion),
)
const checkKeys = rules.shape({
  name: rules.text,
  package: rules.text,
  versions,
  cover: rules.rule('a function', (value) => typeof value === 'function'),
  isCommonJs: rules.boolean,
  announcedBy: rules.text,
  announcedOn: rules.listOf(rules.text),
})

/**
 * Checks an adapter, for the `adapters` of `athenaeum.config.*`. `where` is what an error calls it.
 *
 * @example
 * defineLibrary({
 *   name: 'memcached',
 *   versions: ['2', '3'],
 *   cover: ({ load, wrap }) => wrap(load().prototype, 'get', (get) => bindingCallbacks(get, inScope)),
 * })
 */
export function defineLibrary(definition: LibraryDefinition, where = 'defineLibrary(): definition'): Library {
  checkKeys(definition, where)
  rules.text(definition.name, `${where}.name`)
  versions(definition.versions, `${where}.versions`)
  return { ...definition, package: definition.package ?? definition.name }
}
