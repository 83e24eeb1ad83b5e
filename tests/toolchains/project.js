import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { root } from '../support/manual.js'
import { scratch, writeFiles } from '../support/scratch.js'

export const tool = (path) => join(root, 'tests/node_modules', path)

/** Copies the packages in, as an install does. Tools treat a link into the workspace as the project's own source. */
export function install(folder) {
  for (const name of readdirSync(join(root, 'packages'))) {
    for (const part of ['package.json', 'dist']) {
      cpSync(join(root, 'packages', name, part), join(folder, 'node_modules/@athenaeum', name, part), {
        recursive: true,
      })
    }
  }
  return folder
}

/** A CommonJS project that has the packages installed. */
export const project = (files) => install(scratch({ 'package.json': '{}', ...files }))

/** A folder from which no package can be found. */
export function bareFolder(files) {
  const folder = mkdtempSync(join(tmpdir(), 'athenaeum-bare-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  writeFiles(folder, files)
  return folder
}

/** The body of a program that fails one request, which must be rolled back and answered. It prints `SERVED`. */
export const SERVER = `
  const app = new core.Application({ config: {
    app: { providers: [logging.LogServiceProvider, http.HttpServiceProvider] },
    exceptions: { handlers: [common.RollsBackTransactions, common.HttpExceptionHandler] },
  } })
  app.run(() => {
    const server = createServer(async () => {
      common.trackTransaction({ rollback: () => console.log('rollback') })
      throw new Error('boom')
    }).listen(0, '127.0.0.1', async () => {
      console.log((await fetch('http://127.0.0.1:' + server.address().port)).status)
      await app.terminate()
    })
  })`
export const SERVED = { code: 0, lines: ['rollback', '500'], records: [{ message: 'boom' }] }

const MODULES = Object.entries({ core: 'core-app', common: 'handlers-common', http: 'http', logging: 'logging' })
export const IMPORTS = `import { createServer } from 'node:http'\n${MODULES.map(([as, name]) => `import * as ${as} from '@athenaeum/${name}'\n`).join('')}`
