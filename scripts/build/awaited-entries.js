import { basename, resolve } from 'node:path'

/** `require` spares Node.js a scan of the file for its exports. A bundler follows only the `import`. */
const awaiter = (name) => `const isBundled = !import.meta.url.endsWith('/${basename(resolve())}/dist/${name}.mjs')
const entry = isBundled
  ? (await import('./${name}.js')).default
  : process.getBuiltinModule('node:module').createRequire(import.meta.url)('./${name}.js')
await entry.started
`

/**
 * An entry for `node --import` holds the program back with top-level await, which CommonJS lacks.
 * So its body becomes an async function, unless it exports `started` itself, and a short ES module awaits that.
 */
export function awaitedEntries(names) {
  const paths = names.map((name) => resolve(`src/${name}.ts`))
  return {
    name: 'awaited-entries',
    transform(code, id) {
      if (!paths.includes(id) || code.includes('export const started')) return null
      const start = this.parse(code, { lang: 'ts' }).body.findLast(({ type }) => type === 'ImportDeclaration')?.end ?? 0
      return `${code.slice(0, start)}\nexport const started = (async () => {${code.slice(start)}})()`
    },
    generateBundle() {
      for (const name of names) {
        this.emitFile({ type: 'asset', fileName: `${name}.mjs`, source: awaiter(name) })
        this.emitFile({ type: 'asset', fileName: `types/${name}.d.mts`, source: 'export {}\n' })
      }
    },
  }
}
