import type { Library } from '../library.js'
import { watchBuiltins } from './builtins.js'
import { watchCommonJs } from './commonjs.js'
import { type Package, resolvePackage } from './packages.js'

/** Calls `onFound` once for each copy of these libraries that the program loads. */
export function discover(libraries: readonly Library[], onFound: (found: Package) => void): void {
  const names = libraries.map((library) => library.package)
  const announcers = libraries.flatMap((library) => library.announcedBy ?? [])
  const told = new Set<Package>()
  const tell = (found: Package): void => {
    if (told.has(found) || !names.includes(found.name)) return
    told.add(found)
    onFound(found)
  }
  const tellImporters = ({ name, folder }: Package): void => {
    for (const library of libraries.filter(({ announcedBy }) => announcedBy === name)) {
      const importer = resolvePackage(library.package, [process.argv[1] ?? '', `${folder}/package.json`])
      // The importer runs after what it imports.
      if (importer?.type === 'module') queueMicrotask(() => tell(importer))
    }
  }

  watchBuiltins(
    names.filter((name) => name.startsWith('node:')),
    tell,
  )
  watchCommonJs(new Set([...names, ...announcers]), (found) => {
    tell(found)
    tellImporters(found)
  })
}
