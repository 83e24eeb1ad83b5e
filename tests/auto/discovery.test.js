import { expect, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { scratch } from '../support/scratch.js'
import { AUTO, ON, runGuest, startFiles } from './guest.js'

const DEBUG = { ATHENAEUM_DEBUG: 'true' }

/** The files of a package that is laid out like Express 4, and says which of its methods were replaced. */
function express(folder, version, methods = ['handle_request', 'handle_error']) {
  return {
    [`${folder}/package.json`]: JSON.stringify({ name: 'express', version }),
    [`${folder}/lib/router/layer.js`]: `module.exports = class { ${methods.map((name) => `${name}() { 'own' }`).join(' ')} }`,
    [`${folder}/lib/router/index.js`]: `exports.handle = () => 'own'`,
    [`${folder}/index.js`]: `const { prototype } = require('./lib/router/layer.js')
      const router = require('./lib/router/index.js')
      module.exports = () => [prototype.handle_request, router.handle].map((method) => /'own'/.test(method) ? 'own' : 'ours').join()`,
  }
}

const PROGRAM = { 'a.cjs': 'console.log(require("express")())' }
/** The first debug record says that handling is on. */
const messages = (child) => child.records.slice(1).map(({ message }) => message)

test('each copy is covered once: required, imported, nested or aliased', async () => {
  const files = {
    'a.mjs': `import express from 'express'
      import plugin from 'plugin'
      console.log(express(), plugin[0](), plugin[1](), (await import('@old/alias')).default())`,
    'node_modules/plugin/index.js': 'module.exports = [require("express"), require("../express")]',
    ...express('node_modules/express', '4.21.0'),
    ...express('node_modules/plugin/node_modules/express', '4.6.0'),
    ...express('node_modules/@old/alias', '4.10.0'),
  }
  const child = await startFiles(files, { env: DEBUG }).done
  expect(child.lines).toEqual([Array(4).fill('ours,ours').join(' ')])
  expect(messages(child).sort()).toEqual(['4.10.0', '4.21.0', '4.6.0'].map((version) => `Covering express ${version}`))
})

test.each([
  ['an earlier preload', { flags: ['-r', 'express', '--import', '@athenaeum/auto'] }, {}],
  ['the config file', {}, { 'athenaeum.config.cjs': 'require("express")' }],
])('a copy that %s has loaded is covered, in silence', async (_, options, files) => {
  const child = await startFiles({ ...PROGRAM, ...express('node_modules/express', '4.21.0'), ...files }, options).done
  expect(child).toMatchObject({ stdout: 'ours,ours\n', stderr: '' })
})

test.each([
  [
    'too old',
    express('node_modules/express', '4.5.9'),
    /express 4\.5\.9 untouched: the known versions are >=4\.6\.0 <5/,
  ],
  ['too new', express('node_modules/express', '6.0.0-beta.1'), /express 6\.0\.0-beta\.1 untouched/],
  ['of no version', express('node_modules/express', undefined), /untouched: the known versions/],
  ['missing a hook', express('node_modules/express', '4.21.0', ['handle_request']), /untouched: .*handle_error/],
])('a copy that is %s is left whole, with one warning', async (_, files, message) => {
  const child = await startFiles({ ...PROGRAM, ...files }).done
  expect(child).toMatchObject({
    code: 0,
    stdout: 'own,own\n',
    records: [{ level: 'warn', message: expect.stringMatching(message) }],
  })
})

test.each([
  ['its pool', 'query() {}', ''],
  ["its client's query", '', 'connect() {} get totalCount() {}'],
])('a copy of pg that lacks %s is left whole, with one warning', async (_, ofClient, ofPool) => {
  const files = {
    'a.cjs': "console.log(require('pg').isWhole())",
    'node_modules/pg/package.json': JSON.stringify({ name: 'pg', version: '8.11.0' }),
    'node_modules/pg/index.js': `class Client { connect() {} end() {} ${ofClient} }
      class Base { ${ofPool} }
      const methods = () => [Client, Base].flatMap(({ prototype }) => [prototype.connect, prototype.end, prototype.query])
      const before = methods()
      module.exports = { Client, Pool: class extends Base {}, isWhole: () => methods().every((one, at) => one === before[at]) }`,
  }
  expect(await startFiles(files).done).toMatchObject({
    code: 0,
    stdout: 'true\n',
    records: [{ level: 'warn', message: expect.stringContaining('Leaving pg 8.11.0 untouched') }],
  })
})

test.each(['4.21.0', '9.0.0'])(
  'express %s is left alone when switched off, and the debug record says so',
  async (version) => {
    const files = {
      ...PROGRAM,
      ...express('node_modules/express', version),
      'athenaeum.config.cjs': 'exports.libraries = { express: false }',
      '.env': 'ATHENAEUM_DEBUG=1',
    }
    const child = await startFiles(files).done
    expect([child.lines, messages(child)]).toEqual([
      ['own,own'],
      [`Passing over express ${version}: it is switched off in the config`],
    ])
  },
)

test('a copy that fails to load throws its own error, and is covered when it does load', async () => {
  const files = express('node_modules/express', '4.21.0')
  files['node_modules/express/index.js'] += '\nif (!globalThis.isReady) throw new Error("not yet")'
  const program = `try { require('express') } catch (error) { console.log(error.message) }
    globalThis.isReady = true; ${PROGRAM['a.cjs']}`
  expect(await startFiles({ 'a.cjs': program, ...files }).done).toMatchObject({
    stdout: 'not yet\nours,ours\n',
    stderr: '',
  })
})

test('a package of ES modules is covered by the time that its import resolves', async () => {
  const child = await runGuest(({ load }) => load('@nestjs/core').then(() => process.exit()), { env: DEBUG })
  expect(messages(child)).toEqual([expect.stringMatching(/^Covering @nestjs\/core 12/)])
})

test("the copy of ES modules is the main file's, even if that is named without its extension", async () => {
  const nest = 'app/node_modules/@nestjs/core'
  const cwd = scratch({
    'app/main.js': "import '@nestjs/core'",
    'node_modules/iterare/package.json': '{ "name": "iterare" }',
    'node_modules/iterare/index.js': '',
    [`${nest}/package.json`]: '{ "name": "@nestjs/core", "version": "12.0.99", "type": "module", "main": "index.js" }',
    [`${nest}/index.js`]: "import 'iterare'",
    [`${nest}/exceptions/exceptions-handler.js`]: 'export class ExceptionsHandler { next() {} }',
  })
  const child = await new Child(node, [...AUTO, 'app/main'], { cwd, env: { ...ON, ...DEBUG } }).done
  expect(messages(child)).toEqual(['Covering @nestjs/core 12.0.99'])
})

test.each(["require('node:sqlite')", "import('node:sqlite')", "process.getBuiltinModule('node:sqlite')"])(
  'a built-in is covered when it comes by %s',
  async (load) => {
    const child = await startFiles(
      { 'a.cjs': `if (require('module').isBuiltin('node:sqlite')) console.log(Boolean(${load}))` },
      { env: DEBUG },
    ).done
    expect(messages(child)).toEqual(child.lines.map(() => expect.stringMatching(/^Covering node:sqlite/)))
  },
)
