import { execFileSync } from 'node:child_process'
import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { nodeBinary } from '../../scripts/node-binary.js'
import { Child, cleanEnv } from '../support/child.js'
import { blocksOf, entries, root } from '../support/manual.js'
import { writeFiles } from '../support/scratch.js'

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 })

const outside = mkdtempSync(join(tmpdir(), 'athenaeum-release-'))
const clone = join(outside, 'clone')
const names = [...new Set(entries.map(({ name }) => name.split('/')[1]))]
const tarballOf = (name) => globSync(join(clone, `tarballs/athenaeum-${name}-[0-9]*.tgz`))[0]
const tool = (name) => join(root, 'tests/node_modules/.bin', name)
const PNPM = `npx --yes ${JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).packageManager}`

// What pnpm sets for this run would otherwise lead the projects outside back to this workspace.
const env = Object.fromEntries(
  Object.entries(cleanEnv).filter(([name]) => !/^(npm_(package|lifecycle|config_local)|pnpm_|NODE_PATH)/i.test(name)),
)

function sh(command, cwd) {
  try {
    return execFileSync('bash', ['-ec', command], { cwd, env, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}\n${error.stderr}`, { cause: error })
  }
}

function project(name, files) {
  writeFiles(join(outside, name), { 'package.json': '{ "private": true }', ...files })
  return join(outside, name)
}

const FLOW = `
  const app = new core.Application({ config: {
    app: { providers: [logging.LogServiceProvider, http.HttpServiceProvider], debug: true },
    exceptions: { handlers: [common.RollsBackTransactions, common.HttpExceptionHandler, common.LastResortExceptionHandler] },
  } })
  app.terminating((_, outcome) => console.log('ok', outcome.ok))
  app.run(() => {
    common.trackTransaction({ rollback: () => console.log('rollback') })
    throw new Error('boom')
  }).then(() => app.terminate()).then(() => app.destroy())`
const MODULES = Object.entries({ core: 'core-app', common: 'handlers-common', http: 'http', logging: 'logging' })
const flowFiles = {
  '.env': 'EXCEPTION_HANDLING_ENABLED=true',
  'flow.mjs': MODULES.map(([as, name]) => `import * as ${as} from '@athenaeum/${name}'\n`).join('') + FLOW,
  'flow.cjs': MODULES.map(([as, name]) => `const ${as} = require('@athenaeum/${name}')\n`).join('') + FLOW,
}

async function expectFlow(cwd) {
  for (const binary of [nodeBinary(20), process.execPath]) {
    for (const file of ['flow.mjs', 'flow.cjs']) {
      const child = await new Child(binary, [file], { cwd, env: { NODE_PATH: '' } }).done
      expect([child.code, child.lines, JSON.parse(child.stderr).message]).toEqual([1, ['rollback', 'ok false'], 'boom'])
    }
  }
}

// The demo's own steps pack the tarballs that the other tests install.
let tour
beforeAll(() => {
  sh(`git clone --quiet '${root}' clone`, outside)
  tour = sh(blocksOf('apps/demo/README.md')[0].code, clone)
})
afterAll(() => rmSync(outside, { recursive: true, force: true }))

test('the demo, copied out by the steps in its README, runs', () => {
  expect(tour.match(/^ok /gm)).toHaveLength(7)
  expect(sh('npm run import -- orders/good.jsonl', join(outside, 'shop'))).toContain('committed')
})

test('the tarballs, installed with npm, run the flow through import and require', async () => {
  const cwd = project('with-npm', flowFiles)
  sh(`npm install ${names.map(tarballOf).join(' ')}`, cwd)
  await expectFlow(cwd)
})

test('the packages, installed with pnpm from a git URL, run the flow', async () => {
  const allowBuilds = names.map((name) => `  '@athenaeum/${name}@git+file://${clone}': true\n`).join('')
  const cwd = project('with-pnpm', { ...flowFiles, 'pnpm-workspace.yaml': `allowBuilds:\n${allowBuilds}` })
  sh(`${PNPM} add ${names.map((name) => `"git+file://${clone}#path:/packages/${name}"`).join(' ')}`, cwd)
  await expectFlow(cwd)
})

/** One real use of each package, with nothing but its peer installed. Each prints true. */
const USES = {
  exceptions: "console.log(await new m0.CompositeExceptionHandler({ handlers: [() => true] }).handle('x'))",
  logging:
    "m0.createLogger({ default: 'out', channels: { out: { driver: 'transport', transport: () => console.log(true) } } }).info('x')",
  'core-app': 'console.log(await new m0.Application({ config: { exceptions: { enabled: true } } }).run(() => true))',
  'handlers-common': `import { CompositeExceptionHandler } from '@athenaeum/exceptions'
    console.log(await new CompositeExceptionHandler({ handlers: [m0.LastResortExceptionHandler] }).handle('x'))`,
  http: `import { createServer, type Server } from 'node:http'
    const server: Server = createServer(m0.liveness()).listen(0, '127.0.0.1', async () => {
      console.log((await fetch('http://127.0.0.1:' + (server.address() as { port: number }).port)).ok)
      server.close().closeAllConnections()
    })`,
}

describe.each(names)('@athenaeum/%s', (name) => {
  test('packs only what it needs, and passes publint and attw', () => {
    const files = sh(`tar -tzf ${tarballOf(name)}`, outside)
      .trim()
      .split('\n')
    expect(files.filter((file) => !/^package\/dist\/(\w+\.js|types\/.*\.d\.ts)$/.test(file)).sort()).toEqual([
      'package/LICENSE',
      'package/README.md',
      'package/package.json',
    ])
    sh(`${tool('publint')} --strict ${tarballOf(name)}`, outside)
    sh(`${tool('attw')} --profile esm-only --no-definitely-typed ${tarballOf(name)}`, outside)
  })

  test('works and type-checks with only its declared peers', () => {
    const imports = entries.filter(
      (entry) => entry.name === `@athenaeum/${name}` && !entry.specifier.endsWith('register'),
    )
    const cwd = project(`alone-${name}`, {
      'use.mts':
        imports.map(({ specifier }, index) => `import * as m${index} from '${specifier}'\n`).join('') + USES[name],
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          module: 'nodenext',
          target: 'es2023',
          strict: true,
          types: ['node'],
          verbatimModuleSyntax: true,
        },
      }),
    })
    sh(`npm install @types/node@20 ${[...new Set(['exceptions', name])].map(tarballOf).join(' ')}`, cwd)
    expect(sh(`${tool('tsc')} && ${nodeBinary(20)} use.mjs`, cwd)).toBe('true\n')
  })
})

test('changeset version gives all packages one new version, which their peers and the demo accept', () => {
  sh('git clone --quiet clone versioned', outside)
  const cwd = join(outside, 'versioned')
  const manifest = (path) => JSON.parse(readFileSync(join(cwd, path, 'package.json'), 'utf8'))
  const before = manifest('packages/exceptions').version
  writeFileSync(join(cwd, '.changeset/test.md'), "---\n'@athenaeum/http': minor\n---\n\nA change.\n")
  sh('npm run setup && npm run changeset -- version', cwd)
  const { version } = manifest('packages/exceptions')
  expect(version).not.toBe(before)
  for (const name of names) expect(manifest(`packages/${name}`).version).toBe(version)
  expect([manifest('packages/http').peerDependencies, manifest('apps/demo').dependencies]).toMatchObject([
    { '@athenaeum/exceptions': `^${version}` },
    { '@athenaeum/http': `^${version}` },
  ])
})
