import { readFileSync } from 'node:fs'
import { isAbsolute } from 'node:path'

function notice(name) {
  const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'))
  return `\n/*! Contains ${name} ${version}:\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/\n`
}

/** Compiles these libraries in. Any other package stays an import. */
export function compiledIn(names) {
  return {
    name: 'compiled-in',
    resolveId(id) {
      const isPackage = /^[@\w]/.test(id) && !isAbsolute(id)
      return isPackage && !names.includes(id.split('/')[0]) ? { id, external: true } : null
    },
  }
}

/** The licences of those of them that a built file holds. */
export function noticesIn({ moduleIds }, names) {
  const isUsed = (name) => moduleIds.some((id) => id.replaceAll('\\', '/').includes(`/node_modules/${name}/`))
  return names.filter(isUsed).map(notice).join('')
}
