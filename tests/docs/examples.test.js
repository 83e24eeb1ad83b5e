import { expect, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { request, startServer } from '../support/http.js'
import { filesOf } from '../support/manual.js'
import { scratch } from '../support/scratch.js'

const files = filesOf('docs/http.md')

test.each([
  ['docs/http.md', 'server.mjs', ['/', '/ready', '/live']],
  ['packages/http/README.md', 'example.mjs', ['/']],
])('the server of %s answers, and ends on SIGTERM', async (page, name, paths) => {
  const onAnyPort = "listen(0, '127.0.0.1', function () { console.log('port', this.address().port) })"
  const cwd = scratch({ [name]: filesOf(page)[name].replace("listen(3000, '127.0.0.1')", onAnyPort) })
  const server = new Child(node, [name], { cwd, env: { EXCEPTION_HANDLING_ENABLED: 'true' } })
  const [, port] = await server.printed(/port (\d+)\n/)
  const answers = await Promise.all(paths.map((path) => request(port, path)))
  expect(answers.map(({ status, text }) => [status, text === 'Hello'])).toEqual(
    paths.map((path) => [200, path === '/']),
  )
  expect(await server.kill()).toMatchObject({ code: 143, stderr: '' })
})

test.each([
  ['core-app', { lines: ['work', 'commit'], records: [] }],
  ['exceptions', { records: [{ err: { name: 'SyntaxError' } }] }],
  ['handlers-common', { records: [] }],
  ['logging', { records: [{ message: 'Checkout failed', service: 'shop', password: '[redacted]' }] }],
])('the example in the README of %s runs', async (name, expected) => {
  const cwd = scratch(filesOf(`packages/${name}/README.md`))
  expect(await new Child(node, ['example.mjs'], { cwd }).done).toMatchObject({ code: 0, ...expected })
})

test("the HTTP page's callback fails its request alone, and its handler gives the pages", async () => {
  async function program({ boot, expressErrors, fail, HttpException, inScope, load, require, serve }) {
    const { showCart } = await load(`${process.cwd()}/callbacks.mjs`)
    const { handler } = await load(`${process.cwd()}/pages.mjs`)
    const site = require('express4')()
      .get('/cart', showCart({ get: require('node:fs').readFile }))
      .get('/timer', () => {
        const late = inScope(fail)
        setTimeout(() => late('boom'))
      })
      .get('/:status', (req, _res, next) => next(new HttpException(Number(req.params.status), 'No <b>')))
    await serve(await boot({ handlers: [handler] }), site.use(expressErrors(site)))
  }
  const server = await startServer(program, { files })
  const answers = []
  for (const path of ['/cart', '/timer', '/404', '/503'])
    answers.push(await server.request(path, { headers: { accept: 'text/html' } }))
  expect(answers).toMatchObject([
    { status: 500 },
    { status: 500 },
    { status: 404, text: expect.stringMatching(/^<h1>No &#60;b&#62;<\/h1><p>Reference \w+<\/p>$/) },
    { status: 503, text: '<h1>Back soon</h1>' },
  ])
  expect((await server.kill()).code).toBe(143)
})
