import Ajv from 'ajv'
import envVar from 'env-var'
import Joi from 'joi'
import mongoose from 'mongoose'
import * as v from 'valibot'
import { alnum, appEnv, databasePassword, hex, join, served, userPassword, userToken } from './values.js'

const pick = (...names) => Object.fromEntries(names.map((name) => [name, process.env[name]]))

// A sample that validates the body of the request being served.
function posted(name, url, body, validate, labels) {
  return { name, env: appEnv, request: served(url, body), call: () => validate(structuredClone(body)), ...labels }
}

function joiSamples() {
  const check = (keys) => (value) => Joi.object(keys).validateAsync(value, { abortEarly: false })
  const weak = join('sun', 'flower', '88')
  const mistyped = join('Maple', '-Habror', '-71')
  const signingKey = hex('webhook', 48)
  const mailPassword = alnum('joi mail', 16)
  const otp = join('48', '291')
  return [
    posted(
      'joi: password misses the pattern',
      '/signup',
      { email: 'ana@example.com', password: weak },
      check({ email: Joi.string().email(), password: Joi.string().pattern(/[A-Z]/) }),
      { secrets: [weak], keeps: ['fails to match the required pattern'] },
    ),
    posted(
      'joi: confirmation differs',
      '/account/password',
      { newPassword: userPassword, confirm: mistyped },
      check({ newPassword: Joi.string().min(12), confirm: Joi.valid(Joi.ref('newPassword')) }),
      { secrets: [userPassword, mistyped], keeps: ['must be [ref:newPassword]'] },
    ),
    posted(
      'joi: bad email beside a good password',
      '/login',
      { email: 'ana@example', password: userPassword },
      check({ email: Joi.string().email(), password: Joi.string() }),
      { secrets: [userPassword], keeps: ['must be a valid email'] },
    ),
    posted('joi: one-time code a digit short', '/login/2fa', { otp }, check({ otp: Joi.string().pattern(/^\d{6}$/) }), {
      secrets: [otp],
      keeps: ['otp', 'fails to match the required pattern'],
    }),
    {
      name: 'joi: configuration lacks a variable',
      env: { ...appEnv, MAIL_PASS: mailPassword },
      call: () =>
        Joi.attempt(
          pick('PORT', 'DATABASE_URL', 'SESSION_SECRET', 'MAIL_PASS'),
          Joi.object({ MAIL_HOST: Joi.string().required() }).unknown(),
        ),
      secrets: [databasePassword, appEnv.SESSION_SECRET, mailPassword],
      keeps: ['MAIL_HOST', 'is required'],
    },
    {
      name: 'joi: stored webhook has a plain http address',
      call: () =>
        Joi.assert(
          { id: 88, target: 'http://hooks.example.com/orders', signingKey },
          Joi.object({ id: Joi.number(), target: Joi.string().uri({ scheme: 'https' }), signingKey: Joi.string() }),
        ),
      secrets: [signingKey],
      keeps: ['must be a valid uri', 'http://hooks.example.com/orders'],
    },
    posted(
      'joi: password left out',
      '/login',
      { email: 'ana@example.com' },
      check({ email: Joi.string().email(), password: Joi.string().required() }),
      { keeps: ['password', 'is required'] },
    ),
    posted(
      'joi: unsupported second factor',
      '/settings/2fa',
      { auth: { method: 'sms' }, keyId: 'phone-2' },
      check({ auth: Joi.object({ method: Joi.valid('totp', 'passkey') }), keyId: Joi.string() }),
      { keeps: ['auth.method', 'must be one of [totp, passkey]', 'sms'] },
    ),
    posted(
      'joi: unknown token scope',
      '/settings/tokens',
      { tokenName: 'deploy-bot', scopes: ['orders:delete'] },
      check({ tokenName: Joi.string(), scopes: Joi.array().items(Joi.valid('orders:read', 'orders:write')) }),
      { keeps: ['must be one of [orders:read, orders:write]', 'orders:delete'] },
    ),
    {
      name: 'joi: token lifetime is not a number',
      env: { ...appEnv, REFRESH_TOKEN_EXPIRES_IN: '30 days' },
      call: () => check({ REFRESH_TOKEN_EXPIRES_IN: Joi.number() })(pick('REFRESH_TOKEN_EXPIRES_IN')),
      keeps: ['REFRESH_TOKEN_EXPIRES_IN', 'must be a number', '30 days'],
    },
  ]
}

function valibotSamples() {
  const check = (entries) => (value) => v.parse(v.object(entries), value)
  const short = join('Kiwi', '#42')
  const pin = Number(join('739', '104'))
  const stripeKey = join('sk', '_test_', alnum('valibot stripe', 48))
  const recovery = join(alnum('recovery a', 5), ' ', alnum('recovery b', 5)).toLowerCase()
  const headers = { authorization: `Token ${userToken}` }
  return [
    posted(
      'valibot: password too short',
      '/signup',
      { username: 'ana', password: short },
      check({ username: v.string(), password: v.pipe(v.string(), v.minLength(12)) }),
      { secrets: [short], keeps: ['Invalid length', 'password'] },
    ),
    posted('valibot: PIN sent as a number', '/wallet/unlock', { pin }, check({ pin: v.string() }), {
      secrets: [String(pin)],
      keeps: ['Invalid type: Expected string'],
    }),
    posted(
      'valibot: recovery code lacks its dash',
      '/login/recover',
      { recoveryCode: recovery },
      check({ recoveryCode: v.pipe(v.string(), v.regex(/^\w{5}-\w{5}$/)) }),
      { secrets: [recovery], keeps: ['Invalid format', 'recoveryCode'] },
    ),
    {
      name: 'valibot: test key in production',
      env: { ...appEnv, STRIPE_SECRET_KEY: stripeKey },
      call: () => check({ STRIPE_SECRET_KEY: v.pipe(v.string(), v.startsWith('sk_live_')) })(pick('STRIPE_SECRET_KEY')),
      secrets: [stripeKey],
      keeps: ['Invalid start', 'STRIPE_SECRET_KEY'],
    },
    {
      name: 'valibot: wrong authorization scheme',
      request: { url: '/api/orders', headers },
      call: () => check({ authorization: v.pipe(v.string(), v.regex(/^Bearer /)) })(headers),
      secrets: [userToken],
      keeps: ['Invalid format', 'authorization'],
    },
    posted(
      'valibot: bad port beside mail credentials',
      '/settings/mail',
      { host: 'mail.example.com', port: '587', auth: { user: 'ana', pass: userPassword } },
      check({ host: v.string(), port: v.number() }),
      { secrets: [userPassword], keeps: ['Expected number but received', 'port'] },
    ),
    posted(
      'valibot: unknown grant type',
      '/oauth/token',
      { grant_type: 'password', client_id: 'mobile-app' },
      check({ grant_type: v.picklist(['authorization_code', 'refresh_token']), client_id: v.string() }),
      { keeps: ['authorization_code', 'refresh_token', 'password'] },
    ),
    posted(
      'valibot: idempotency key is not a UUID',
      '/api/orders',
      { idempotencyKey: 'order-20931-retry-2' },
      check({ idempotencyKey: v.pipe(v.string(), v.uuid()) }),
      { keeps: ['Invalid UUID', 'order-20931-retry-2'] },
    ),
    posted(
      'valibot: reset form lacks its token',
      '/password/reset',
      { email: 'ana@example.com' },
      check({ email: v.string(), resetToken: v.string() }),
      { keeps: ['Invalid key', 'resetToken'] },
    ),
  ]
}

function ajvSamples() {
  const check = (properties, rest, options) => (value) =>
    new Ajv({ allErrors: true, ...options }).compile({ $async: true, type: 'object', properties, ...rest })(value)
  const verbose = { verbose: true }
  const passphrase = ['amber', 'otter', 'violin'].join(' ')
  const clientSecret = alnum('sso', 40)
  const cookieKeys = [alnum('cookie new', 32), alnum('cookie old', 32)]
  const sso = { issuer: 'https://login.example.com', clientId: 'shop-web', clientSecret }
  return [
    posted(
      'ajv: verbose, passphrase too short',
      '/backups',
      { label: 'nightly', passphrase },
      check({ passphrase: { type: 'string', minLength: 24 } }, {}, verbose),
      { secrets: [passphrase], keeps: ['must NOT have fewer than 24 characters', '/passphrase'] },
    ),
    {
      name: 'ajv: verbose, stored sign-on settings lack a field',
      call: () => check({ redirectUri: { type: 'string' } }, { required: ['redirectUri'] }, verbose)(sso),
      secrets: [clientSecret],
      keeps: ['must have required property', 'redirectUri'],
    },
    {
      name: 'ajv: verbose, configuration has a bad log level',
      env: { ...appEnv, LOG_LEVEL: 'verbose', COOKIE_KEYS: cookieKeys.join(',') },
      call: () =>
        check(
          { logLevel: { enum: ['info', 'warn'] } },
          { required: ['port'] },
          verbose,
        )({ logLevel: process.env.LOG_LEVEL, cookie: { keys: process.env.COOKIE_KEYS.split(',') } }),
      secrets: cookieKeys,
      keeps: ['must be equal to one of the allowed values', '/logLevel'],
    },
    posted(
      'ajv: password misses the pattern',
      '/signup',
      { email: 'ana@example.com', password: userPassword },
      check({ password: { type: 'string', pattern: '[!@#%]' } }),
      { keeps: ['must match pattern', '#/properties/password/pattern'] },
    ),
    posted(
      'ajv: unexpected API key field',
      '/integrations',
      { provider: 'crm', apiKey: hex('crm', 32) },
      check({ provider: { type: 'string' } }, { additionalProperties: false }),
      { keeps: ['must NOT have additional properties', 'apiKey'] },
    ),
    posted(
      'ajv: verbose, password policy out of range',
      '/admin/policy',
      { password: { minLength: 4, history: 5 } },
      check({ password: { type: 'object', properties: { minLength: { type: 'integer', minimum: 8 } } } }, {}, verbose),
      { keeps: ['must be >= 8', '/password/minLength'] },
    ),
  ]
}

function mongooseSamples() {
  const check = (fields) => (value) => {
    const Account = new mongoose.Mongoose().model('Account', new mongoose.Schema(fields, { autoCreate: false }))
    return new Account(value).validate()
  }
  const short = join('tig', 'er9!')
  const accessToken = join('ya', '29.', alnum('google access', 70))
  const refreshToken = join('1/', '/0g', alnum('google refresh', 60))
  const apiKey = hex('integration', 32)
  const resetToken = hex('reset', 40)
  return [
    posted(
      'mongoose: password under the minimum length',
      '/signup',
      { email: 'ana@example.com', password: short },
      check({ email: String, password: { type: String, minLength: 12 } }),
      { secrets: [short], keeps: ['is shorter than the minimum allowed length', 'password'] },
    ),
    {
      name: 'mongoose: stored token set put in a string field',
      call: () => check({ google: String })({ google: { access_token: accessToken, refresh_token: refreshToken } }),
      secrets: [accessToken, refreshToken],
      keeps: ['Cast to string failed', 'google'],
    },
    {
      name: 'mongoose: reset token used as an id',
      env: appEnv,
      request: served(`/password/reset?token=${resetToken}`),
      call: () => check({ resetId: mongoose.Types.ObjectId })({ resetId: resetToken }),
      secrets: [resetToken],
      keeps: ['Cast to ObjectId failed', 'resetId'],
    },
    posted(
      'mongoose: integration key misses its format',
      '/integrations',
      { provider: 'crm', apiKey },
      check({ provider: String, apiKey: { type: String, match: /^[\da-f]{32}-us\d+$/ } }),
      { secrets: [apiKey], keeps: ['Path `apiKey` is invalid'] },
    ),
    posted(
      'mongoose: password hash not set',
      '/signup',
      { email: 'ana@example.com', password: userPassword },
      check({ email: String, passwordHash: { type: String, required: true } }),
      { keeps: ['passwordHash: Path `passwordHash` is required'] },
    ),
    posted(
      'mongoose: unknown auth provider',
      '/account/link',
      { authProvider: 'facebook' },
      check({ authProvider: { type: String, enum: ['local', 'google'] } }),
      { keeps: ['`facebook` is not a valid enum value', 'authProvider'] },
    ),
    posted(
      'mongoose: token expiry is not a date',
      '/settings/tokens',
      { tokenExpiresAt: '31/12/2027' },
      check({ tokenExpiresAt: Date }),
      { keeps: ['Cast to date failed', '31/12/2027', 'tokenExpiresAt'] },
    ),
  ]
}

function envVarSamples() {
  const get = (name) => envVar.from(process.env).get(name)
  const redisPassword = alnum('redis', 24)
  return [
    {
      name: 'env-var: connection string in the wrong variable',
      env: { ...appEnv, REDIS_MODE: join('redis://default:', redisPassword, '@cache.internal:6379') },
      call: () => get('REDIS_MODE').asEnum(['single', 'cluster']),
      keeps: ['REDIS_MODE', 'should be one of [single, cluster]'],
    },
    {
      name: 'env-var: hashing cost is not a number',
      env: { ...appEnv, PASSWORD_SALT_ROUNDS: 'ten' },
      call: () => get('PASSWORD_SALT_ROUNDS').example('12').asIntPositive(),
      keeps: ['PASSWORD_SALT_ROUNDS', 'should be a valid integer'],
    },
    {
      name: 'env-var: signing secret not set',
      env: { ...appEnv, JWT_SECRET: '' },
      call: () => get('JWT_SECRET').required().asString(),
      keeps: ['JWT_SECRET', 'is a required variable'],
    },
  ]
}

export const validatorSamples = () => [
  ...joiSamples(),
  ...valibotSamples(),
  ...ajvSamples(),
  ...mongooseSamples(),
  ...envVarSamples(),
]
