// Made-up credentials, assembled at run time and the same on every run.
import { createHash } from 'node:crypto'

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'

export const bytes = (seed, length) => createHash('shake256', { outputLength: length }).update(seed).digest()
export const text = (seed, length) => Array.from(bytes(seed, length), (byte) => LETTERS[byte % 62]).join('')
export const hex = (seed, length) => bytes(seed, length / 2).toString('hex')
export const uuid = (seed) => hex(seed, 32).replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-a$4-')
export const base64 = (value) => Buffer.from(value).toString('base64')
export const join = (...parts) => parts.join('')
export const address = (scheme, user, password, rest) => join(scheme, '://', user, ':', password, '@', rest)

export function jwt(claims) {
  const parts = [JSON.stringify({ alg: 'HS256', typ: 'JWT' }), JSON.stringify(claims), bytes(claims.sub, 32)]
  return parts.map((part) => Buffer.from(part).toString('base64url')).join('.')
}

export const keys = {
  database: text('database', 20),
  session: hex('session', 64),
  smtp: text('smtp', 16).toLowerCase(),
  awsId: join('AS', 'IA', text('aws id', 16).toUpperCase()),
  awsSecret: base64(bytes('aws secret', 30)),
  awsSession: join('IQoJb3Jp', 'Z2luX2Vj', base64(bytes('aws session', 180))),
  stripe: join('sk', '_live_', '51', text('stripe', 97)),
  stripeWebhook: join('wh', 'sec_', text('stripe webhook', 32)),
  sendgrid: ['SG', text('sendgrid id', 22), text('sendgrid', 43)].join('.'),
  postmark: uuid('postmark'),
  slack: [join('xo', 'xb'), '2841937465012', '7395018264731', text('slack', 24)].join('-'),
  openai: join('sk', '-proj-', text('openai', 96)),
}

// The environment of an ordinary deployment: secrets beside everyday values.
export const appEnv = {
  NODE_ENV: 'production',
  PORT: '3000',
  LOG_LEVEL: 'error',
  APP_NAME: 'larkspur',
  APP_URL: 'https://app.larkspur.example',
  MAIL_FROM: 'hello@larkspur.example',
  AUTH_PROVIDER: 'password',
  PASSWORD_MIN_LENGTH: '12',
  TOKEN_TTL: '3600',
  SESSION_COOKIE_NAME: 'session',
  SESSION_SECRET: keys.session,
  DATABASE_URL: address('postgres', 'larkspur', keys.database, 'db.larkspur.example:5432/larkspur'),
}

export const browser = {
  host: 'app.larkspur.example',
  accept: 'application/json',
  'content-type': 'application/json',
  'user-agent': 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0',
  'x-request-id': uuid('request'),
}

export const login = { bearer: jwt({ sub: 'user_4821', exp: 1790000000 }), cookie: text('cookie', 32) }

export const signedIn = {
  ...browser,
  authorization: `Bearer ${login.bearer}`,
  cookie: `theme=dark; session=${login.cookie}; locale=en`,
}
