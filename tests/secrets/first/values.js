// Every secret in the set is made up and assembled at run time.
import { createHash } from 'node:crypto'

const bytes = (seed) => createHash('shake256', { outputLength: 256 }).update(seed).digest()

export const hex = (seed, length) => bytes(seed).toString('hex').slice(0, length)
export const alnum = (seed, length) => bytes(seed).toString('base64').replace(/\W/g, '').slice(0, length)
export const random64 = (seed, size) => bytes(seed).subarray(0, size).toString('base64')
export const base64 = (text) => Buffer.from(text).toString('base64')
export const join = (...parts) => parts.join('')

export function jwt(subject) {
  const parts = [
    { alg: 'HS256', typ: 'JWT' },
    { sub: subject, iat: 1760000000 },
  ]
  const encoded = parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
  return [...encoded, alnum(subject, 43)].join('.')
}

// The environment of an ordinary production app: everyday values beside secrets.
export const appEnv = {
  NODE_ENV: 'production',
  PORT: '3000',
  LOG_LEVEL: 'info',
  APP_NAME: 'storefront',
  AWS_REGION: 'eu-west-1',
  S3_BUCKET: 'storefront-uploads',
  S3_KEY_PREFIX: 'invoices/2025',
  MAIL_FROM: 'orders@shop.example',
  AUTH_PROVIDER: 'github',
  TOKEN_TTL: '3600',
  PASSWORD_MIN_LENGTH: '12',
  SESSION_COOKIE_NAME: 'session',
  SESSION_SECRET: hex('session', 64),
  DATABASE_URL: join('postgres://storefront:', alnum('database', 20), '@db.example:5432/storefront'),
}

// A request from a signed-in user.
export const signedIn = (url, body) => ({
  url,
  body,
  headers: {
    host: 'shop.example',
    accept: 'application/json',
    'content-type': 'application/json',
    authorization: join('Bearer ', jwt('user-4821')),
    cookie: join('session=', alnum('cookie', 32), '; locale=en; currency=eur'),
  },
})
