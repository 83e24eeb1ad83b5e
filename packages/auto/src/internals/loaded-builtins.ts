/**
 * Calls `onLoad` when the built-in has loaded, by `require`, `import` or `getBuiltinModule`. All three end in a push
 * to `process.moduleLoadList`, and a push looks for a setter in the list's prototype. Returns false without that list.
 */
export function whenBuiltinLoads(name: string, onLoad: () => void): boolean {
  const list: unknown = Reflect.get(process, 'moduleLoadList')
  if (!Array.isArray(list) || !list.includes('NativeModule events') || !Object.isExtensible(list)) return false
  const expected = name.replace('node:', 'NativeModule ')
  const watcher = new Proxy(Object.getPrototypeOf(list) as object, {
    set(prototype, key, entry, receiver) {
      const isSet = Reflect.set(prototype, key, entry, receiver)
      if (entry === expected) onLoad()
      return isSet
    },
  })
  if (list.includes(expected)) onLoad()
  else Object.setPrototypeOf(list, watcher)
  return true
}
