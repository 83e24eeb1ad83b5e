import { type Copy, supervisorOf, wrapMethod } from '@athenaeum/exceptions/integration'
import { loadFile, type Package } from './discovery/packages.js'
import type { Library } from './library.js'

/** A prerelease counts as its release, so that `6.0.0-beta` is not taken for a 5. */
function isBelow(version: string, limit: string): boolean {
  const [ours = [], theirs = []] = [version, limit].map((text) =>
    text.split('.').map((part) => Number.parseInt(part, 10)),
  )
  const differences = theirs.map((part, index) => (ours[index] ?? 0) - part)
  return (differences.find((difference) => difference !== 0) ?? 0) < 0
}

/** Replaces all of the library's methods, or throws and replaces none. */
function patch(library: Library, found: Package, app: Copy['app']): void {
  const replacements: (() => void)[] = []
  library.cover?.({
    version: found.version,
    app,
    load: <Exports>(file?: string) => loadFile(found, file) as Exports,
    wrap(target, name, replace) {
      const original = target?.[name]
      if (typeof original !== 'function') throw new Error(`it has no method ${name} where one was expected`)
      const own = Object.getOwnPropertyDescriptor(target, name)
      if (Reflect.get(target, Symbol.toStringTag) === 'Module' && !Object.isExtensible(target))
        throw new Error(`${name} is an export of an ES module, which can't be replaced; wrap a method of a class`)
      const isReplaceable = own ? own.configurable || own.writable : Object.isExtensible(target)
      if (!isReplaceable) throw new Error(`its method ${name} is read-only`)
      replacements.push(() => wrapMethod(target, name, (present) => replace(present() as typeof original) as never))
    },
  })
  for (const replacement of replacements) replacement()
}

/** Covers one copy of a package, or says why not. It never throws, since it runs inside the program's `require`. */
export function cover(
  found: Package,
  libraries: readonly Library[],
  app: Copy['app'],
  switches: Readonly<Record<string, boolean | undefined>>,
): void {
  const supervisor = supervisorOf(app())
  const { version, folder } = found
  const entries = libraries.filter((library) => library.package === found.name)
  const library = entries.find(({ versions: [from, below] }) => !isBelow(version, from) && isBelow(version, below))
  const name = (library ?? entries[0])?.name ?? found.name
  const fields = { library: name, version, path: folder }
  const title = `${found.name} ${version}`
  const leave = (reason: string): void =>
    supervisor.warn(fields, `Leaving ${title} untouched: ${reason}. Set libraries["${name}"] to false to silence this.`)

  if (switches[name] === false)
    return supervisor.debug(fields, `Passing over ${title}: it is switched off in the config`)
  if (!library) {
    const ranges = entries.map(({ versions: [from, below] }) => `>=${from} <${below}`)
    return leave(`the known versions are ${ranges.join(', ')}`)
  }
  if (!library.cover) return supervisor.debug(fields, `Passing over ${title}: it needs no hook`)
  try {
    patch(library, found, app)
    supervisor.debug(fields, `Covering ${title}`)
  } catch (error) {
    leave(
      String(error instanceof Error ? error.message : error)
        .split('\n', 1)
        .join(''),
    )
  }
}
