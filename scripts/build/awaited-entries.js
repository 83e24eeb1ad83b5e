import { resolve } from 'node:path'

/**
 * An entry for `node --import` holds the program back with top-level await, which CommonJS lacks.
 * So its body becomes an async function, and an ES module of two lines awaits that.
 */
export function awaitedEntries(names) {
  const paths = names.map((name) => resolve(`src/${name}.ts`))
  return {
    name: 'awaited-entries',
    transform(code, id) {
      if (!paths.includes(id)) return null
      const start = this.parse(code, { lang: 'ts' }).body.findLast(({ type }) => type === 'ImportDeclaration')?.end ?? 0
      return `${code.slice(0, start)}\nexport const started = (async () => {${code.slice(start)}})()`
    },
    generateBundle() {
      for (const name of names) {
        const source = `import entry from './${name}.js'\nawait entry.started\n`
        this.emitFile({ type: 'asset', fileName: `${name}.mjs`, source })
        this.emitFile({ type: 'asset', fileName: `types/${name}.d.mts`, source: 'export {}\n' })
      }
    },
  }
}
