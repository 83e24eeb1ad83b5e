import { basename, resolve } from 'node:path'

/** `require` spares Node.js a scan of the file for its exports. A bundler follows only the `import`. */
const awaiter = (name) => `const isBundled = !import.meta.url.endsWith('/${basename(resolve())}/dist/${name}.mjs')
const entry = isBundled
  ? (await import('./${name}.js')).default
  : process.getBuiltinModule('node:module').createRequire(import.meta.url)('./${name}.js')
await entry.started
`

/** CommonJS has no top-level await. So an entry for `node --import` exports `started`, and a short ES module awaits that. */
export function awaitedEntries(names) {
  return {
    name: 'awaited-entries',
    generateBundle() {
      for (const name of names) {
        this.emitFile({ type: 'asset', fileName: `${name}.mjs`, source: awaiter(name) })
        this.emitFile({ type: 'asset', fileName: `types/${name}.d.mts`, source: 'export {}\n' })
      }
    },
  }
}
