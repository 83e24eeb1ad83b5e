import { existsSync, globSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { Application } from '@athenaeum/core-app'
import { createLogger } from '@athenaeum/logging'
import { expect, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { entries, examplesOf, filesOf, pages, root, textOf } from '../support/manual.js'
import { scratch, writeFiles } from '../support/scratch.js'

test('every example passes strict TypeScript', async () => {
  const compilerOptions = {
    module: 'nodenext',
    target: 'esnext',
    types: ['node'],
    strict: true,
    checkJs: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
  }
  const cwd = scratch({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'README.md/legacy/server.cjs': 'module.exports = {}',
    // The types of Node.js 20, which we check against, have no node:sqlite.
    'sqlite.d.ts': "declare module 'node:sqlite'",
  })
  for (const page of pages) writeFiles(join(cwd, page), filesOf(page))
  // One with no types in its comments must also pass when it is pasted into a TypeScript file.
  for (const page of pages) {
    const plain = examplesOf(page).filter(({ name, code }) => name.endsWith('.mjs') && !/@param|@type/.test(code))
    writeFiles(
      join(cwd, page),
      Object.fromEntries(plain.map(({ name, code }) => [name.replace('.mjs', '.pasted.mts'), code])),
    )
  }
  expect(await new Child(join(root, 'tests/node_modules/.bin/tsc'), [], { cwd }).done).toMatchObject({
    stdout: '',
    code: 0,
  })
})

const withOutput = pages.flatMap((page) =>
  examplesOf(page).flatMap((example) => (example.output ? { page, ...example } : [])),
)

test.each(withOutput)('$name in $page prints what the page says', async ({ page, name, output }) => {
  const child = await new Child(node, [name], {
    cwd: scratch(filesOf(page)),
    env: { EXCEPTION_HANDLING_ENABLED: 'true' },
  }).done
  expect(child).toMatchObject({ stdout: output, code: 0 })
})

test('every link and source path leads somewhere', () => {
  const anchorsOf = (page) =>
    textOf(page)
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
  const broken = pages.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`
    }),
  )
  const sources = textOf('docs/architecture.md').match(/[\w-]+\/src\/[\w/-]+\.ts/g)
  expect([...broken, ...sources.filter((path) => !existsSync(join(root, 'packages', path)))]).toEqual([])
})

/** The keys of a config section, from the error that a misspelt one gets. */
async function keysOf(section) {
  const failure =
    section === 'logging'
      ? Promise.try(createLogger, { misspelt: 1 })
      : new Application({ config: { [section]: { misspelt: 1 } } }).terminate()
  return /Expected one of: (.*)\./.exec((await failure.catch((error) => error)).message)[1].split(', ')
}

test('the public names match their snapshot, and the manual has each', async () => {
  const exported = entries.flatMap(({ specifier, types }) =>
    [...textOf(types).matchAll(/export (?:type )?\{(.+?)\}|export declare function (\w+)/g)]
      .flatMap(([, list, single]) => single ?? list.split(',').map((name) => name.replace('type ', '').trim()))
      .map((name) => ({ owner: specifier, name, page: 'reference' })),
  )
  const members = [Application, Object.getPrototypeOf(Application)]
    .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
    .filter((name) => !['constructor', 'supervisor', 'unbindAll'].includes(name))
    .map((name) => ({ owner: 'Application', name, page: 'reference' }))
  const sources = globSync('packages/*/src/**/*.ts', { cwd: root }).map(textOf).join('\n')
  const codes = new Set(
    [...sources.matchAll(/(?:AthenaeumError\(\s*|code = |CODE = |code: )'([A-Z_]+)'/g)].map(([, code]) => code),
  )
  const names = [...exported, ...members, ...[...codes].map((name) => ({ owner: 'code', name, page: 'reference' }))]
  for (const owner of ['exceptions', 'shutdown', 'logging']) {
    for (const name of await keysOf(owner)) names.push({ owner: `config ${owner}`, name, page: 'configuration' })
  }
  await expect(
    `${names
      .map(({ owner, name }) => `${owner} ${name}`)
      .sort()
      .join('\n')}\n`,
  ).toMatchFileSnapshot('public-names.txt')
  expect(names.filter(({ name, page }) => !new RegExp(`\`${name}[\`(]`).test(textOf(`docs/${page}.md`)))).toEqual([])
})

test('a built entry exports no name that its types lack', () => {
  const require = createRequire(import.meta.url)
  // These start as they load.
  const loadable = entries.filter(({ specifier }) => !/\/(?:auto|register)$/.test(specifier))
  const extra = loadable.flatMap(({ specifier, types }) => {
    const declared = new Set(textOf(types).match(/[\w$]+/g))
    return Object.keys(require(specifier)).filter((name) => !declared.has(name))
  })
  expect(extra).toEqual([])
})
