// What must run in a project that has all the packages installed.
import { expect } from 'vitest'
import { nodeBinary } from '../../scripts/node-binary.js'
import { Child } from '../support/child.js'
import { loadable } from '../support/manual.js'
import { bareFolder, IMPORTS, SERVED, SERVER } from '../toolchains/project.js'
import { sh, tool } from './outside.js'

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
export const flowFiles = {
  '.env': 'EXCEPTION_HANDLING_ENABLED=true',
  'flow.mjs': MODULES.map(([as, name]) => `import * as ${as} from '@athenaeum/${name}'\n`).join('') + FLOW,
  'flow.cjs': MODULES.map(([as, name]) => `const ${as} = require('@athenaeum/${name}')\n`).join('') + FLOW,
  'server.mjs': IMPORTS + SERVER,
  'legacy.cjs': `const server = require('express')().get('/', async () => { throw new Error('boom') })
    .listen(0, '127.0.0.1', async () => {
      console.log((await fetch('http://127.0.0.1:' + server.address().port)).status)
      server.close().closeAllConnections()
    })`,
  'site.test.js': `test.each(${JSON.stringify([...loadable, '@athenaeum/auto'])})('%s loads', (name) => {
    expect(Object.keys(require(name))).not.toEqual([])
  })`,
}

/** Express 4 leaves a route that rejects unanswered, and then Node.js ends the process. */
export async function expectAuto(cwd) {
  for (const binary of [nodeBinary(20), process.execPath]) {
    const child = new Child(binary, ['--import', '@athenaeum/auto', 'legacy.cjs'], { cwd, env: { NODE_PATH: '' } })
    expect(await child.done).toMatchObject({ code: 0, lines: ['500'], records: [{ message: 'boom' }] })
  }
}

export async function expectJest(cwd) {
  const results = JSON.parse(await sh(`${tool('jest')} --json --cacheDirectory=cache`, cwd))
  expect(results).toMatchObject({ success: true, numPassedTests: loadable.length + 1 })
}

export async function expectBundles(cwd) {
  const bare = bareFolder({ '.env': flowFiles['.env'] })
  for (const [format, file] of Object.entries({ cjs: 'bundle.cjs', esm: 'bundle.mjs' })) {
    await sh(`${tool('esbuild')} server.mjs --bundle --platform=node --format=${format} --outfile=${bare}/${file}`, cwd)
    expect(await new Child(nodeBinary(20), [file], { cwd: bare, env: { NODE_PATH: '' } }).done).toMatchObject(SERVED)
  }
}

export async function expectFlow(cwd) {
  for (const binary of [nodeBinary(20), process.execPath]) {
    for (const file of ['flow.mjs', 'flow.cjs']) {
      const child = await new Child(binary, [file], { cwd, env: { NODE_PATH: '' } }).done
      expect([child.code, child.lines, JSON.parse(child.stderr).message]).toEqual([1, ['rollback', 'ok false'], 'boom'])
    }
  }
}
