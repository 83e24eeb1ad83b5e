import { basename, dirname, resolve } from 'node:path'

/** What the source gets with `require('./file.js')` stays a file of its own, which loads only at that call. */
export function lazyFiles() {
  return {
    name: 'lazy-files',
    resolveId(source, importer, { kind }) {
      if (kind !== 'require-call' || !/^\.\/[\w-]+\.js$/.test(source)) return null
      const name = basename(source, '.js')
      this.emitFile({ type: 'chunk', id: resolve(dirname(importer), `${name}.ts`), name })
      return { id: source, external: true }
    },
  }
}
