import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const root = join(import.meta.dirname, '../..')
export const pages = globSync(['README.md', 'docs/*.md', 'packages/*/README.md', 'apps/*/README.md'], {
  cwd: root,
}).sort()
export const textOf = (path) => readFileSync(join(root, path), 'utf8')

export function blocksOf(page) {
  return [...textOf(page).matchAll(/^```(\w+)\n([\s\S]*?)^```$/gm)].map(([, language, code]) => ({ language, code }))
}

/** A page's examples, each with the file name from its first line and the output that the page promises. */
export function examplesOf(page) {
  const blocks = blocksOf(page)
  return blocks.flatMap(({ language, code }, index) => {
    if (language !== 'js' && language !== 'ts') return []
    const name = /^\/\/ (\S+)\n/.exec(code)?.[1]
    if (!name) throw new Error(`An example in ${page} does not start with its file name:\n${code}`)
    return { name, code, output: blocks[index + 1]?.language === 'output' ? blocks[index + 1].code : undefined }
  })
}

export const filesOf = (page) => Object.fromEntries(examplesOf(page).map(({ name, code }) => [name, code]))

/** Each entry of each package's exports map, as users write it, with the path of its types. */
export const entries = globSync('packages/*/package.json', { cwd: root })
  .sort()
  .flatMap((path) => {
    const { name, exports } = JSON.parse(textOf(path))
    return Object.entries(exports)
      .filter(([subpath]) => !/internal|json/.test(subpath))
      .map(([subpath, { types }]) => ({ name, specifier: name + subpath.slice(1), types: join(path, '..', types) }))
  })

/** The entries that a program imports names from. The others are for `node --import`. */
export const loadable = entries.filter(({ types }) => types.endsWith('.d.ts')).map(({ specifier }) => specifier)
