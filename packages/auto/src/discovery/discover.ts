import { subscribe } from 'node:diagnostics_channel'
import { createRequire } from 'node:module'
import { setTimeout } from 'node:timers'
import { whenBuiltinLoads } from '../internals/loaded-builtins.js'
import { watchModuleLoads } from '../internals/module-load.js'
import type { Library } from '../library.js'
import type { EsModule } from './es-modules.js'
import { loadFile, mainOf, type Package, packageOf, resolvePackage } from './packages.js'

/** By then a program with no server has loaded its libraries. */
const SECOND_LOOK = 1000

/** Calls `look` at the times when the program should have loaded its libraries. */
export function afterStart(look: () => void): void {
  subscribe('tracing:net.server.listen:asyncStart', look)
  setTimeout(look, SECOND_LOOK).unref()
}

/**
 * Calls `onFound` once for each copy of these libraries that the program loads. Returns a function that loads a
 * package's ES module build, so that this is found too.
 */
export function discover(
  libraries: readonly Library[],
  onFound: (found: Package) => void,
  warn: (message: string) => void,
): (build: EsModule) => void {
  const names = libraries.map((library) => library.package)
  const wanted = new Set([...names, ...libraries.flatMap((library) => library.announcedBy ?? [])])
  const seen = new Set<Package>()
  /** The main files of the ES modules that we have loaded. */
  const early = new Set<string>()

  /** A copy counts as loaded when the first of its files to be asked for has run. */
  const claim = (file: string): Package | undefined => {
    const found = file.endsWith('.json') ? undefined : packageOf(file)
    if (!found || !wanted.has(found.name) || seen.has(found) || early.has(file)) return undefined
    if (early.size > 0 && early.has(mainOf(found))) return undefined
    seen.add(found)
    return found
  }

  const announce = (found: Package): void => {
    if (names.includes(found.name)) onFound(found)
    for (const library of libraries.filter(({ announcedBy }) => announcedBy === found.name)) {
      const importer = resolvePackage(library.package, [process.argv[1] ?? '', `${found.folder}/package.json`])
      if (importer?.type !== 'module' || seen.has(importer)) continue
      seen.add(importer)
      // The importer runs after what it imports.
      queueMicrotask(() => onFound(importer))
    }
  }

  const { cache } = createRequire(process.execPath)
  const unseenInCache = (): Package[] =>
    Object.keys(cache).flatMap((file) => (cache[file]?.loaded && claim(file)) || [])

  // A loader that supplies the source of CommonJS files has Node.js run them past our hook.
  const lookForHidden = (): void => {
    for (const found of unseenInCache()) {
      announce(found)
      if (!names.includes(found.name)) continue
      warn(
        `A module loader hid ${found.name} from us as it loaded. What the program has done with it so far is not covered.`,
      )
    }
  }

  for (const name of names.filter((one) => one.startsWith('node:'))) {
    const isWatched = whenBuiltinLoads(name, () => onFound({ name, version: process.versions.node }))
    if (!isWatched) warn(`Node.js ${process.versions.node} does not say when ${name} loads, so that is not covered.`)
  }
  watchModuleLoads((file) => {
    const found = claim(file)
    return found && ((hasLoaded) => (hasLoaded ? announce(found) : void seen.delete(found)))
  })
  // What an earlier preload, or the config file, has loaded.
  unseenInCache().forEach(announce)
  afterStart(lookForHidden)

  return (found) => {
    if (early.has(found.entry)) return
    const commonJs = packageOf(found.entry) as Package
    const wasSeen = seen.has(commonJs)
    if (wasSeen && mainOf(commonJs) === found.entry) return
    early.add(found.entry)
    try {
      loadFile(found)
    } catch (error) {
      return warn(
        `Could not load ${found.name} ahead of the program, so it is not covered: ${String(error).split('\n', 1)[0]}`,
      )
    }
    // If that has loaded its CommonJS build, it only passes that on.
    if (wasSeen || !seen.has(commonJs)) onFound(found)
  }
}
