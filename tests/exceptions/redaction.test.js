import { once } from 'node:events'
import http from 'node:http'
import { CompositeExceptionHandler, serializeError } from '@athenaeum/exceptions'
import axios from 'axios'
import { expect, onTestFinished, test } from 'vitest'
import { capture } from '../support/memory.js'

const SECRET = 'hunter2XYZ'
const everything = (error, options) => JSON.stringify(serializeError(error, options))

test.each([
  'password',
  'PASSWORD',
  'db_passwd',
  'smtpPass',
  'PaSsWoRd',
  'pass',
  'accessToken',
  'Authorization',
  'Set-Cookie',
  'x-api-key',
  'API_KEY',
  'apiKey',
  'clientSecret',
  'auth',
])('removes the value under %s, at any depth', (key) => {
  const entry = { [key]: SECRET }
  const error = Object.assign(new Error('x', { cause: entry }), entry, {
    deep: [{ entry }],
    map: new Map([[key, SECRET]]),
    headers: new Headers(entry),
    raw: ['Host', 'a', key, SECRET],
    spawnargs: ['dump', `--${key}`, SECRET],
  })
  expect(everything(error)).not.toContain(SECRET)
  expect(serializeError(error)[key]).toBe('[redacted]')
})

test.each([
  [`postgres://shop:${SECRET}@db:5432/shop`, 'postgres://shop:[redacted]@db:5432/shop'],
  [`redis://:${SECRET}@cache`, 'redis://:[redacted]@cache'],
  [`amqp://u:p@${SECRET}@mq/vhost`, 'amqp://u:[redacted]@mq/vhost'],
  [`mysql://u:a/${SECRET}@db/shop`, 'mysql://u:[redacted]@db/shop'],
  [`GET /a?page=2&access_token=${SECRET}&q=b failed`, 'GET /a?page=2&access_token=[redacted]&q=b failed'],
  [`/maps?key=${SECRET}&z=3`, '/maps?key=[redacted]&z=3'],
  [`sent Bearer ${SECRET} in vain`, 'sent Bearer [redacted] in vain'],
  [`GET /a HTTP/1.1\r\nCookie: a=1; sid=${SECRET}\r\nHost: b`, 'GET /a HTTP/1.1\r\nCookie: [redacted]\r\nHost: b'],
  [`authorization: Basic ${SECRET}==\nnext`, 'authorization: [redacted]\nnext'],
  [`X-Api-Key: ${SECRET}\r\n`, 'X-Api-Key: [redacted]\r\n'],
  [`{"user":"a","password":"two ${SECRET}"}`, '{"user":"a","password":[redacted]}'],
  [String.raw`{\"token\":\"${SECRET}\",\"n\":1}`, String.raw`{\"token\":[redacted],\"n\":1}`],
  [`{"password_confirmation":"${SECRET}"}`, '{"password_confirmation":[redacted]}'],
  [`{"tokens": ["a", "${SECRET}"], "n": 1}`, '{"tokens": [redacted], "n": 1}'],
  [`credentials: { a: 1, b: ${SECRET} }`, 'credentials: [redacted]'],
  [`dbPass=${SECRET} basicAuth: ${SECRET}`, 'dbPass=[redacted] basicAuth: [redacted]'],
  [`{"cookies":"a=${SECRET}"}`, '{"cookies":[redacted]}'],
  [`user%5Bpassword%5D=${SECRET}&a=1`, 'user%5Bpassword%5D=[redacted]&a=1'],
  [`{ apiKey: '${SECRET}' }`, '{ apiKey: [redacted] }'],
  [`bad eyJhbGciOiJI.${SECRET}.sig here`, 'bad [redacted] here'],
  [`-----BEGIN RSA PRIVATE KEY-----\n${SECRET}\n-----END`, '-----BEGIN RSA PRIVATE KEY-----[redacted]-----END'],
])('cleans the text %j, in the stack too', (text, clean) => {
  expect(serializeError(new Error(text)).message).toBe(clean)
  expect(everything(new Error(text))).not.toContain(SECRET)
})

test.each([
  'Unexpected token: }',
  'TokenExpiredError: jwt expired',
  'at check (/app/auth/token.js:10:5)',
  'http://host:8080/users/a@b.example',
  'file:///app/node_modules/@scope/x.js:1:2',
  'Basic validation failed',
  'passenger=3 author: Ada',
])('leaves %j alone', (text) => {
  expect(serializeError(new Error(text)).message).toBe(text)
})

test('a secret that a cut goes through is removed all the same', () => {
  for (let before = 4050; before < 4100; before++) {
    const { message } = serializeError(new Error(`${'x'.repeat(before)} pg://u:${SECRET}@db ${'y'.repeat(9000)}`))
    expect(message).not.toMatch(/u:h/)
  }
})

test('users add keys and patterns', () => {
  const error = Object.assign(new Error('tax_id=123 card 4111-1111 and 4222-2222'), { customerTaxId: '123' })
  expect(serializeError(error, { keys: ['taxId'], patterns: [/\d{4}-\d{4}/] })).toMatchObject({
    message: 'tax_id=[redacted] card [redacted] and [redacted]',
    customerTaxId: '[redacted]',
  })
})

test('a real axios error loses its secrets on stderr, and keeps method, path and status', async () => {
  const server = http.createServer((_, response) => response.writeHead(403, { 'set-cookie': `sid=${SECRET}` }).end())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())
  const url = `http://127.0.0.1:${server.address().port}/pay?api_key=${SECRET}`
  const error = await axios
    .post(url, { password: SECRET }, { proxy: false, headers: { Authorization: `Token ${SECRET}` } })
    .catch((thrown) => thrown)
  const stderr = capture()
  await new CompositeExceptionHandler().handle(error)
  expect(stderr.text()).not.toContain(SECRET)
  expect(stderr()[0].err).toMatchObject({
    request: { method: 'POST', path: '/pay?api_key=[redacted]' },
    response: { status: 403 },
  })
})
