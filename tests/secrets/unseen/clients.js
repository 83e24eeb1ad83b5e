import { request as github } from '@octokit/request'
import OpenAI from 'openai'
import { AuthorizationCode, ClientCredentials } from 'simple-oauth2'
import Stripe from 'stripe'
import superagent from 'superagent'
import { alnum, appEnv, base64, hex, join, served, userPassword, userToken } from './values.js'

async function stripeSamples(mocks) {
  const env = { ...appEnv, STRIPE_SECRET_KEY: join('sk', '_live_', alnum('stripe', 60)), STRIPE_CURRENCY: 'eur' }
  const intent = `pi_${alnum('intent', 24)}`
  const clientSecret = join(intent, '_sec', 'ret_', alnum('intent secret', 25))
  const idempotencyKey = '6f1c2a9e-4b7d-4e35-9a08-d2c5b71e3f40'
  const customer = `cus_${alnum('customer', 14)}`
  const caller = async (status, error, use) => {
    const { port } = await mocks.http(() => [status, { error }, { 'request-id': `req_${alnum('stripe request', 14)}` }])
    const options = { host: '127.0.0.1', port, protocol: 'http', maxNetworkRetries: 0, telemetry: false }
    return () => use(new Stripe(process.env.STRIPE_SECRET_KEY, options))
  }
  const invalid = (fields) => ({ type: 'invalid_request_error', ...fields })
  const charge = (stripe) => stripe.paymentIntents.create({ amount: 4200, currency: 'eur', customer, confirm: true })
  return [
    {
      name: 'stripe: card declined',
      env,
      call: await caller(
        402,
        {
          type: 'card_error',
          code: 'card_declined',
          decline_code: 'insufficient_funds',
          message: 'Your card has insufficient funds.',
          payment_intent: { id: intent, object: 'payment_intent', amount: 4200, client_secret: clientSecret },
        },
        charge,
      ),
      secrets: [clientSecret],
      keeps: ['Your card has insufficient funds', 'card_declined', intent],
    },
    {
      name: 'stripe: client secret sent in place of the id',
      env,
      request: served('/checkout/complete', { paymentIntent: clientSecret }),
      call: await caller(
        404,
        invalid({
          code: 'resource_missing',
          param: 'intent',
          message: `No such payment_intent: '${clientSecret}'`,
        }),
        (stripe) => stripe.paymentIntents.retrieve(clientSecret),
      ),
      secrets: [clientSecret],
      keeps: ['No such payment_intent', 'resource_missing'],
    },
    {
      name: 'stripe: unknown customer',
      env,
      request: served('/checkout', { customer }),
      call: await caller(
        400,
        invalid({
          code: 'resource_missing',
          param: 'customer',
          message: `No such customer: '${customer}'`,
        }),
        charge,
      ),
      keeps: ['No such customer', customer, 'resource_missing'],
    },
    {
      name: 'stripe: idempotency key reused',
      env,
      call: await caller(
        400,
        {
          type: 'idempotency_error',
          message:
            'Keys for idempotent requests can only be used with the same parameters they were first used with. ' +
            `Try using a key other than '${idempotencyKey}' if you meant to execute a different request.`,
        },
        (stripe) => stripe.paymentIntents.create({ amount: 4300, currency: 'eur' }, { idempotencyKey }),
      ),
      keeps: ['idempotency_error', idempotencyKey],
    },
    {
      name: 'stripe: webhook lacks its signature',
      env: { ...env, STRIPE_WEBHOOK_SECRET: join('wh', 'sec_', alnum('stripe webhook', 32)) },
      call: () => Stripe.webhooks.constructEvent('{"id":"evt_1"}', undefined, process.env.STRIPE_WEBHOOK_SECRET),
      keeps: ['No stripe-signature header value was provided'],
    },
    {
      name: 'stripe: publishable key used on the server',
      env: { ...env, STRIPE_SECRET_KEY: join('pk', '_live_', alnum('publishable', 60)) },
      call: await caller(
        403,
        invalid({
          code: 'secret_key_required',
          message:
            'This API call cannot be made with a publishable API key. Please use a secret API key. ' +
            'You can find a list of your API keys at https://dashboard.stripe.com/account/apikeys.',
        }),
        charge,
      ),
      keeps: ['secret_key_required', 'Please use a secret API key'],
    },
  ]
}

async function githubSamples(mocks) {
  const token = join('gh', 'p_', alnum('github', 36))
  const env = { ...appEnv, GITHUB_TOKEN: token, GITHUB_OWNER: 'acme', GITHUB_REPO: 'shop' }
  const caller = async (status, body, route, parameters) => {
    const { url } = await mocks.http(() => [
      status,
      { ...body, documentation_url: 'https://docs.github.com/rest' },
      {
        'x-github-request-id': 'C4A2:3B1F:8D21E4:91A7C0:68F0A1B2',
        'x-oauth-scopes': 'repo, read:org',
        'x-ratelimit-remaining': '4987',
      },
    ])
    return () =>
      github(route, {
        baseUrl: url,
        headers: { authorization: `token ${process.env.GITHUB_TOKEN}` },
        ...parameters,
      })
  }
  const hookSecret = hex('hook', 40)
  const importPassword = join('Cedar', '!', alnum('import', 8))
  const oauthToken = join('gh', 'o_', alnum('github user', 36))
  const sha = hex('commit', 40)
  return [
    {
      name: 'octokit: webhook already exists',
      env: { ...env, GITHUB_WEBHOOK_SECRET: hookSecret },
      call: await caller(
        422,
        {
          message: 'Validation Failed',
          errors: [{ resource: 'Hook', code: 'custom', message: 'Hook already exists on this repository' }],
        },
        'POST /repos/acme/shop/hooks',
        { config: { url: 'https://shop.example.com/hooks', secret: hookSecret } },
      ),
      secrets: [hookSecret],
      keeps: ['Hook already exists on this repository'],
    },
    {
      name: 'octokit: stored user token was revoked',
      env,
      call: await caller(404, { message: 'Not Found' }, 'POST /applications/shop/token', { access_token: oauthToken }),
      secrets: [oauthToken],
      keeps: ['Not Found', '/applications/shop/token'],
    },
    {
      name: 'octokit: import with the password of a user',
      env,
      request: served('/imports', { source: 'https://svn.example.com/shop', login: 'ana', password: importPassword }),
      call: await caller(404, { message: 'Not Found' }, 'PUT /repos/acme/shop/import', {
        vcs_url: 'https://svn.example.com/shop',
        vcs_username: 'ana',
        vcs_password: importPassword,
      }),
      secrets: [importPassword],
      keeps: ['Not Found', '/repos/acme/shop/import'],
    },
    {
      name: 'octokit: bad credentials',
      env,
      call: await caller(401, { message: 'Bad credentials' }, 'GET /repos/acme/shop/actions/secrets/public-key'),
      keeps: ['Bad credentials', '/actions/secrets/public-key'],
    },
    {
      name: 'octokit: token lacks a permission',
      env,
      request: served('/admin/deploy-keys?page=2'),
      call: await caller(
        403,
        { message: 'Resource not accessible by personal access token' },
        'GET /repos/acme/shop/keys',
        { page: 2 },
      ),
      keeps: ['Resource not accessible by personal access token', '/repos/acme/shop/keys?page=2'],
    },
    {
      name: 'octokit: unknown commit',
      env,
      call: await caller(422, { message: `No commit found for SHA: ${sha}` }, `GET /repos/acme/shop/commits/${sha}`),
      keeps: [`No commit found for SHA: ${sha}`],
    },
  ]
}

async function openaiSamples(mocks) {
  const key = join('sk', '-proj-', alnum('openai', 72))
  const env = { ...appEnv, OPENAI_API_KEY: key, OPENAI_MODEL: 'gpt-4o-mini', OPENAI_MAX_TOKENS: '20000' }
  const caller = async (status, error, { apiKey, headers } = {}) => {
    const { url } = await mocks.http(() => [
      status,
      { error },
      { 'x-request-id': `req_${hex('openai request', 32)}`, ...headers },
    ])
    return () =>
      new OpenAI({
        baseURL: `${url}/v1`,
        apiKey: apiKey ?? process.env.OPENAI_API_KEY,
        maxRetries: 0,
      }).chat.completions.create({
        model: 'gpt-4o-mini',
        messages: [{ role: 'user', content: 'Describe this kettle' }],
      })
  }
  const gatewayKey = alnum('gateway', 32)
  const refused = {
    type: 'auth_error',
    code: '401',
    message: `Authentication Error, LiteLLM Virtual Key expected. Received=${gatewayKey}, expected to start with 'sk-'.`,
  }
  const halves = [key.slice(0, 44), key.slice(44)]
  return [
    {
      name: 'openai: gateway quotes the key',
      env: { ...env, OPENAI_API_KEY: gatewayKey },
      call: await caller(401, refused),
      secrets: [gatewayKey],
      keeps: ['Virtual Key expected', 'auth_error'],
    },
    {
      name: 'openai: gateway quotes the stored key of a tenant',
      call: await caller(401, refused, { apiKey: gatewayKey }),
      secrets: [gatewayKey],
      keeps: ['Virtual Key expected', 'auth_error'],
    },
    {
      name: 'openai: key pasted with a line break',
      env: { ...env, OPENAI_API_KEY: halves.join('\n') },
      call: await caller(401, { message: 'Incorrect API key provided' }),
      secrets: halves,
      keeps: ['invalid header value'],
    },
    {
      name: 'openai: too many tokens asked for',
      env,
      call: await caller(400, {
        type: 'invalid_request_error',
        code: 'invalid_value',
        param: 'max_tokens',
        message:
          'max_tokens is too large: 20000. This model supports at most 16384 completion tokens, ' +
          'whereas you provided 20000.',
      }),
      keeps: ['max_tokens is too large: 20000', 'at most 16384 completion tokens'],
    },
    {
      name: 'openai: token rate limit',
      env,
      request: served('/products/311/describe'),
      call: await caller(
        429,
        {
          type: 'tokens',
          code: 'rate_limit_exceeded',
          param: null,
          message:
            'Rate limit reached for gpt-4o-mini on tokens per min (TPM): Limit 200000, Used 199420, Requested 912.',
        },
        { headers: { 'x-ratelimit-remaining-tokens': '580', 'x-ratelimit-reset-tokens': '59.8s' } },
      ),
      keeps: ['rate_limit_exceeded', 'gpt-4o-mini on tokens per min (TPM): Limit 200000'],
    },
  ]
}

async function oauthSamples(mocks) {
  const secret = alnum('oauth client', 48)
  const env = { ...appEnv, OAUTH_CLIENT_ID: 'shop-web', OAUTH_CLIENT_SECRET: secret, OAUTH_TOKEN_PATH: '/oauth/token' }
  const basic = base64(`shop-web:${secret}`)
  const config = (url) => ({
    client: { id: process.env.OAUTH_CLIENT_ID, secret: process.env.OAUTH_CLIENT_SECRET },
    auth: { tokenHost: url, tokenPath: process.env.OAUTH_TOKEN_PATH },
  })
  const refreshToken = hex('refresh', 48)
  const wrongClient = await mocks.http(() => [
    401,
    { error: 'invalid_client', error_description: 'Client authentication failed' },
  ])
  // The wording of Spring Security OAuth.
  const wrongGrant = await mocks.http(({ body }) => [
    400,
    {
      error: 'invalid_grant',
      error_description: `Invalid refresh token: ${new URLSearchParams(body).get('refresh_token')}`,
    },
  ])
  return [
    {
      name: 'simple-oauth2: client refused',
      env,
      call: () => new ClientCredentials(config(wrongClient.url)).getToken({ scope: 'orders:read' }),
      secrets: [basic],
      keeps: ['401 Unauthorized', 'invalid_client'],
    },
    {
      name: 'simple-oauth2: token host lacks its scheme',
      env,
      call: () => new ClientCredentials(config('login.example.com')),
      secrets: [secret],
      keeps: ['auth.tokenHost', 'must be a valid uri'],
    },
    {
      name: 'simple-oauth2: stored refresh token refused',
      env,
      call: () => new AuthorizationCode(config(wrongGrant.url)).createToken({ refresh_token: refreshToken }).refresh(),
      secrets: [refreshToken, basic],
      keeps: ['400 Bad Request', 'invalid_grant'],
    },
  ]
}

async function superagentSamples(mocks) {
  const key = hex('maps', 32)
  const password = join('R0wan', '&Tide', '=3')
  const upstreamSession = alnum('upstream session', 32)
  const base = async (...reply) => (await mocks.http(() => reply)).url
  const quota = await base(429, { message: 'Daily quota exceeded' })
  const forbidden = await base(403, { error: 'insufficient_scope' })
  const search = await base(404, { error: { type: 'index_not_found_exception', reason: 'no such index [products]' } })
  const billing = await base(
    500,
    { message: 'Ledger is locked' },
    { 'set-cookie': `JSESSIONID=${upstreamSession}; Path=/; HttpOnly` },
  )
  const anonymous = await base(
    401,
    { error: 'missing_token', message: 'Bearer token required' },
    { 'www-authenticate': 'Bearer realm="inventory"' },
  )
  const login = await base(423, { error: 'account_locked' })
  const dropped = await mocks.http(() => undefined)
  return [
    {
      name: 'superagent: key in the query',
      env: { ...appEnv, GEOCODER_KEY: key },
      call: () => superagent.get(`${quota}/v1/geocode`).query({ q: 'Leeds', key: process.env.GEOCODER_KEY }),
      secrets: [key],
      keeps: ['Too Many Requests', 'Daily quota exceeded'],
    },
    {
      name: 'superagent: forwarded bearer token lacks a scope',
      request: { url: '/api/stock', headers: { authorization: `Bearer ${userToken}` } },
      call: () => superagent.get(`${forbidden}/stock`).auth(userToken, { type: 'bearer' }),
      secrets: [userToken],
      keeps: ['Forbidden', 'insufficient_scope'],
    },
    {
      name: 'superagent: basic authentication to a search server',
      env: { ...appEnv, SEARCH_USER: 'shop', SEARCH_PASSWORD: password },
      call: () => superagent.get(`${search}/products/_search`).auth('shop', process.env.SEARCH_PASSWORD),
      secrets: [base64(`shop:${password}`)],
      keeps: ['Not Found', 'no such index [products]'],
    },
    {
      name: 'superagent: failed response sets a session cookie',
      call: () => superagent.post(`${billing}/invoices`).send({ order: 20931 }),
      secrets: [upstreamSession],
      keeps: ['Internal Server Error', 'Ledger is locked'],
    },
    {
      name: 'superagent: login passed on to an identity service',
      env: appEnv,
      request: served('/login', { email: 'ana@example.com', password: userPassword }),
      call: () => superagent.post(`${login}/sessions`).send({ username: 'ana@example.com', password: userPassword }),
      secrets: [userPassword],
      keeps: ['Locked', 'account_locked'],
    },
    {
      name: 'superagent: no token sent',
      env: appEnv,
      request: served('/api/stock'),
      call: () => superagent.get(`${anonymous}/stock`).query({ sku: 'KT-311', sortKey: 'updated_at' }),
      keeps: ['Unauthorized', 'Bearer token required', 'missing_token'],
    },
    {
      name: 'superagent: connection dropped',
      env: { ...appEnv, GEOCODER_KEY: key },
      call: () => superagent.get(`${dropped.url}/v1/geocode`).set('x-api-key', process.env.GEOCODER_KEY),
      keeps: ['socket hang up', 'ECONNRESET'],
    },
  ]
}

export const clientSamples = async (mocks) => [
  ...(await stripeSamples(mocks)),
  ...(await githubSamples(mocks)),
  ...(await openaiSamples(mocks)),
  ...(await oauthSamples(mocks)),
  ...(await superagentSamples(mocks)),
]
