import http from 'node:http'
import { HttpException, HttpExceptionHandler, LastResortExceptionHandler } from '@athenaeum/handlers-common'
import Boom from '@hapi/boom'
import axios from 'axios'
import got from 'got'
import createError from 'http-errors'
import { expect, test } from 'vitest'
import { failingServer, listening } from '../support/failing-server.js'
import { application, fail } from '../support/memory.js'

const serving = (error, config, options) => failingServer(() => error, [new HttpExceptionHandler(options)], config)
const withFields = (fields) => Object.assign(new Error('Said so'), fields)
const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8'

test.each([
  [undefined, 'application/problem+json'],
  ['*/*', 'application/problem+json'],
  ['application/json, text/plain, */*', 'application/problem+json'],
  ['image/png', 'application/problem+json'],
  [';;;', 'application/problem+json'],
  [BROWSER, 'text/html; charset=utf-8'],
  ['*/*, TEXT/HTML', 'text/html; charset=utf-8'],
  ['text/*, text/html;q=0', 'text/plain; charset=utf-8'],
  ['text/plain', 'text/plain; charset=utf-8'],
  ['text/html;q=0.1, text/plain;q=0.9', 'text/plain; charset=utf-8'],
])('Accept: %s gives %s, with the id of the record and no internals', async (accept, type) => {
  for (const handler of [HttpExceptionHandler, LastResortExceptionHandler]) {
    const { ask, records } = await failingServer(() => new Error('inner workings'), [handler])
    const { status, headers, text } = await ask(accept)
    expect([status, headers['content-type']]).toEqual([500, type])
    expect(text).toContain(records[0].id)
    expect(text).toContain('Sorry')
    expect(text).not.toMatch(/inner workings|errors\.test/)
  }
})

test.each([
  [
    'HttpException',
    new HttpException(429, 'Said so', { headers: { 'Retry-After': 30 } }),
    429,
    { 'retry-after': '30' },
  ],
  ['http-errors', createError(405, 'Said so', { headers: { Allow: 'GET' } }), 405, { allow: 'GET' }],
  ['Boom', Boom.unauthorized('Said so', 'Basic'), 401, { 'www-authenticate': expect.stringContaining('Basic') }],
  ['err.status', withFields({ status: 404 }), 404, {}],
  [
    'err.statusCode',
    withFields({ statusCode: 429, headers: { 'Retry-After': '5', 'Set-Cookie': 'a=1' } }),
    429,
    { 'retry-after': '5' },
  ],
  ['a plain object', { status: 403, message: 'Said so' }, 403, {}],
])('honours the 4xx of %s, and does not report it', async (_, error, status, headers) => {
  const { ask, records } = await serving(error)
  const answer = await ask()
  expect(answer).toMatchObject({ status, headers })
  expect(answer.headers['set-cookie']).toBeUndefined()
  expect(JSON.parse(answer.text)).toEqual({
    type: 'about:blank',
    title: http.STATUS_CODES[status],
    status,
    detail: 'Said so',
    id: expect.any(String),
  })
  expect(records).toEqual([])
})

test('hides the message of a 5xx and of an error that is not to be exposed', async () => {
  const unavailable = await serving(new HttpException(503, 'Said so', { headers: { 'Retry-After': 9 } }))
  expect(await unavailable.ask()).toMatchObject({
    status: 503,
    headers: { 'retry-after': '9' },
    text: expect.not.stringContaining('Said so'),
  })
  expect(unavailable.records).toHaveLength(1)
  expect((await (await serving(createError(404, 'Said so', { expose: false }))).ask()).text).not.toContain('Said so')
})

test("the status of someone else's response is a reported 500", async () => {
  const upstream = `http://127.0.0.1:${await listening(http.createServer((_, response) => response.writeHead(401).end()))}`
  const errors = [
    await axios.get(upstream, { proxy: false }).catch((error) => error),
    await got(upstream).catch((error) => error),
    withFields({ status: 401, headers: (await fetch(upstream)).headers }),
    withFields({ statusCode: 404, headers: { date: 'today' } }),
    withFields({ statusCode: 403, $metadata: {} }),
  ]
  for (const error of errors) {
    const { ask, records } = await serving(error)
    expect([(await ask()).status, records.length]).toEqual([500, 1])
  }
})

test.each([
  ...[200, 99, 600, 404.5, Number.NaN, 'failed'].map((status) => withFields({ status })),
  new HttpException(42),
  new HttpException(400, 'x', { headers: { 'X-Name': 'a\r\nSet-Cookie: b' } }),
  new HttpException(400, 'x', { headers: { 'bad name': 'a' } }),
  withFields({ status: 429, headers: { 'Retry-After': {} } }),
])('a nonsense status or header gives a valid, reported 500: %#', async (error) => {
  const { ask, records } = await serving(error)
  expect([JSON.parse((await ask()).text).status, records.length]).toEqual([500, 1])
})

test('outside a request, an error with a 4xx is reported and left to other handlers', async () => {
  const { app, records } = application({ exceptions: { handlers: [HttpExceptionHandler] } })
  await expect(app.isolate(() => fail(new HttpException(404)))).rejects.toThrow('Not Found')
  expect(records).toHaveLength(1)
})

test('users supply a page for a status, and text in it stays text', async () => {
  const pages = {
    404: async ({ detail }) => `<h1>${detail}</h1>`,
    410: () => fail(new Error('no template')),
    500: '<h1>Oops</h1>',
  }
  const page = async (error) => (await (await serving(error, {}, { pages })).ask(BROWSER)).text
  expect(await page(new HttpException(404, '<b>'))).toBe('<h1>&#60;b&#62;</h1>')
  expect(await page(new Error())).toBe('<h1>Oops</h1>')
  expect(await page(new HttpException(410))).toContain('<h1>Gone</h1>')
  expect(() => new HttpExceptionHandler({ pages: { notFound: '' } })).toThrow(/must be a status from 400 to 599/)
})

test.each([undefined, 'text/plain', BROWSER])(
  'app.debug shows the error and its cause, still without secrets (%s)',
  async (accept) => {
    const secret = ['hun', 'ter2'].join('')
    const error = new Error(`pg://u:${secret}@db`, { cause: new Error(['root', 'reason'].join('-')) })
    const { text } = await (await serving(error, { app: { debug: true } })).ask(accept)
    expect(text).toContain(error.cause.message)
    expect(text).not.toContain(secret)
  },
)

test('a status with no message shows its title', async () => {
  expect(JSON.parse((await (await serving({ status: 403, meta: {} })).ask()).text)).toMatchObject({
    status: 403,
    detail: 'Forbidden',
  })
})
