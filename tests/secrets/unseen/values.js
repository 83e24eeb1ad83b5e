// Made-up credentials, assembled at run time and the same on every run.
import { createHash } from 'node:crypto'

const digest = (seed, encoding) => createHash('sha512').update(seed).digest(encoding)

export const hex = (seed, length) => digest(seed, 'hex').slice(0, length)
export const alnum = (seed, length) => digest(seed, 'base64').replace(/\W/g, '').slice(0, length)
export const base64 = (text) => Buffer.from(text).toString('base64')
export const join = (...parts) => parts.join('')

export function jwt(claims) {
  const parts = [{ alg: 'HS256', typ: 'JWT' }, claims].map((part) => Buffer.from(JSON.stringify(part)))
  const unsigned = parts.map((part) => part.toString('base64url')).join('.')
  return `${unsigned}.${createHash('sha256').update(unsigned).digest('base64url')}`
}

export const databasePassword = alnum('database', 20)
export const sessionId = alnum('session', 32)
export const userToken = jwt({ sub: 'usr_4821', iat: 1760000000, exp: 1760003600 })
export const userPassword = join('Maple', '-Harbor', '-71')

export const appEnv = {
  NODE_ENV: 'production',
  PORT: '3000',
  LOG_LEVEL: 'info',
  APP_NAME: 'shop',
  APP_URL: 'https://shop.example.com',
  AUTH_PROVIDER: 'oauth',
  TOKEN_TTL: '3600',
  PASSWORD_MIN_LENGTH: '12',
  SESSION_COOKIE_NAME: 'sid',
  SESSION_SECRET: hex('session secret', 64),
  DATABASE_URL: join('postgres://shop:', databasePassword, '@db.internal:5432/shop'),
}

// A request from a signed-in browser.
export const served = (url, body) => ({
  url,
  headers: {
    host: 'shop.example.com',
    accept: 'application/json',
    'content-type': 'application/json',
    'user-agent': 'Mozilla/5.0 (X11; Linux x86_64)',
    cookie: `sid=${sessionId}; locale=en-GB; currency=eur; theme=dark`,
  },
  ...(body && { body }),
})
