import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'

/**
 * Runs at the top of each built file, where it is pasted as text. Returns the files of this build that are
 * loaded already, from whatever place. packages/core-app/src/boot/copies.ts reads the same list.
 */
function loadedFiles(copy) {
  const key = Symbol.for('athenaeum.copies')
  if (!process[key]) Object.defineProperty(process, key, { value: new WeakMap() })
  // Jest copies `process` into each sandbox, whose modules must stay apart from those outside.
  if (!process[key].has(globalThis)) process[key].set(globalThis, { copies: [] })
  const loaded = process[key].get(globalThis)
  const first = loaded.copies.find(({ name, build }) => name === copy.name && build === copy.build)
  if (first) return first.files
  loaded.admit?.(copy)
  loaded.copies.push(copy)
  return copy.files
}

/** Installs from a git URL can differ and still have one version, so it is the sources that tell builds apart. */
function hashOfSources() {
  const hash = createHash('sha256')
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'))
  for (const file of files.sort()) hash.update(readFileSync(`src/${file}`))
  return hash.digest('hex').slice(0, 8)
}

/** The text around each built file that makes two copies of a package act as one: a file runs only in the first. */
export function oneCopy({ name, version }) {
  const build = `${version}+${hashOfSources()}`
  return {
    before: ({ fileName }) => `'use strict';
const __path = typeof __filename === 'string' ? __filename : (process.argv[1] ?? '');
const __files = (${loadedFiles.toString()})({ name: '${name}', build: '${build}', path: __path, files: new Map() });
if (__files.has('${fileName}')) module.exports = __files.get('${fileName}');
else {`,
    after: ({ fileName }) => `__files.set('${fileName}', module.exports);\n}`,
  }
}
