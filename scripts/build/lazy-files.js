import { basename, dirname, resolve } from 'node:path'

/** What the source gets with `require('./file.js')` stays a file of its own, which loads only at that call. */
export function lazyFiles() {
  return {
    name: 'lazy-files',
    resolveId(source, importer, { kind }) {
      if (kind !== 'require-call' || !source.startsWith('.') || importer.includes('node_modules')) return null
      const name = basename(source, '.js')
      this.emitFile({ type: 'chunk', id: resolve(dirname(importer), dirname(source), `${name}.ts`), name })
      return { id: `./${name}.js`, external: true }
    },
  }
}
