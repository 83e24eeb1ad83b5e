import { readFileSync } from 'node:fs'
import { isAbsolute } from 'node:path'

function notice(name) {
  const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'))
  return `\n/*! Contains ${name} ${version}:\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/\n`
}

/** Compiles these libraries in, each with its licence. Any other package stays an import. */
export function compiledIn(names) {
  return {
    name: 'compiled-in',
    resolveId(id) {
      const isPackage = /^[@\w]/.test(id) && !isAbsolute(id)
      return isPackage && !names.includes(id.split('/')[0]) ? { id, external: true } : null
    },
    renderChunk(code, { moduleIds }) {
      const used = names.filter((name) =>
        moduleIds.some((id) => id.replaceAll('\\', '/').includes(`/node_modules/${name}/`)),
      )
      return code + used.map(notice).join('')
    },
  }
}
