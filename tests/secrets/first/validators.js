import Ajv from 'ajv'
import Joi from 'joi'
import mongoose from 'mongoose'
import * as s from 'superstruct'
import * as v from 'valibot'
import * as yup from 'yup'
import { z } from 'zod'
import { alnum, appEnv, hex, join, jwt, random64, signedIn } from './values.js'

const email = 'dana@customer.example'
const text = { type: 'string' }
const pick = (...names) => Object.fromEntries(names.map((name) => [name, process.env[name]]))
const query = (url) => Object.fromEntries(new URLSearchParams(url.split('?')[1]))

// The request of a sample, and a call that validates the body of that request.
const posted = (url, body, validate) => ({
  request: { url, body, headers: { 'content-type': 'application/json' } },
  call: () => validate(body),
})

function ajv(schema, data, verbose = true) {
  return new Ajv({ allErrors: true, verbose }).compile({ $async: true, type: 'object', ...schema })(data)
}

const odm = new mongoose.Mongoose({ autoCreate: false, autoIndex: false, bufferCommands: false })
const User = odm.model(
  'User',
  new odm.Schema({
    email: { type: String, required: true },
    password: { type: String, required: true, minlength: 12 },
    authProvider: { type: String, enum: ['local', 'google'] },
  }),
)
const Integration = odm.model('Integration', new odm.Schema({ provider: String, settings: String }))
const ApiKey = odm.model('ApiKey', new odm.Schema({ label: String, tokenExpiresAt: Date }))

export function validatorsWithSecret() {
  const dbPassword = alnum('mysql', 18)
  const redisPassword = alnum('redis', 32)
  const phrase = ['maple', 'orbit', 'canoe', 'velvet'].join(' ')
  const short = join('Rex', '2019', '!')
  const weak = join('sunflower', 'field')
  const strong = join('Tr4il', '$mix', '-Tuesday')
  const mistyped = join('Tr4il', '$mix', '-Tusday')
  const signingSecret = alnum('signing', 32)
  const stripeKey = join('rk', '_live_', alnum('restricted', 99))
  const apiKey = alnum('caller', 36)
  const jwtSecret = alnum('jwt', 20)
  const card = join('5425', '2334', '3010', '9903')
  const refreshToken = join('1//', '0g', alnum('refresh', 80))
  const mailKey = join('S', 'G.', alnum('mail-id', 22), '.', alnum('mail', 43))
  const bearer = jwt('user-77')
  const sftpPass = alnum('sftp', 14)
  const cipherKey = random64('cipher', 32)
  const resetToken = hex('reset', 40)
  const resetUrl = `/account/reset?token=${resetToken}&lang=en`
  const botToken = join('xo', 'xb-', '2841937465', '-5529381746021-', alnum('bot', 24))
  const totp = alnum('totp', 32)
    .toUpperCase()
    .replace(/[0189]/g, 'Q')
  return [
    {
      name: 'ajv: database URL has the wrong scheme',
      env: { DATABASE_URL: `mysql://shop:${dbPassword}@db.example:3306/shop` },
      call: () => ajv({ properties: { DATABASE_URL: { ...text, pattern: '^postgres' } } }, pick('DATABASE_URL')),
      secrets: [dbPassword],
      keeps: ['must match pattern', '/DATABASE_URL'],
    },
    {
      name: 'ajv: sign-up password is too short',
      ...posted('/signup', { email, password: short }, (body) =>
        ajv({ properties: { password: { ...text, minLength: 12 } } }, body),
      ),
      secrets: [short],
      keeps: ['must NOT have fewer than 12 characters', '/password'],
    },
    {
      name: 'ajv: stored webhook lacks its events',
      call: () => ajv({ required: ['events'] }, { id: 31, url: 'https://partner.example/hooks', signingSecret }),
      secrets: [signingSecret],
      keeps: ['must have required property', 'events'],
    },
    {
      name: 'valibot: restricted key where a secret key is expected',
      env: { STRIPE_SECRET_KEY: stripeKey },
      call: () =>
        v.parse(v.object({ STRIPE_SECRET_KEY: v.pipe(v.string(), v.regex(/^sk_/)) }), pick('STRIPE_SECRET_KEY')),
      secrets: [stripeKey],
      keeps: ['Invalid format', 'STRIPE_SECRET_KEY'],
    },
    {
      name: 'valibot: bad email beside a passphrase',
      ...posted('/login', { email: 'dana.customer.example', password: phrase }, (body) =>
        v.parse(v.object({ email: v.pipe(v.string(), v.email()), password: v.string() }), body),
      ),
      secrets: [phrase],
      keeps: ['Invalid email', 'dana.customer.example'],
    },
    {
      name: 'valibot: API key header is not a UUID',
      request: { url: '/v1/orders', headers: { 'x-api-key': apiKey } },
      call: () => v.parse(v.pipe(v.string(), v.uuid()), apiKey),
      secrets: [apiKey],
      keeps: ['Invalid UUID'],
    },
    {
      name: 'superstruct: signing secret is too short',
      env: { JWT_SECRET: jwtSecret },
      call: () => s.assert({ jwt: process.env.JWT_SECRET }, s.object({ jwt: s.size(s.string(), 32, 128) })),
      secrets: [jwtSecret],
      keeps: ['Expected a string with a length between', 'jwt'],
    },
    {
      name: 'superstruct: card number sent with spaces',
      ...posted('/checkout', { cardNumber: card.replace(/\d{4}(?!$)/g, '$& '), expiry: '04/29' }, (body) =>
        s.assert(body, s.object({ cardNumber: s.pattern(s.string(), /^\d+$/), expiry: s.string() })),
      ),
      secrets: [card.replace(/\d{4}(?!$)/g, '$& ')],
      keeps: ['Expected a string matching', 'cardNumber'],
    },
    {
      name: 'superstruct: stored OAuth grant has no expiry',
      call: () =>
        s.assert(
          { provider: 'google', refresh_token: refreshToken, expires_at: null },
          s.object({ provider: s.string(), refresh_token: s.string(), expires_at: s.number() }),
        ),
      secrets: [refreshToken],
      keeps: ['Expected a number', 'expires_at'],
    },
    {
      name: 'zod: new password has no digit',
      ...posted('/account/password', { newPassword: weak }, (body) =>
        z.object({ newPassword: z.string().regex(/\d/, 'Must contain a digit') }).parse(body, { reportInput: true }),
      ),
      secrets: [weak],
      keeps: ['Must contain a digit', 'newPassword'],
    },
    {
      name: 'zod: cache URL does not use TLS',
      env: { REDIS_URL: `redis://:${redisPassword}@cache.example:6379/0` },
      call: () =>
        z.object({ REDIS_URL: z.string().startsWith('rediss:') }).parse(pick('REDIS_URL'), { reportInput: true }),
      secrets: [redisPassword],
      keeps: ['must start with', 'REDIS_URL'],
    },
    {
      name: 'zod: stored TOTP seed has the wrong length',
      call: () =>
        z
          .object({ userId: z.number(), totpSecret: z.string().length(16) })
          .parse({ userId: 4821, totpSecret: totp }, { reportInput: true }),
      secrets: [totp],
      keeps: ['too_big', 'totpSecret'],
    },
    {
      name: 'joi: password fails the pattern',
      ...posted('/signup', { username: 'dana', password: strong }, (body) =>
        Joi.object({ username: Joi.string(), password: Joi.string().pattern(/^[a-zA-Z0-9]{3,30}$/) }).validateAsync(
          body,
        ),
      ),
      secrets: [strong],
      keeps: ['fails to match the required pattern', 'string.pattern.base'],
    },
    {
      name: 'joi: bad port among other settings',
      env: { PORT: 'http', SENDGRID_API_KEY: mailKey, COOKIE_SALT: hex('salt', 24) },
      call: () =>
        Joi.object({ PORT: Joi.number() })
          .unknown()
          .validateAsync(pick('PORT', 'SENDGRID_API_KEY', 'COOKIE_SALT')),
      secrets: [mailKey, hex('salt', 24)],
      keeps: ['must be a number', 'PORT'],
    },
    {
      name: 'joi: authorization header has the wrong scheme',
      request: { url: '/v1/me', headers: { authorization: `JWT ${bearer}` } },
      call: () =>
        Joi.object({ authorization: Joi.string().pattern(/^Bearer /) }).validateAsync({
          authorization: `JWT ${bearer}`,
        }),
      secrets: [bearer],
      keeps: ['fails to match the required pattern', 'authorization'],
    },
    {
      name: 'joi: stored export target lacks a directory',
      call: () =>
        Joi.object({ directory: Joi.string().required() })
          .unknown()
          .validateAsync({ host: 'sftp.partner.example', user: 'shop', pass: sftpPass }),
      secrets: [sftpPass],
      keeps: ['is required', 'directory'],
    },
    {
      name: 'yup: password confirmation differs',
      ...posted('/signup', { email, password: strong, confirm: mistyped }, (body) =>
        yup
          .object({
            password: yup.string(),
            confirm: yup.string().oneOf([yup.ref('password')], 'Passwords must match'),
          })
          .validate(body, { abortEarly: false }),
      ),
      secrets: [strong, mistyped],
      keeps: ['Passwords must match', 'confirm'],
    },
    {
      name: 'yup: encryption key is base64 and not hex',
      env: { ENCRYPTION_KEY: cipherKey },
      call: () => yup.string().label('ENCRYPTION_KEY').length(64).validate(process.env.ENCRYPTION_KEY),
      secrets: [cipherKey],
      keeps: ['ENCRYPTION_KEY must be exactly 64 characters'],
    },
    {
      name: 'mongoose: reset token used as an id',
      request: { url: resetUrl },
      call: () => User.findById(query(resetUrl).token).exec(),
      secrets: [resetToken],
      keeps: ['Cast to ObjectId failed', '_id'],
    },
    {
      name: 'mongoose: password is too short',
      ...posted('/users', { user: { email, password: short } }, (body) => new User(body.user).validate()),
      secrets: [short],
      keeps: ['User validation failed', 'shorter than the minimum allowed length'],
    },
    {
      name: 'mongoose: stored settings were not serialised',
      call: () => new Integration({ provider: 'slack', settings: { channel: 'orders', botToken } }).validate(),
      secrets: [botToken],
      keeps: ['Cast to string failed', 'settings'],
    },
  ]
}

export function validatorsWithoutSecret() {
  const password = join('Harbour', '7', 'lights')
  const commit = hex('commit', 40)
  const listUrl = '/orders?sort_key=popularity&page=2'
  return [
    {
      name: 'ajv: short password, data not reported',
      env: appEnv,
      ...posted('/signup', { email, password }, (body) =>
        ajv({ properties: { password: { ...text, minLength: 16 } } }, body, false),
      ),
      keeps: ['must NOT have fewer than 16 characters', '#/properties/password/minLength'],
    },
    {
      name: 'ajv: client secret is missing',
      call: () =>
        ajv(
          { properties: { grant_type: text, client_secret: text }, required: ['client_secret'] },
          { grant_type: 'client_credentials' },
        ),
      keeps: ['must have required property', 'client_secret', 'client_credentials'],
    },
    {
      name: 'ajv: unknown auth provider',
      env: appEnv,
      call: () => ajv({ properties: { AUTH_PROVIDER: { enum: ['google', 'saml'] } } }, pick('AUTH_PROVIDER')),
      keeps: ['must be equal to one of the allowed values', 'github'],
    },
    {
      name: 'valibot: API key is not set',
      env: appEnv,
      call: () => v.parse(v.object({ MAPS_API_KEY: v.string() }), pick('NODE_ENV', 'APP_NAME')),
      keeps: ['Invalid key', 'MAPS_API_KEY', 'storefront'],
    },
    {
      name: 'valibot: unknown sort key',
      request: signedIn(listUrl),
      call: () => v.parse(v.object({ sort_key: v.picklist(['date', 'total']) }), query(listUrl)),
      keeps: ['Invalid type', 'sort_key', 'popularity'],
    },
    {
      name: 'valibot: token budget is too large',
      env: appEnv,
      ...posted('/summaries', { max_tokens: 128000 }, (body) =>
        v.parse(v.object({ max_tokens: v.pipe(v.number(), v.maxValue(4096)) }), body),
      ),
      keeps: ['max_tokens', 'received 128000'],
    },
    {
      name: 'superstruct: token lifetime is a string',
      env: appEnv,
      call: () => s.assert({ tokenTtl: process.env.TOKEN_TTL }, s.object({ tokenTtl: s.number() })),
      keeps: ['tokenTtl', 'Expected a number', '3600'],
    },
    {
      name: 'superstruct: commit hash where a version is expected',
      env: { ...appEnv, GIT_COMMIT: commit },
      call: () => s.assert({ release: process.env.GIT_COMMIT }, s.object({ release: s.pattern(s.string(), /^v\d/) })),
      keeps: ['release', commit],
    },
    {
      name: 'zod: password rule, input not reported',
      env: appEnv,
      ...posted('/signup', { email, password }, (body) =>
        z.object({ password: z.string().regex(/\W/, 'Password must contain a symbol') }).parse(body),
      ),
      keeps: ['Password must contain a symbol', 'invalid_format'],
    },
    {
      name: 'zod: two secrets are not set',
      env: appEnv,
      call: () => z.object({ WEBHOOK_SECRET: z.string(), SIGNING_PRIVATE_KEY: z.string() }).parse(pick('NODE_ENV')),
      keeps: ['WEBHOOK_SECRET', 'SIGNING_PRIVATE_KEY', 'expected string, received undefined'],
    },
    {
      name: 'zod: unrecognised keys',
      ...posted('/profile', { name: 'Dana', password, apiKey: alnum('profile', 32) }, (body) =>
        z.strictObject({ name: z.string() }).parse(body),
      ),
      keeps: ['unrecognized_keys', 'password', 'apiKey'],
    },
    {
      name: 'joi: login needs a password or a token',
      env: appEnv,
      ...posted('/login', { username: 'dana' }, (body) =>
        Joi.object({ username: Joi.string(), password: Joi.string(), access_token: Joi.string() })
          .xor('password', 'access_token')
          .validateAsync(body),
      ),
      keeps: ['must contain at least one of [password, access_token]', 'object.missing'],
    },
    {
      name: 'joi: unsupported token type',
      ...posted('/oauth/introspect', { token_type_hint: 'id_token' }, (body) =>
        Joi.object({ token_type_hint: Joi.valid('access_token', 'refresh_token') }).validateAsync(body),
      ),
      keeps: ['must be one of [access_token, refresh_token]', 'id_token'],
    },
    {
      name: 'joi: coupon code is too long',
      env: appEnv,
      request: signedIn('/cart/coupon', { code: 'SPRINGSALE2025' }),
      call: () => Joi.object({ code: Joi.string().max(10) }).validateAsync({ code: 'SPRINGSALE2025' }),
      keeps: ['less than or equal to 10 characters', 'SPRINGSALE2025'],
    },
    {
      name: 'yup: password is missing',
      env: appEnv,
      ...posted('/login', { username: 'dana' }, (body) =>
        yup.object({ password: yup.string().required() }).validate(body, { abortEarly: false }),
      ),
      keeps: ['password is a required field'],
    },
    {
      name: 'yup: password policy is too lax',
      env: appEnv,
      call: () => yup.object({ PASSWORD_MIN_LENGTH: yup.number().min(14) }).validate(pick('PASSWORD_MIN_LENGTH')),
      keeps: ['PASSWORD_MIN_LENGTH must be greater than or equal to 14'],
    },
    {
      name: 'mongoose: required password',
      env: appEnv,
      call: () => new User({ email }).validate(),
      keeps: ['User validation failed: password: Path `password` is required'],
    },
    {
      name: 'mongoose: auth provider is not in the enum',
      env: appEnv,
      ...posted('/users', { email, password, authProvider: 'github' }, (body) => new User(body).validate()),
      keeps: ['authProvider: `github` is not a valid enum value'],
    },
    {
      name: 'mongoose: token expiry is not a date',
      request: signedIn('/api-keys', { label: 'reports', tokenExpiresAt: 'next quarter' }),
      call: () => new ApiKey({ label: 'reports', tokenExpiresAt: 'next quarter' }).validate(),
      keeps: ['tokenExpiresAt: Cast to date failed', 'next quarter'],
    },
  ]
}
