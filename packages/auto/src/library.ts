import type { Application } from '@athenaeum/core-app'

/** One loaded copy of a library. */
export interface Copy {
  readonly version: string
  /** The application in charge. Call it at each use, since the program may boot one of its own later. */
  readonly app: () => Application
  /** The exports of one of the copy's files, such as `'lib/Pool.js'`, or else of its main file. */
  readonly load: <Exports>(file?: string) => Exports
  /**
   * Replaces a method once `cover` has returned. If the method is missing, no method of this copy is replaced.
   */
  readonly wrap: <Target extends object, Name extends keyof Target & string>(
    target: Target,
    name: Name,
    replace: (original: NonNullable<Target[Name]>) => Target[Name],
  ) => void
}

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
  /**
   * Runs once for each copy, before the code that loaded it goes on. It gets its adapter with `require`, so that
   * no program pays for a library that it lacks. Left out for versions that need nothing from us.
   */
  cover?(copy: Copy): void
}
