// A folder outside the checkout, in which the packages are installed as users install them.
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { globSync, mkdtempSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { cleanEnv } from '../support/child.js'
import { entries, root } from '../support/manual.js'
import { writeFiles } from '../support/scratch.js'

export const outside = mkdtempSync(join(tmpdir(), 'athenaeum-release-'))
export const clone = join(outside, 'clone')
export const names = [...new Set(entries.map(({ name }) => name.split('/')[1]))]
export const tarballOf = (name) => globSync(join(clone, `tarballs/athenaeum-${name}-[0-9]*.tgz`))[0]
export const tool = (name) => join(root, 'tests/node_modules/.bin', name)
export const PNPM = `npx --yes ${JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).packageManager}`

// What pnpm sets for this run would otherwise lead the projects outside back to this workspace.
const env = Object.fromEntries(
  Object.entries(cleanEnv).filter(([name]) => !/^(npm_(package|lifecycle|config_local)|pnpm_|NODE_PATH)/i.test(name)),
)

// Until the packages are published, anyone could own their names in the registry. This one stands in for it.
export const lookups = []
const registry = createServer((request, response) => {
  lookups.push(request.url)
  response.writeHead(404).end()
})
await once(registry.listen(0, '127.0.0.1').unref(), 'listening')
const registryUrl = `http://127.0.0.1:${registry.address().port}/`
env['npm_config_@athenaeum:registry'] = registryUrl

export async function sh(command, cwd) {
  try {
    const running = promisify(execFile)('bash', ['-ec', command], { cwd, env })
    // A tool that reads its input must find the end of it.
    running.child.stdin.end()
    return (await running).stdout
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}\n${error.stderr}`, { cause: error })
  }
}

export function project(name, files) {
  writeFiles(join(outside, name), {
    'package.json': '{ "private": true }',
    '.npmrc': `@athenaeum:registry=${registryUrl}`,
    ...files,
  })
  return join(outside, name)
}
