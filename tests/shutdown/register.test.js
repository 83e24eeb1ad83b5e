import { expect, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { request } from '../support/http.js'
import { scratch } from '../support/scratch.js'

const ON = {
  '.env': 'EXCEPTION_HANDLING_ENABLED=true',
  'configs/exceptions.js': "export default { handlers: [() => console.log('handler')] }",
}

const legacy = (name, source, files = ON, env = {}) =>
  new Child(node, ['--import', '@athenaeum/core-app/register', name], {
    cwd: scratch({ ...files, [name]: source }),
    env,
  })

test.each([
  ['legacy.cjs', "throw new Error('boom')"],
  ['legacy.cjs', "setTimeout(() => { throw new Error('boom') })"],
  ['legacy.mjs', "await 0; throw new Error('boom')"],
])('an unedited %s is covered: %s', async (name, source) => {
  expect(await legacy(name, source).done).toMatchObject({ code: 1, lines: ['handler'], reports: [{ message: 'boom' }] })
})

test('a CommonJS program is still the main module, and keeps its status', async () => {
  const child = await legacy('legacy.cjs', 'console.log(require.main === module); process.exitCode = 3').done
  expect(child).toMatchObject({ code: 3, stdout: 'true\n', stderr: '' })
})

test('an ES module that awaits for ever does not exit 0', async () => {
  const child = await legacy('legacy.mjs', 'await new Promise(() => {})').done
  expect(child.code).toBe(13)
})

test('does nothing visible while handling is off', async () => {
  const files = {
    '.env': Buffer.from('ADDED=bøger\nAPP_DEBUG=shop:*', 'latin1'),
    'configs/app.js': "console.log('loaded')",
  }
  const child = await legacy(
    'legacy.cjs',
    "console.log(process.env.ADDED, process.listenerCount('uncaughtException'))",
    files,
  ).done
  expect(child).toMatchObject({ code: 0, stdout: 'undefined 0\n', stderr: '' })
})

test('finds its files through ATHENAEUM_BASE_PATH', async () => {
  const child = await legacy('legacy.cjs', 'throw 1', {}, { ATHENAEUM_BASE_PATH: scratch(ON) }).done
  expect(child.lines).toEqual(['handler'])
})

test("leaves a worker thread's failure to its parent", async () => {
  const source =
    "new (require('node:worker_threads').Worker)('./worker.cjs').on('error', (error) => console.log('parent got', error.message))"
  const child = await legacy('legacy.cjs', source, { ...ON, 'worker.cjs': "throw new Error('boom')" }).done
  expect(child).toMatchObject({ code: 0, lines: ['parent got boom'], stderr: '' })
})

test('HttpServiceProvider covers an unedited server', async () => {
  const files = {
    ...ON,
    'configs/app.js':
      "import { HttpServiceProvider } from '@athenaeum/http'; export default { providers: [HttpServiceProvider] }",
  }
  const source = `const server = require('node:http').createServer((req, res) => res.end(req.url === '/' ? 'fine' : req.no.such))
    server.listen(0, '127.0.0.1', () => console.log(server.address().port))`
  const child = legacy('legacy.cjs', source, files)
  const [port] = await child.printed(/\d+(?=\n)/)
  expect([(await request(port, '/bad')).status, (await request(port, '/')).text]).toEqual([500, 'fine'])
  expect(await child.kill()).toMatchObject({ code: 143, reports: [{ context: { path: '/bad' } }] })
})

test('importing the packages installs no listener and changes no global', async () => {
  const source = `
    const http = require('node:http')
    const look = () => JSON.stringify([process.eventNames(), Reflect.ownKeys(globalThis).map(String), Error.stackTraceLimit, String(http.Server.prototype.emit), process.env])
    const before = look()
    for (const name of ['exceptions', 'logging', 'core-app', 'handlers-common', 'handlers-common/pg', 'handlers-common/sqlite', 'http']) require('@athenaeum/' + name)
    console.log(look() === before)`
  expect((await new Child(node, ['main.cjs'], { cwd: scratch({ 'main.cjs': source }) }).done).stdout).toBe('true\n')
})
