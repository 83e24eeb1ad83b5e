import type { Copy } from '@athenaeum/exceptions/integration'

/** What we know of a range of versions of one package. */
export interface Library {
  /** Its key in the config's `libraries` section. Several entries may share one. */
  readonly name: string
  /** The name in its `package.json`, or a built-in such as `'node:sqlite'`, whose version is that of Node.js. */
  readonly package: string
  /** The first version that is known, and the first that is not. */
  readonly versions: readonly [from: string, below: string]
  /** For a package of ES modules, whose import nothing announces: a CommonJS package that it imports. */
  readonly announcedBy?: string
  /** Runs once for each copy, before the code that loaded it goes on. */
  readonly cover?: ((copy: Copy) => void) | undefined
}
