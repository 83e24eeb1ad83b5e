import type { Host } from '../scope/supervision.js'
import type { Method } from './methods.js'

/** A class, of which an adapter replaces the named methods. */
export interface Class<Name extends string = string> {
  readonly prototype: Record<Name, Method<object>>
}

/** What an adapter in plain JavaScript gets, which has no way to say more. */
// oxlint-disable-next-line typescript/no-explicit-any
type AnyExports = any

/** One loaded copy of a library, as `@athenaeum/auto` hands it to an adapter's `cover`. */
export interface Copy {
  readonly version: string
  /** The application in charge. Call it at each use, since the program may boot one of its own later. */
  readonly app: () => Host
  /** The exports of one of the copy's files, such as `'lib/Pool.js'`, or else of its main file. */
  readonly load: <Exports = AnyExports>(file?: string) => Exports
  /** Replaces a method once `cover` has returned. If the method is missing, no method of this copy is replaced. */
  readonly wrap: <Target extends object, Name extends keyof Target & string>(
    target: Target,
    name: Name,
    replace: (original: NonNullable<Target[Name]>) => Target[Name],
  ) => void
}
