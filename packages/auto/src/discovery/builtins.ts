import type { Package } from './packages.js'

/**
 * Calls `onLoad` when one of the named built-ins has loaded, by `require`, `import` or `getBuiltinModule`.
 * All three end in a push to `process.moduleLoadList`, and a push looks for a setter in the list's prototype.
 */
export function watchBuiltins(names: readonly string[], onLoad: (found: Package) => void): void {
  const list: unknown = Reflect.get(process, 'moduleLoadList')
  if (names.length === 0 || !Array.isArray(list)) return
  const byEntry = new Map<unknown, string>(names.map((name) => [name.replace('node:', 'NativeModule '), name]))
  const see = (entry: unknown): void => {
    const name = byEntry.get(entry)
    if (name) onLoad({ name, version: process.versions.node })
  }
  const watcher = new Proxy(Object.getPrototypeOf(list) as object, {
    set(prototype, key, entry, receiver) {
      const isSet = Reflect.set(prototype, key, entry, receiver)
      see(entry)
      return isSet
    },
  })
  const loaded: unknown[] = [...list]
  Object.setPrototypeOf(list, watcher)
  loaded.forEach(see)
}
