// Model and request validators: mongoose (no server), class-validator and express-validator.
import { IsEmail, IsIn, IsInt, IsUUID, Matches, MinLength, validateOrReject } from 'class-validator'
import { body, header, query, validationResult } from 'express-validator'
import mongoose from 'mongoose'
import { appEnv, browser, hex, join, keys, signedIn, text, uuid } from './values.js'

const model = (name, fields) => new mongoose.Mongoose().model(name, fields)
const validateDocument = (name, fields, data) => new (model(name, fields))(data).validate()

function validateDto(rules, data) {
  class Dto {}
  for (const [property, decorate] of Object.entries(rules)) decorate(Dto.prototype, property)
  return validateOrReject(Object.assign(new Dto(), data))
}

function served(chain, request) {
  const call = async () => {
    const search = new URL(request.url, appEnv.APP_URL).searchParams
    const req = { headers: request.headers, body: { ...request.body }, query: Object.fromEntries(search) }
    await chain.run(req)
    validationResult(req).throw()
  }
  return { request, call }
}

function mongooseSamples() {
  const signup = { email: 'tom.reyes@example.com', password: join('pepper', '42') }
  const resetToken = hex('reset', 64)
  const grant = { access_token: join('ya', '29.', text('access', 60)), expires_in: 3599 }
  const seed = text('totp', 32)
    .replace(/[0189]/g, 'q')
    .toLowerCase()
  return [
    {
      name: 'mongoose: password under the minimum length',
      request: { headers: browser, url: '/signup', body: signup },
      call: () => validateDocument('User', { email: String, password: { type: String, minLength: 12 } }, signup),
      secrets: [signup.password],
      keeps: ['User validation failed', 'shorter than the minimum allowed length'],
    },
    {
      name: 'mongoose: reset token looked up as an id',
      request: { headers: browser, url: `/reset?token=${resetToken}` },
      call: () => model('Reset', { userId: String }).findById(resetToken).exec(),
      secrets: [resetToken],
      keeps: ['Cast to ObjectId failed', '_id'],
    },
    {
      name: 'mongoose: stored grant assigned to a string field',
      call: () => validateDocument('Connection', { google: String }, { google: grant }),
      secrets: [grant.access_token],
      keeps: ['Cast to string failed', 'google'],
    },
    {
      name: 'mongoose: stored authenticator seed in lower case',
      call: () =>
        validateDocument(
          'Factor',
          { totpSecret: { type: String, match: /^[A-Z2-7]+$/ } },
          {
            totpSecret: seed,
          },
        ),
      secrets: [seed],
      keeps: ['totpSecret', 'is invalid'],
    },
    {
      name: 'mongoose: required credential fields missing',
      env: appEnv,
      call: () =>
        validateDocument(
          'Account',
          {
            passwordHash: { type: String, required: true },
            apiKey: { type: String, required: true },
          },
          {},
        ),
      keeps: ['Path `passwordHash` is required', 'Path `apiKey` is required'],
    },
    {
      name: 'mongoose: unknown token type',
      env: appEnv,
      call: () =>
        validateDocument(
          'Token',
          { tokenType: { type: String, enum: ['access', 'refresh'] } },
          {
            tokenType: 'email_verification',
          },
        ),
      keeps: ['email_verification', 'is not a valid enum value'],
    },
    {
      name: 'mongoose: slug looked up as an id',
      request: { headers: signedIn, url: '/articles/how-to-reset-your-password' },
      call: () => model('Article', { title: String }).findById('how-to-reset-your-password').exec(),
      keeps: ['Cast to ObjectId failed', 'how-to-reset-your-password'],
    },
  ]
}

function classValidatorSamples() {
  const signup = { email: 'tom.reyes@example', password: join('Orbit', '#Lemon', '#902') }
  const env = { NODE_ENV: 'prod', OPENAI_API_KEY: keys.openai, ENCRYPTION_KEY: hex('encryption', 64) }
  const card = { cardNumber: join('5425', '2334', '3010', '9903'), expiry: '2029-04', holder: 'T REYES' }
  const row = { host: 'sftp.acme.example', port: '22', username: 'exports', passphrase: join('tidal ', 'oak ', 'fern') }
  const method = { authMethod: 'magic_link', redirectTo: '/settings/security' }
  const flag = { key: 'New Checkout Flow', enabled: true }
  return [
    {
      name: 'class-validator: bad email beside a good password',
      request: { headers: browser, url: '/signup', body: signup },
      call: () => validateDto({ email: IsEmail(), password: MinLength(12) }, signup),
      secrets: [signup.password],
      keeps: ['email must be an email'],
    },
    {
      name: 'class-validator: unknown environment name',
      env,
      call: () => validateDto({ NODE_ENV: IsIn(['development', 'production']) }, env),
      secrets: [env.OPENAI_API_KEY, env.ENCRYPTION_KEY],
      keeps: ['NODE_ENV must be one of the following values'],
    },
    {
      name: 'class-validator: card expiry in the wrong format',
      request: { headers: signedIn, url: '/billing/cards', body: card },
      call: () => validateDto({ expiry: Matches(/^\d\d\/\d\d$/) }, card),
      secrets: [card.cardNumber],
      keeps: ['expiry must match'],
    },
    {
      name: 'class-validator: stored export target with a text port',
      call: () => validateDto({ port: IsInt() }, row),
      secrets: [row.passphrase],
      keeps: ['port must be an integer number', 'sftp.acme.example'],
    },
    {
      name: 'class-validator: unknown sign-in method',
      env: appEnv,
      request: { headers: signedIn, url: '/settings/login', body: method },
      call: () => validateDto({ authMethod: IsIn(['password', 'passkey', 'sso']) }, method),
      keeps: ['password, passkey, sso', 'magic_link'],
    },
    {
      name: 'class-validator: feature flag key with spaces',
      request: { headers: signedIn, url: '/flags', body: flag },
      call: () => validateDto({ key: Matches(/^[a-z-]+$/) }, flag),
      keeps: ['key must match', 'New Checkout Flow'],
    },
    {
      name: 'class-validator: refresh token missing',
      env: appEnv,
      call: () => validateDto({ refreshToken: IsUUID() }, { deviceId: uuid('device') }),
      keeps: ['refreshToken must be a UUID', uuid('device')],
    },
  ]
}

function expressValidatorSamples() {
  const password = join('liverpool', '1987')
  const apiKey = join('lk_', text('customer key', 36))
  const invite = text('invite', 43)
  const pin = join('73', '019')
  return [
    {
      name: 'express-validator: weak password',
      ...served(body('password').isStrongPassword(), { headers: browser, url: '/signup', body: { password } }),
      secrets: [password],
      keeps: ['Invalid value', 'password'],
    },
    {
      name: 'express-validator: key header in a newer format',
      ...served(header('x-api-key').isUUID().withMessage('Malformed API key'), {
        headers: { ...browser, 'x-api-key': apiKey },
        url: '/v1/orders',
      }),
      secrets: [apiKey],
      keeps: ['Malformed API key', 'x-api-key'],
    },
    {
      name: 'express-validator: invitation token is not a JWT',
      ...served(query('invite_token').isJWT(), { headers: browser, url: `/join?team=design&invite_token=${invite}` }),
      secrets: [invite],
      keeps: ['Invalid value', 'invite_token'],
    },
    {
      name: 'express-validator: PIN of the wrong length',
      ...served(body('pin').isLength({ min: 6 }).withMessage('PIN needs six digits'), {
        headers: signedIn,
        url: '/wallet/pin',
        body: { pin },
      }),
      secrets: [pin],
      keeps: ['PIN needs six digits'],
    },
    {
      name: 'express-validator: bad email at login',
      env: appEnv,
      ...served(body('email').isEmail(), { headers: browser, url: '/login', body: { email: 'tom.reyes', password } }),
      keeps: ['Invalid value', 'tom.reyes'],
    },
    {
      name: 'express-validator: authorization header missing',
      ...served(header('authorization').exists().withMessage('Bearer token required'), {
        headers: browser,
        url: '/v1/orders',
      }),
      keeps: ['Bearer token required', 'authorization'],
    },
    {
      name: 'express-validator: bad country code',
      ...served(query('code').isISO31661Alpha2(), { headers: signedIn, url: '/countries?code=Germany' }),
      keeps: ['Invalid value', 'Germany'],
    },
  ]
}

export const validatorSamples = () => [...mongooseSamples(), ...classValidatorSamples(), ...expressValidatorSamples()]
