import { join } from 'node:path'
import { expect, test } from 'vitest'
import { request } from '../support/http.js'
import { AUTO, startFiles } from './guest.js'

const REQUIRE = ['--require', '@athenaeum/auto']
const SERVER = `const server = require('express4')().get('/', async () => { throw new Error('boom') })
  .listen(0, '127.0.0.1', () => console.log('port', server.address().port))`

async function failOnce(child) {
  const { status } = await request((await child.printed(/port (\d+)\n/))[1], '/')
  return [status, (await child.kill()).records.map(({ message }) => message)]
}

test('under --require, the main file may have any extension, and its ticks come before its promises', async () => {
  const files = { 'main.server': "Promise.resolve('promise').then(console.log); process.nextTick(console.log, 'tick')" }
  const child = await startFiles({ ...files, 'package.json': '{}' }, { flags: REQUIRE }).done
  expect(child).toMatchObject({ code: 0, lines: ['tick', 'promise'] })
})

test('under --require, a server that listens at once is covered', async () => {
  expect(await failOnce(startFiles({ 'a.cjs': SERVER }, { flags: REQUIRE }))).toEqual([500, ['boom']])
})

test('with a path in the flag, a worker thread starts after the program has left its folder', async () => {
  const files = {
    'a.cjs': "process.chdir('/'); new (require('node:worker_threads').Worker)(__dirname + '/worker.cjs')",
    'worker.cjs': "console.log('ran')",
  }
  const flags = ['--import', join(import.meta.dirname, '../node_modules/@athenaeum/auto/dist/index.mjs')]
  expect(await startFiles(files, { flags }).done).toMatchObject({ code: 0, stdout: 'ran\n', stderr: '' })
})

test("before /register, auto finds the server, and its config's handlers give way to the application's", async () => {
  const answers = (status) => `[(_, { http }) => (http?.respond({ status: ${status} }), true)]`
  const files = {
    'a.cjs': SERVER,
    'athenaeum.config.cjs': `exports.exceptions = { handlers: ${answers(409)} }`,
    'configs/exceptions.cjs': `exports.handlers = ${answers(418)}`,
  }
  const flags = [...AUTO, '--import', '@athenaeum/core-app/register']
  expect(await failOnce(startFiles(files, { flags }))).toEqual([418, ['boom']])
})

test('under --require, the config file and its handlers are in place at the first line', async () => {
  const files = {
    'a.cjs': 'throw new Error("boom")',
    'athenaeum.config.cjs': `exports.exceptions = { handlers: [() => console.log('handler')] }
      exports.app = { providers: [{ boot: (app) => void app.terminating(() => console.log('step')) }] }`,
  }
  const child = await startFiles(files, { flags: REQUIRE }).done
  expect(child).toMatchObject({ code: 1, lines: ['handler', 'step'], reports: [{ level: 'fatal', message: 'boom' }] })
})

test.each(['exports.shutdown = { timeout: "soon" }', 'exports.shutdwn = {}', 'syntax error'])(
  'under --require, the config %s keeps the program from starting',
  async (config) => {
    const child = await startFiles(
      { 'a.cjs': 'console.log("ran")', 'athenaeum.config.cjs': config },
      { flags: REQUIRE },
    ).done
    expect(child).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('athenaeum.config.cjs') })
  },
)

test.each([[AUTO], [REQUIRE]])('under %s, a worker thread loads none of the other packages', async (flags) => {
  const files = {
    'a.cjs': "new (require('node:worker_threads').Worker)(__dirname + '/worker.cjs')",
    'worker.cjs':
      'console.log([...new Set(Object.keys(require.cache).map((file) => /packages.([\\w-]+)/.exec(file)?.[1] ?? []).flat())].join())',
  }
  expect((await startFiles(files, { flags }).done).lines).toEqual(['auto'])
})
