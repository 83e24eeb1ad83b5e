import { createRequire, Module } from 'node:module'
import { type Package, packageOf } from './packages.js'

interface Loadable {
  load: (this: unknown, file: string, ...rest: unknown[]) => unknown
}

/**
 * Calls `onLoad` for each copy of the named packages, when the first of its files to be asked for has run.
 * `import` of a CommonJS file comes this way too. Tracers hook `require`, one level up, and so never meet this.
 */
export function watchCommonJs(names: ReadonlySet<string>, onLoad: (found: Package) => void): void {
  const seen = new Set<Package>()
  const claim = (file: string): Package | undefined => {
    const found = file.endsWith('.json') ? undefined : packageOf(file)
    if (!found || !names.has(found.name) || seen.has(found)) return undefined
    seen.add(found)
    return found
  }

  const prototype = Module.prototype as unknown as Loadable
  const original = prototype.load
  prototype.load = function load(file, ...rest) {
    const found = claim(file)
    if (!found) return original.call(this, file, ...rest)
    let hasLoaded = false
    try {
      const result = original.call(this, file, ...rest)
      hasLoaded = true
      return result
    } finally {
      // No catch: Node.js would show the line of a rethrow in place of the line at fault.
      if (hasLoaded) onLoad(found)
      else seen.delete(found)
    }
  }

  // What an earlier preload, or the config file, has loaded.
  for (const [file, module] of Object.entries(createRequire(process.execPath).cache)) {
    const found = module?.loaded ? claim(file) : undefined
    if (found) onLoad(found)
  }
}
