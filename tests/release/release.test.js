import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { nodeBinary } from '../../scripts/node-binary.js'
import { blocksOf, entries, loadable, root } from '../support/manual.js'
import { writeFiles } from '../support/scratch.js'
import { clone, lookups, names, outside, PNPM, project, sh, tarballOf, tool } from './outside.js'
import { expectAuto, expectBundles, expectFlow, expectJest, flowFiles } from './programs.js'

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 })

/** The commit of the last release, whose demo stands for the programs that were written against it. */
const RELEASED = '17223c55f6d52ccdd1de83233050060610872a0c'

// The demo's own steps pack the tarballs that the other tests install.
let tour
beforeAll(async () => {
  await sh(`git clone --quiet '${root}' clone`, outside)
  tour = await sh(blocksOf('apps/demo/README.md')[0].code, clone)
})
afterEach(() => expect(lookups.splice(0), 'looked up in the registry').toEqual([]))
afterAll(() => rmSync(outside, { recursive: true, force: true }))

test('the demo, copied out by the steps in its README, runs', async () => {
  expect(tour.match(/^ok /gm)).toHaveLength(8)
  expect(await sh('npm run import -- orders/good.jsonl', join(outside, 'shop'))).toContain('committed')
})

test("the last release's demo runs unchanged on these packages", async () => {
  const cwd = project('released', {})
  await sh(`git -C '${clone}' archive ${RELEASED}:apps/demo | tar -x`, cwd)
  await sh(`npm install ${names.map(tarballOf).join(' ')}`, cwd)
  expect((await sh('npm run tour', cwd)).match(/^ok /gm)).toHaveLength(7)
  expect(await sh('npm run import -- orders/good.jsonl', cwd)).toContain('committed')
})

const INSTALLS = {
  'tarballs, with npm': (cwd) => sh(`npm install express@4 ${names.map(tarballOf).join(' ')}`, cwd),
  'a git URL, with pnpm'(cwd) {
    const urlOf = (name) => `git+file://${clone}#path:/packages/${name}`
    const settings = {
      allowBuilds: Object.fromEntries(names.map((name) => [`@athenaeum/${name}@git+file://${clone}`, true])),
    }
    writeFiles(cwd, { 'pnpm-workspace.yaml': JSON.stringify(settings) })
    return sh(`${PNPM} add express@4 ${names.map((name) => `"${urlOf(name)}"`).join(' ')}`, cwd)
  },
}

describe.each(Object.keys(INSTALLS))('all packages, installed from %s', (source) => {
  const cwd = project(source.replace(/\W+/g, '-'), flowFiles)
  beforeAll(() => INSTALLS[source](cwd))

  test('run the flow through import and require', () => expectFlow(cwd))
  test('cover a program under auto', () => expectAuto(cwd))
  test('load in a Jest suite', () => expectJest(cwd))
  test('run as a bundle', () => expectBundles(cwd))
})

test.each(['node10', 'node16'])(
  'a CommonJS project type-checks on TypeScript 5, with %s resolution',
  async (moduleResolution) => {
    const module = moduleResolution === 'node10' ? 'commonjs' : 'node16'
    const cwd = project(moduleResolution, {
      'main.ts': `${loadable.map((specifier, index) => `export * as m${index} from '${specifier}'\n`).join('')}
      import '@athenaeum/auto'
      import { Application } from '@athenaeum/core-app'
      void new Application().run(() => console.log('ran'))`,
      'tsconfig.json': JSON.stringify({
        compilerOptions: { module, moduleResolution, target: 'es2020', strict: true },
      }),
    })
    await sh(`npm install typescript@5 @types/node@20 ${names.map(tarballOf).join(' ')}`, cwd)
    expect(await sh(`npx tsc && ${nodeBinary(20)} main.js`, cwd)).toBe('ran\n')
  },
)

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
  test('packs only what it needs, and passes publint and attw', async () => {
    const files = (await sh(`tar -tzf ${tarballOf(name)}`, outside)).trim().split('\n')
    expect(
      files
        .filter((file) => !/^package\/dist\/([\w.-]+\.m?js(\.map)?|package\.json|types\/.*\.d\.m?ts)$/.test(file))
        .sort(),
    ).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json'])
    expect(files.filter((file) => file.endsWith('.js.map')).length).toBeGreaterThan(0)
    await sh(`${tool('publint')} --strict ${tarballOf(name)}`, outside)
    // An entry for --import is an ES module, which old resolutions and require() can't reach.
    const attw = `${tool('attw')} ${tarballOf(name)} --no-definitely-typed`
    await sh(`${attw} --profile esm-only && ${attw} --exclude-entrypoints register`, outside)
  })
})

describe.each(Object.keys(USES))('@athenaeum/%s', (name) => {
  test('works and type-checks with only its declared peers', async () => {
    const imports = entries.filter((entry) => entry.name === `@athenaeum/${name}` && loadable.includes(entry.specifier))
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
    await sh(`npm install @types/node@20 ${[...new Set(['exceptions', name])].map(tarballOf).join(' ')}`, cwd)
    expect(await sh(`${tool('tsc')} && ${nodeBinary(20)} use.mjs`, cwd)).toBe('true\n')
  })
})

test('changeset version gives all packages one new version, which their peers and the demo accept', async () => {
  await sh('git clone --quiet clone versioned', outside)
  const cwd = join(outside, 'versioned')
  const manifest = (path) => JSON.parse(readFileSync(join(cwd, path, 'package.json'), 'utf8'))
  const before = manifest('packages/exceptions').version
  writeFileSync(join(cwd, '.changeset/test.md'), "---\n'@athenaeum/http': minor\n---\n\nA change.\n")
  await sh('npm run setup && npm run changeset -- version', cwd)
  const { version } = manifest('packages/exceptions')
  expect(version).not.toBe(before)
  for (const name of names) expect(manifest(`packages/${name}`).version).toBe(version)
  expect([manifest('packages/http').peerDependencies, manifest('apps/demo').dependencies]).toMatchObject([
    { '@athenaeum/exceptions': `^${version}` },
    { '@athenaeum/http': `^${version}` },
  ])
})
