import assert from 'node:assert'
import { createHmac, createPrivateKey, pbkdf2Sync } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import vm from 'node:vm'
import Boom from '@hapi/boom'
import Database from 'better-sqlite3'
import createError from 'http-errors'
import knex from 'knex'
import { z } from 'zod'
import { PASSWORD } from './made-up.js'

const raise = (error) => Promise.reject(error)

async function insertWithKnex(row) {
  const db = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true })
  await db('users')
    .insert(row)
    .finally(() => db.destroy())
}

const WITH_PASSWORD = {
  'URL: a bad port': () => new URL(`postgres://shop:${PASSWORD}@db:port/shop`),
  'assert: objects that differ': () => assert.deepStrictEqual({ password: PASSWORD }, { password: null }),
  'http-errors: a body': () => raise(createError(400, 'Bad body', { body: `user=ada&password=${PASSWORD}` })),
  'Knex on SQLite: a missing table': () => insertWithKnex({ pin: PASSWORD }),
}
const WITHOUT = {
  'JSON: a stray bracket': () => JSON.parse('{"a":}'),
  'vm: a stray bracket': () => vm.runInNewContext('const token = }'),
  'vm: an undefined name': () => vm.runInNewContext('accessToken.length'),
  'vm: a missing property': () => vm.runInNewContext('({}).session.token'),
  'fs: a missing secrets file': () => readFileSync('/nowhere/secrets/db_password'),
  'fs: a missing credentials file': () => readFileSync('/nowhere/.aws/credentials'),
  'require: a missing module': () => createRequire(import.meta.url)('./auth/token'),
  'crypto: no key': () => createHmac('sha256', undefined),
  'crypto: no password': () => pbkdf2Sync(undefined, 'salt', 1, 8, 'sha256'),
  'crypto: an empty private key': () => createPrivateKey(''),
  'URL: a bad address of a service': () => new URL('auth service/token'),
  'zod: a short password': () => z.object({ password: z.string().min(12) }).parse({ password: '' }),
  'zod: a missing token': () => z.object({ token: z.string(), apiKey: z.string() }).parse({}),
  'Boom: a missing bearer token': () => raise(Boom.unauthorized('Token expired', 'Bearer')),
  'Boom: missing basic credentials': () => raise(Boom.unauthorized(null, 'Basic', { realm: 'shop' })),
  'http-errors: a missing cookie': () => raise(createError(401, 'Missing cookie: sign in again')),
  'http-errors: a token that timed out': () =>
    raise(createError(401, { tokenExpiresAt: new Date(0), tokenType: 'refresh' })),
  'assert: counts that differ': () => assert.deepStrictEqual({ total_tokens: 12 }, { total_tokens: 13 }),
  'zod: too many tokens': () => z.object({ max_tokens: z.number().max(4096) }).parse({ max_tokens: 9000 }),
  'fs: a missing private key': () => readFileSync('/nowhere/private-key.pem'),
  'Boom: a bad signature': () => raise(Boom.forbidden('Could not verify signature: key rotation is under way')),
  'SQLite: a missing table of tokens': () => new Database(':memory:').prepare('SELECT * FROM tokens WHERE token = ?'),
  'SQLite: an unknown token': () => new Database(':memory:').prepare('SELECT # FROM users'),
}

export const otherSamples = () => [
  ...Object.entries(WITH_PASSWORD).map(([name, call]) => ({ name, secret: PASSWORD, call })),
  ...Object.entries(WITHOUT).map(([name, call]) => ({ name, call })),
]
