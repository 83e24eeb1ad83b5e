import { serializeError } from '@athenaeum/exceptions'
import fc from 'fast-check'
import Joi from 'joi'
import mongoose from 'mongoose'
import { describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { startFiles } from '../auto/guest.js'
import { request } from '../support/http.js'
import { composite } from '../support/memory.js'

const SECRET = 'Zq7/k+2 Lp9w?'
const said = (text, properties) => serializeError(Object.assign(new Error(text), properties)).message

describe('the environment', () => {
  test.each([
    ['as it is', SECRET],
    ['URL-encoded', encodeURIComponent(SECRET)],
    ['form-encoded', new URLSearchParams({ a: SECRET }).toString().slice(2)],
  ])("a secret's value goes %s, from the message, the stack, a key and a cause", (_, form) => {
    vi.stubEnv('MAIL_PASSWORD', SECRET)
    const { handler, records } = composite()
    handler.report(Object.assign(new Error(`sent ${form} twice`, { cause: [form] }), { seen: { [form]: 1 } }))
    expect(records).toMatchObject([
      { message: 'sent [redacted] twice', err: { cause: ['[redacted]'], seen: { '[redacted]': 1 } } },
    ])
    expect(JSON.stringify(records)).not.toContain('Zq7')
  })

  test('it goes from base64, wherever in that it starts', () => {
    vi.stubEnv('MAIL_PASSWORD', SECRET)
    const encodings = fc.constantFrom('base64', 'base64url')
    fc.assert(
      fc.property(fc.string(), fc.string(), encodings, (before, after, encoding) => {
        const left = said(Buffer.from(before + SECRET + after).toString(encoding)).replace('[redacted]', '')
        expect(left.length).toBeLessThanOrEqual(((before + after).length * 4) / 3 + 6)
      }),
      { seed: 1 },
    )
  })

  test("a URL's password goes, and so does the start of a long secret that a library has cut", () => {
    vi.stubEnv('DATABASE_URL', 'mysql://shop:p%40ss-w0rd@db/shop')
    vi.stubEnv('STRIPE_KEY', 'q1'.repeat(30))
    expect(said(`p@ss-w0rd for shop, ${'q1'.repeat(15)}...`)).toBe('[redacted] for shop, [redacted]...')
  })

  test.each([
    ['PGPASSWORD', 'postgres', 'role "postgres" does not exist'],
    ['USE_AUTH', 'true', 'expected true'],
    ['DB_PASSWORD', 'shop', "Unknown database 'shop'"],
    ['AUTH_HOST', 'login.example.com', 'ENOTFOUND login.example.com'],
    ['PWD', '/srv/shop-2', 'ENOENT /srv/shop-2/a'],
    ['GOOGLE_APPLICATION_CREDENTIALS', '/etc/keys/shop.json', 'ENOENT /etc/keys/shop.json'],
  ])('%s=%s blanks no word', (name, value, text) => {
    vi.stubEnv(name, value)
    expect(said(text)).toBe(text)
  })
})

const validators = {
  Joi: (password) => Joi.object({ password: Joi.string().pattern(/^\d{30}$/) }).validate({ password }).error,
  Yup: (password) =>
    yup
      .object({ password: yup.number() })
      .validate({ password }, { abortEarly: false })
      .catch((error) => error),
  Mongoose: (password) =>
    new mongoose.Document({ password }, new mongoose.Schema({ password: { type: String, minLength: 30 } }))
      .validate()
      .catch((error) => error),
}

describe.each(Object.keys(validators))('%s', (name) => {
  test.each([SECRET, 'hunter', 'x9z'])(
    'loses the password %s that it refused, and keeps the reason',
    async (password) => {
      const record = serializeError(await validators[name](password))
      expect(JSON.stringify(record)).not.toContain(password)
      expect(record.message).toMatch(/password.*(?:pattern|must be|shorter)/)
    },
  )
})

test('a value beside a field that is no secret stays, and so does one under an allowed key', () => {
  expect(said('"a8f3k2x" is wrong', { field: 'coupon', value: 'a8f3k2x' })).toBe('"a8f3k2x" is wrong')
  const error = Object.assign(new Error('page a8f3k2x'), { pageToken: 'a8f3k2x' })
  expect(serializeError(error, { allow: ['pageToken'] }).message).toBe('page a8f3k2x')
})

const servers = {
  Express: `const express = require('express')
    const server = express().use(express.json({ limit: '9mb' })).post('/:id', (req) => refuse(req, req.body)).listen(0, '127.0.0.1')`,
  Fastify: `const site = require('fastify')({ bodyLimit: 9e6 }).post('/:id', (req) => refuse(req, req.body)), { server } = site
    site.listen({ port: 0, host: '127.0.0.1' })`,
  Koa: `const server = new (require('koa'))().use(async ({ req, request }) => {
      request.body = await require('stream/consumers').json(req)
      refuse(req, request.body)
    }).listen(0, '127.0.0.1')`,
}

test.each(Object.keys(servers))('what a request to %s carried goes, beside a huge body too', async (name) => {
  const child = startFiles({
    'a.cjs': `${servers[name]}
      server.on('listening', () => console.log('port', server.address().port))
      function refuse({ headers, url }, body) {
        const seen = [headers.authorization.slice(7), headers.cookie.slice(12), url.split('=')[1], body.user.password, body.user.name]
        throw new Error('saw ' + seen.join(' '))
      }`,
  })
  const headers = {
    authorization: 'Bearer a1-header',
    cookie: 'lang=en; id=b2-cookie',
    'content-type': 'application/json',
  }
  const rows = Array.from({ length: 100_000 }, (_, id) => ({ id }))
  const body = JSON.stringify({ rows, user: { name: 'ada-1815', password: 'd4-in-body' } })
  await request((await child.printed(/port (\d+)\n/))[1], '/7?api_key=c3-query', { method: 'POST', headers, body })
  expect((await child.kill()).reports).toMatchObject([{ message: `saw ${'[redacted] '.repeat(4)}ada-1815` }])
})
