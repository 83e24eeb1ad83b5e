import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

const root = join(import.meta.dirname, '..', '.scratch')

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
}

/** A folder for one test. It lies inside this workspace, so that programs in it can import the packages. */
export function scratch(files = {}) {
  mkdirSync(root, { recursive: true })
  const folder = mkdtempSync(join(root, 't-'))
  writeFiles(folder, files)
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}
