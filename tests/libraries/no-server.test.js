import { expect, test } from 'vitest'
import { usePostgres } from '../support/postgres.js'
import { startShop } from './shop.js'

const { connection } = usePostgres()

const express = (name, route, rest = '') =>
  `const site = require('${name}')().set('env', 'test').get('/:id', ${route}); ${rest}`
const ROUTE = 'async (req, res) => res.send(await order(req.params.id))'
const koa = (name) =>
  `const site = new (require('${name}'))().use(async (ctx) => { ctx.body = await order(ctx.path.slice(1)) }); site.silent = true`
const fastify = (name) => `const site = require('${name}')().get('/:id', ({ params }) => order(params.id))`

const SITES = {
  'Express 5': [express('express', ROUTE), 'declined 2'],
  'Express 4, whose route rejects': [express('express4', ROUTE), 'Internal Server Error'],
  'the oldest Express': [
    express('express4-oldest', '(req, res, next) => order(req.params.id).then((text) => res.end(text), next)'),
    'declined 2',
  ],
  'Express, whose route hides the error': [
    express(
      'express',
      '(req, res) => order(req.params.id).then((text) => res.send(text), () => res.status(500).send("Sorry"))',
    ),
    'Sorry',
  ],
  'Express with our answers': [
    express('express', ROUTE, "site.use(require('@athenaeum/http/express').expressErrors(site))"),
    'Internal Server Error',
  ],
  Koa: [koa('koa'), 'Internal Server Error'],
  'the oldest Koa': [koa('koa-oldest'), 'Internal Server Error'],
  Fastify: [fastify('fastify'), 'declined 2'],
  'the oldest Fastify': [fastify('fastify-oldest'), 'declined 2'],
  'Fastify with our answers': [
    `${fastify('fastify')}.setErrorHandler(require('@athenaeum/http/fastify').fastifyErrors())`,
    'Internal Server Error',
  ],
}

test.each(Object.keys(SITES))(
  'under serverless-http, %s is reported and rolled back before it answers',
  async (name) => {
    const [site, text] = SITES[name]
    const child = startShop(
      connection,
      `${site}
    const handler = require('serverless-http')(site)
    const call = (path) => handler({ httpMethod: 'GET', path, headers: {}, requestContext: { identity: {} } }, {})
    call('/1').then(async (good) => {
      const bad = await call('/2')
      console.log(JSON.stringify([good, bad, pool.totalCount - pool.idleCount]))
      // As a frozen process would, it does nothing more.
      process.kill(process.pid, 'SIGKILL')
    })`,
    )
    await child.done
    expect(JSON.parse(child.stdout)).toMatchObject([
      { statusCode: 200, body: 'ordered' },
      { statusCode: 500, body: expect.stringContaining(text) },
      0,
    ])
    expect(child.reports).toMatchObject([
      { context: { path: '/2' }, cleanup: ['a transaction on a PostgreSQL client'] },
    ])
  },
)

test('a mock that a test hands to Express is left alone', async () => {
  const child = startShop(
    connection,
    `${express('express', '(req, res) => res.end("ok")')}
    site.handle({ url: '/1', method: 'GET', headers: {} }, { setHeader() {}, end: console.log })`,
  )
  expect(await child.done).toMatchObject({ code: 0, stdout: 'ok\n', stderr: '' })
})
