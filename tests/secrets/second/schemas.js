// Schema libraries: zod, joi and yup.
import Joi from 'joi'
import * as yup from 'yup'
import { z } from 'zod'
import { address, appEnv, browser, hex, join, keys, login, signedIn, text } from './values.js'

const email = 'maria.okafor@example.com'

function zodSamples() {
  const password = join('sunflower', 'meadow')
  const partners = [text('partner one', 32), text('partner two', 32)]
  const partnerEnv = { ...appEnv, PARTNER_API_KEYS: JSON.stringify({ [partners[0]]: 'read', [partners[1]]: 'owner' }) }
  const signup = { email, password }
  const short = { email, password: join('Tr1', 'cky!') }
  const grant = { grant_type: 'password', username: email, password }
  const settings = { theme: 'dark', apiKeyName: 'ci-deploy', tokenExpiry: 30 }
  return [
    {
      name: 'zod: database address with the wrong scheme, input reported',
      env: appEnv,
      call: () => z.object({ DATABASE_URL: z.url({ protocol: /^mysql$/ }) }).parse(appEnv, { reportInput: true }),
      secrets: [keys.database],
      keeps: ['DATABASE_URL', 'invalid_format'],
    },
    {
      name: 'zod: sign-up password without a digit, input reported',
      request: { headers: browser, url: '/signup', body: signup },
      call: () =>
        z.object({ password: z.string().regex(/\d/, 'Must contain a digit') }).parse(signup, { reportInput: true }),
      secrets: [password],
      keeps: ['Must contain a digit', 'password'],
    },
    {
      name: 'zod: unknown role in a map of partner keys',
      env: partnerEnv,
      call: () => z.record(z.string(), z.enum(['read', 'write'])).parse(JSON.parse(partnerEnv.PARTNER_API_KEYS)),
      secrets: [partners[1]],
      keeps: ['invalid_value', 'Invalid option'],
    },
    {
      name: 'zod: secrets missing from the environment',
      env: appEnv,
      call: () => z.object({ JWT_SECRET: z.string(), STRIPE_SECRET_KEY: z.string() }).parse(appEnv),
      keeps: ['JWT_SECRET', 'STRIPE_SECRET_KEY', 'expected string, received undefined'],
    },
    {
      name: 'zod: password too short',
      env: appEnv,
      request: { headers: browser, url: '/signup', body: short },
      call: () => z.object({ email: z.email(), password: z.string().min(12) }).parse(short),
      keeps: ['too_small', 'password'],
    },
    {
      name: 'zod: unsupported grant type',
      request: { headers: browser, url: '/oauth/token', body: grant },
      call: () => z.object({ grant_type: z.enum(['authorization_code', 'refresh_token']) }).parse(grant),
      keeps: ['grant_type', 'authorization_code', 'refresh_token'],
    },
    {
      name: 'zod: unknown settings',
      request: { headers: signedIn, url: '/settings', body: settings },
      call: () => z.strictObject({ theme: z.string() }).parse(settings, { reportInput: true }),
      keeps: ['unrecognized_keys', 'apiKeyName', 'tokenExpiry'],
    },
  ]
}

function joiSamples() {
  const change = { currentPassword: join('Autumn', '2023', '!'), newPassword: join('blue heron ', 'at dawn') }
  const env = { ...appEnv, PORT: 'tcp://10.0.4.12:3000', MAILER_PASS: keys.smtp }
  const row = { provider: 'zendesk', subdomain: 'acme support', apiToken: text('zendesk', 40) }
  const policy = { passwordMinLength: 4, requireMfa: true, tokenLifetime: '15m' }
  const page = { sortKey: 'lastLoginAt', limit: '500' }
  return [
    {
      name: 'joi: new password fails a pattern',
      request: { headers: signedIn, url: '/account/password', body: change },
      call: () =>
        Joi.object({ currentPassword: Joi.string(), newPassword: Joi.string().pattern(/[A-Z]/) }).validateAsync(change),
      secrets: Object.values(change),
      keeps: ['newPassword', 'fails to match the required pattern'],
    },
    {
      name: 'joi: bad port in the environment',
      env,
      call: () => Joi.attempt(env, Joi.object({ PORT: Joi.number().port() }).unknown()),
      secrets: [keys.database, keys.session, keys.smtp],
      keeps: ['PORT', 'must be a number'],
    },
    {
      name: 'joi: tenant header missing',
      request: { headers: signedIn, url: '/projects' },
      call: () => Joi.object({ 'x-tenant-id': Joi.string().required() }).unknown().validateAsync(signedIn),
      secrets: [login.bearer, login.cookie],
      keeps: ['x-tenant-id', 'is required'],
    },
    {
      name: 'joi: stored integration with a bad subdomain',
      call: () => Joi.assert(row, Joi.object({ subdomain: Joi.string().hostname() }).unknown()),
      secrets: [row.apiToken],
      keeps: ['subdomain', 'must be a valid hostname'],
    },
    {
      name: 'joi: password policy out of range',
      env: appEnv,
      request: { headers: signedIn, url: '/admin/policy', body: policy },
      call: () =>
        Joi.object({ passwordMinLength: Joi.number().min(8) })
          .unknown()
          .validateAsync(policy),
      keeps: ['passwordMinLength', 'must be greater than or equal to 8', '15m'],
    },
    {
      name: 'joi: neither password nor token given',
      request: { headers: browser, url: '/login', body: { username: 'mokafor' } },
      call: () =>
        Joi.object({ username: Joi.string(), password: Joi.string(), accessToken: Joi.string() })
          .xor('password', 'accessToken')
          .validateAsync({ username: 'mokafor' }),
      keeps: ['must contain at least one of [password, accessToken]', 'object.missing'],
    },
    {
      name: 'joi: unsupported signing algorithm',
      env: { ...appEnv, JWT_ALGORITHM: 'HS512', JWT_KEY_ID: 'signing-2026-03' },
      call: () =>
        Joi.object({ algorithm: Joi.valid('RS256', 'ES256'), keyId: Joi.string() }).validateAsync({
          algorithm: 'HS512',
          keyId: 'signing-2026-03',
        }),
      keeps: ['must be one of [RS256, ES256]', 'HS512', 'signing-2026-03'],
    },
    {
      name: 'joi: page size too large',
      env: appEnv,
      request: { headers: signedIn, url: '/users?sortKey=lastLoginAt&limit=500' },
      call: () => Joi.attempt(page, Joi.object({ sortKey: Joi.string(), limit: Joi.number().max(100) })),
      keeps: ['must be less than or equal to 100', 'lastLoginAt'],
    },
  ]
}

function yupSamples() {
  const reset = { password: join('Gr33n', '&Valley', '77'), confirmation: join('Gr33n', '&Valey', '77') }
  const redis = hex('redis', 32)
  const env = { ...appEnv, REDIS_URL: address('rediss', 'default', redis, 'cache.larkspur.example:6380') }
  const code = join('482', ' ', '913')
  const hookPart = text('slack hook', 24)
  const row = { channel: 'alerts', target: join('https://hooks.', 'slack.com/services/', 'T04K2QX/B06M8RW/', hookPart) }
  const newKey = { name: 'Reporting key', scope: 'tokens:admin', expiresInDays: 90 }
  const blank = { email, password: '' }
  return [
    {
      name: 'yup: password confirmation differs',
      request: { headers: browser, url: '/reset', body: reset },
      call: () =>
        yup
          .object({
            password: yup.string().required(),
            confirmation: yup.string().oneOf([yup.ref('password')], 'Passwords must match'),
          })
          .validate(reset, { abortEarly: false }),
      secrets: Object.values(reset),
      keeps: ['Passwords must match', 'confirmation'],
    },
    {
      name: 'yup: cache address is not a web address',
      env,
      call: () => yup.string().url().label('REDIS_URL').validate(env.REDIS_URL),
      secrets: [redis],
      keeps: ['REDIS_URL must be a valid URL'],
    },
    {
      name: 'yup: one-time code typed with a space',
      request: { headers: browser, url: '/login/mfa', body: { otp: code } },
      call: () => yup.object({ otp: yup.string().length(6) }).validate({ otp: code }),
      secrets: [code],
      keeps: ['otp must be exactly 6 characters'],
    },
    {
      name: 'yup: stored alert channel without an owner',
      call: () => yup.object({ target: yup.string().url(), ownerId: yup.number().required() }).validate(row),
      secrets: [hookPart],
      keeps: ['ownerId is a required field'],
    },
    {
      name: 'yup: unknown scope for a new key',
      env: appEnv,
      request: { headers: signedIn, url: '/api-keys', body: newKey },
      call: () => yup.object({ scope: yup.string().oneOf(['tokens:read', 'tokens:write']) }).validate(newKey),
      keeps: ['tokens:read, tokens:write', 'tokens:admin'],
    },
    {
      name: 'yup: password left empty',
      request: { headers: browser, url: '/login', body: blank },
      call: () => yup.object({ password: yup.string().required() }).validate(blank, { abortEarly: false }),
      keeps: ['password is a required field'],
    },
    {
      name: 'yup: token lifetime is not a number',
      env: { ...appEnv, ACCESS_TOKEN_EXPIRES_IN: '15 minutes' },
      call: () => yup.number().label('ACCESS_TOKEN_EXPIRES_IN').validate('15 minutes'),
      keeps: ['ACCESS_TOKEN_EXPIRES_IN must be a', '15 minutes'],
    },
  ]
}

export const schemaSamples = () => [...zodSamples(), ...joiSamples(), ...yupSamples()]
