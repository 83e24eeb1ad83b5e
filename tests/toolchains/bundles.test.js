import { globSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { bareFolder, IMPORTS, install, project, SERVED, SERVER } from './project.js'

const ON = { '.env': 'EXCEPTION_HANDLING_ENABLED=true' }

async function bundle(cwd, outfile, options) {
  const common = { absWorkingDir: cwd, entryPoints: ['main.mjs'], bundle: true, platform: 'node', logLevel: 'silent' }
  const { warnings } = await build({ ...common, outfile, format: outfile.endsWith('.mjs') ? 'esm' : 'cjs', ...options })
  expect(warnings).toEqual([])
}

test.each([
  ['bundle.cjs', false],
  ['bundle.mjs', false],
  ['bundle.cjs', true],
  ['bundle.mjs', true],
])('%s, minified: %s, boots with its .env and no node_modules', async (file, minify) => {
  const cwd = bareFolder(ON)
  await bundle(project({ 'main.mjs': IMPORTS + SERVER }), join(cwd, file), { minify })
  expect(await new Child(node, [file], { cwd, env: { NODE_PATH: '' } }).done).toMatchObject(SERVED)
})

test('a bundle that holds only some entries acts as one with the copies that its configs load', async () => {
  const cwd = project({
    ...ON,
    'configs/app.js': "exports.providers = [require('@athenaeum/http').HttpServiceProvider]",
    'configs/exceptions.js': `const { RollsBackTransactions, HttpExceptionHandler } = require('@athenaeum/handlers-common')
      exports.handlers = [RollsBackTransactions, HttpExceptionHandler]`,
    'site.js': `const { trackTransaction } = require('@athenaeum/handlers-common')
      module.exports = require('express')().get('/', () => {
        trackTransaction({ rollback: () => console.log('rollback') })
        throw new Error('boom')
      })`,
    'main.mjs': `import { Application } from '@athenaeum/core-app'
      import { expressErrors } from '@athenaeum/http/express'
      const app = new Application()
      await app.run(async () => {
        const { default: site } = await import('./site.js')
        const server = site.use(expressErrors(site)).listen(0, '127.0.0.1', async () => {
          console.log((await fetch('http://127.0.0.1:' + server.address().port)).status)
          await app.terminate()
        })
      })`,
  })
  await bundle(cwd, 'bundle.mjs', { external: ['./site.js'] })
  expect(await new Child(node, ['bundle.mjs'], { cwd }).done).toMatchObject(SERVED)
})

/** A project whose plugin has copies of its own. With `version`, those of `exceptions` are from another build. */
function withPlugin(main, version) {
  const cwd = project({ 'main.cjs': main, 'plugin/index.js': "module.exports = require('@athenaeum/exceptions')" })
  const dist = join(install(join(cwd, 'plugin')), 'node_modules/@athenaeum/exceptions/dist')
  for (const path of version ? globSync(join(dist, '*.js')) : []) {
    writeFileSync(path, readFileSync(path, 'utf8').replace(/build: "[^"]+"/, `build: "${version}"`))
  }
  return cwd
}

test('two installed copies give the same classes', async () => {
  const cwd = withPlugin("console.log(require('./plugin').Scope === require('@athenaeum/exceptions').Scope)")
  expect((await new Child(node, ['main.cjs'], { cwd }).done).stdout).toBe('true\n')
})

const APP = "const app = new (require('@athenaeum/core-app').Application)()"

test.each([
  ['before the boot', `${APP}; require('./plugin'); app.run(() => console.log('ran'))`],
  ['after it', `${APP}; app.run(() => { require('./plugin'); console.log('ran') })`],
])('another version that loads %s is refused by name, unless handling is off', async (_, main) => {
  const cwd = withPlugin(main, '9.0.0')
  const refused = await new Child(node, ['main.cjs'], { cwd, env: { EXCEPTION_HANDLING_ENABLED: 'true' } }).done
  expect(refused).toMatchObject({ code: 1, stdout: '' })
  expect(refused.stderr).toMatch(/copies of @athenaeum\/exceptions .* 9\.0\.0 in \S+plugin.*ERR_TWO_COPIES/s)
  expect(await new Child(node, ['main.cjs'], { cwd }).done).toMatchObject({ code: 0, stdout: 'ran\n', stderr: '' })
})

test.each([
  ['sees a framework that is left out of a bundle', 'external', ['caught', 'uncaught']],
  ['sees only the 500 when the framework is inside', 'bundle', [expect.stringContaining('answered 500'), 'uncaught']],
])('auto %s', async (_, packages, reported) => {
  const cwd = project({
    ...ON,
    'main.mjs': `import express from 'express'
      const server = express().get('/', () => { throw new Error('caught') }).listen(0, '127.0.0.1', async () => {
        console.log((await fetch('http://127.0.0.1:' + server.address().port)).status)
        setImmediate(() => { throw new Error('uncaught') })
      })`,
  })
  await bundle(cwd, 'bundle.cjs', { packages })
  const child = await new Child(node, ['--import', '@athenaeum/auto', 'bundle.cjs'], { cwd }).done
  expect([child.code, child.lines, child.reports.map(({ message }) => message)]).toEqual([1, ['500'], reported])
})
