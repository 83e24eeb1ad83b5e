import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { request } from '../support/http.js'
import { writeFiles } from '../support/scratch.js'
import { beginPost, compare, endOf, installed } from './ways.js'

const ROUTES = `
  var router = (module.exports = require('express').Router())
  router.post('/', function (req, res) { res.status(201).json(req.body) })
  router.get('/throws', function () { throw new Error('thrown') })
  router.get('/passes', function (req, res, next) { setImmediate(next, new Error('passed')) })
  router.get('/rejects', async function () { throw new Error('rejected') })`

/** The generated server takes no address, so it gets a socket file in place of a port. */
async function serve(way, NODE_ENV) {
  const generator = [installed('express-generator/bin/express-cli.js'), '--view=ejs', '--force', '.']
  await new Child(node, generator, { cwd: way.cwd }).done
  writeFiles(way.cwd, { 'routes/users.js': ROUTES })
  way.link('express', 'express4')
  const child = way.start(['bin/www'], { PORT: 'socket', NODE_ENV, DEBUG: 't-*:server' })
  await child.printed('Listening on pipe', 'stderr')
  const socketPath = join(way.cwd, 'socket')
  const get = (path) =>
    request(undefined, path, { socketPath }).then(
      ({ status, text, headers }) => ({ status, text: text.replaceAll(way.cwd, '.'), headers: Object.keys(headers) }),
      () => ({ status: 'no answer' }),
    )
  const end = async () => {
    const { stderr, ...rest } = await endOf(child)
    return { ...rest, stderr: stderr.replace(/.*Listening on pipe.*\n/, '') }
  }
  return { child, socketPath, get, end }
}

test('an express-generator application keeps its pages, and auto reports the errors behind them', async () => {
  const { without, register, auto } = await compare({}, async (way) => {
    const { child, get, end } = await serve(way, 'production')
    const answers = []
    for (const path of ['/', '/stylesheets/style.css', '/users/throws', '/users/passes', '/nowhere'])
      answers.push(await get(path))
    await child.printed('/nowhere')
    void child.kill()
    return { answers, ...(await end()) }
  })
  expect(without.answers.map(({ status }) => status)).toEqual([200, 200, 500, 500, 404])
  expect(without.answers[2].text).toContain('<h1>thrown</h1>')
  const records = ['throws', 'passes'].map((name) => expect.stringContaining(`GET /users/${name} answered 500`))
  expect({ register, auto }).toEqual({
    register: { ...without, records },
    auto: { ...without, records: ['thrown', 'passed'] },
  })
})

test('it survives a route that rejects, and finishes a request at SIGTERM', async () => {
  const { without, register, auto } = await compare({}, async (way) => {
    const { child, socketPath, get, end } = await serve(way, 'development')
    const finish = await beginPost({ socketPath, path: '/users' }, { 'content-type': 'application/json' })
    const rejected = await get('/users/rejects')
    if (rejected.status !== 'no answer') {
      void child.kill()
      await expect.poll(() => existsSync(socketPath), { timeout: 60_000 }).toBe(false)
    }
    return { answers: [rejected.status, await finish('{}')], ...(await end()) }
  })
  expect(without).toMatchObject({ answers: ['no answer', 'no answer'], status: 1 })
  const gain = { answers: [500, 201], status: 143, stderr: '', records: ['rejected'] }
  expect({ register, auto }).toMatchObject({ register: gain, auto: gain })
})
