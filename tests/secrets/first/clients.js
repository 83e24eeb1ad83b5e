import { request } from '@octokit/request'
import Stripe from 'stripe'
import twilio from 'twilio'
import { dropConnection, host, json } from './mocks.js'
import { alnum, appEnv, base64, hex, join, signedIn } from './values.js'

const stripeEnv = { ...appEnv, STRIPE_SECRET_KEY: join('sk', '_live_', alnum('stripe', 99)) }
const twilioEnv = { ...appEnv, TWILIO_ACCOUNT_SID: join('AC', hex('sid', 32)), TWILIO_AUTH_TOKEN: hex('twilio', 32) }
const githubEnv = { ...appEnv, GITHUB_TOKEN: join('gh', 'p_', alnum('github', 36)) }
const repo = { owner: 'acme', repo: 'storefront' }
const sms = (client) => client.messages.create({ from: '+15005550006', to: '+15005550001', body: 'Order shipped' })

async function stripe(mocks, status, error, use) {
  const port = await mocks.http(json(status, { error }, { 'request-id': 'req_Hq2xLw8TnVb4Kd' }))
  const options = { host, port, protocol: 'http', maxNetworkRetries: 0, telemetry: false }
  return () => use(new Stripe(process.env.STRIPE_SECRET_KEY, options))
}

async function twilioCall(mocks, answer, use, account) {
  const port = await mocks.http(answer)
  return () => {
    const { sid, token } = account ?? { sid: process.env.TWILIO_ACCOUNT_SID, token: process.env.TWILIO_AUTH_TOKEN }
    const client = twilio(sid, token, { autoRetry: false })
    client.api.baseUrl = `http://${host}:${port}`
    return use(client)
  }
}

const twilioError = (status, code, message) =>
  json(status, { code, message, more_info: `https://www.twilio.com/docs/errors/${code}`, status })

async function github(mocks, answer, route, parameters) {
  const port = await mocks.http(answer)
  return () =>
    request(route, {
      baseUrl: `http://${host}:${port}`,
      headers: process.env.GITHUB_TOKEN ? { authorization: `token ${process.env.GITHUB_TOKEN}` } : {},
      ...parameters,
    })
}

const githubError = (status, message, errors, headers) =>
  json(
    status,
    { message, errors, documentation_url: 'https://docs.github.com/rest', status: String(status) },
    { 'x-github-request-id': 'C6A4:3B1F:1A2B3C4:1B2C3D4:68F0A1B2', ...headers },
  )

export async function clientsWithSecret(mocks) {
  const intent = (prefix, object) => {
    const id = `${prefix}_${alnum(object, 24)}`
    return { id, object, client_secret: join(id, '_sec', 'ret_', alnum(id, 25)), status: 'requires_payment_method' }
  }
  const payment = intent('pi', 'payment_intent')
  const setup = intent('seti', 'setup_intent')
  const event = { id: 'evt_1NG8Du2eZvKYlo2C', type: 'payment_intent.payment_failed', data: { object: payment } }
  const eventSignature = `t=1760000000,v1=${hex('event', 64)}`
  const subaccount = { sid: join('AC', hex('sub-sid', 32)), token: hex('sub-token', 32) }
  const hookSecret = hex('hook', 40)
  const clientSecret = hex('oauth', 40)
  const code = hex('code', 20)
  const userToken = join('gh', 'o_', alnum('user', 36))
  const installationToken = join('gh', 's_', alnum('installation', 36))
  const deployPassword = alnum('deploy', 22)
  return [
    {
      name: 'stripe: declined payment carries its client secret',
      env: stripeEnv,
      call: await stripe(
        mocks,
        402,
        {
          type: 'card_error',
          code: 'card_declined',
          decline_code: 'insufficient_funds',
          message: 'Your card has insufficient funds.',
          payment_intent: payment,
        },
        (client) => client.paymentIntents.confirm(payment.id),
      ),
      secrets: [payment.client_secret],
      keeps: ['Your card has insufficient funds', 'card_declined', 'req_Hq2xLw8TnVb4Kd'],
    },
    {
      name: 'stripe: client secret sent in place of an id',
      env: stripeEnv,
      request: signedIn('/billing/confirm', { setupIntent: setup.client_secret }),
      call: await stripe(
        mocks,
        404,
        {
          type: 'invalid_request_error',
          code: 'resource_missing',
          message: `No such setupintent: '${setup.client_secret}'`,
          param: 'intent',
        },
        (client) => client.setupIntents.retrieve(setup.client_secret),
      ),
      secrets: [setup.client_secret],
      keeps: ['No such setupintent', 'resource_missing'],
    },
    {
      name: 'stripe: webhook body was parsed before the signature check',
      env: { ...stripeEnv, STRIPE_WEBHOOK_SECRET: join('wh', 'sec_', alnum('endpoint', 32)) },
      request: { url: '/hooks/stripe', headers: { 'stripe-signature': eventSignature }, body: event },
      call: () =>
        Stripe.webhooks.constructEvent(JSON.stringify(event), eventSignature, process.env.STRIPE_WEBHOOK_SECRET),
      secrets: [payment.client_secret],
      keeps: ['No signatures found matching the expected signature', 'payment_intent.payment_failed'],
    },
    {
      name: 'twilio: connection drops',
      env: twilioEnv,
      call: await twilioCall(mocks, dropConnection, sms),
      secrets: [base64(`${twilioEnv.TWILIO_ACCOUNT_SID}:${twilioEnv.TWILIO_AUTH_TOKEN}`)],
      keeps: ['socket hang up', 'ECONNRESET'],
    },
    {
      name: 'twilio: connection drops for a stored subaccount',
      call: await twilioCall(mocks, dropConnection, sms, subaccount),
      secrets: [base64(`${subaccount.sid}:${subaccount.token}`)],
      keeps: ['socket hang up', 'Messages.json'],
    },
    {
      name: 'octokit: webhook exists already',
      env: { ...githubEnv, GITHUB_WEBHOOK_SECRET: hookSecret },
      call: await github(
        mocks,
        githubError(422, 'Validation Failed', [
          { resource: 'Hook', code: 'custom', message: 'Hook already exists on this repository' },
        ]),
        'POST /repos/{owner}/{repo}/hooks',
        { ...repo, config: { url: 'https://shop.example/hooks/github', secret: hookSecret } },
      ),
      secrets: [hookSecret],
      keeps: ['Hook already exists on this repository', '/repos/acme/storefront/hooks'],
    },
    {
      name: 'octokit: code exchange meets an outage',
      env: { ...appEnv, GITHUB_CLIENT_SECRET: clientSecret },
      request: { url: `/auth/github/callback?code=${code}` },
      call: await github(mocks, githubError(503, 'Service Unavailable'), 'POST /login/oauth/access_token', {
        client_id: 'Ov23liStorefront0001',
        client_secret: clientSecret,
        code,
      }),
      secrets: [clientSecret, code],
      keeps: ['Service Unavailable', '/login/oauth/access_token'],
    },
    {
      name: 'octokit: stored user token is unknown',
      call: await github(mocks, githubError(404, 'Not Found'), 'POST /applications/{client_id}/token', {
        client_id: 'Ov23liStorefront0001',
        access_token: userToken,
      }),
      secrets: [userToken],
      keeps: ['Not Found', '/applications/Ov23liStorefront0001/token'],
    },
    {
      name: 'octokit: forwarded token has no scheme',
      request: { url: '/repos', headers: { 'x-github-token': installationToken } },
      call: await github(mocks, githubError(401, 'Requires authentication'), 'GET /installation/repositories', {
        headers: { authorization: installationToken },
      }),
      secrets: [installationToken],
      keeps: ['Requires authentication', '/installation/repositories'],
    },
    {
      name: 'octokit: workflow input holds a stored password',
      env: githubEnv,
      call: await github(
        mocks,
        githubError(422, 'No ref found for: release'),
        'POST /repos/{owner}/{repo}/actions/workflows/deploy.yml/dispatches',
        { ...repo, ref: 'release', inputs: { tenant: 'northwind', db_password: deployPassword } },
      ),
      secrets: [deployPassword],
      keeps: ['No ref found for: release', 'northwind'],
    },
  ]
}

export async function clientsWithoutSecret(mocks) {
  const invalid = { type: 'invalid_request_error' }
  const idempotencyKey = '7c9e6679-7425-40de-944b-e07fc1f90ae7'
  const customer = 'cus_NffrFeUfNV2Hib'
  const sha = hex('blob', 40)
  const charge = signedIn('/checkout', { amount: 4200, currency: 'eur' })
  return [
    {
      name: 'stripe: no such customer',
      env: stripeEnv,
      request: signedIn(`/customers/${customer}`),
      call: await stripe(
        mocks,
        404,
        {
          ...invalid,
          code: 'resource_missing',
          message:
            `No such customer: '${customer}'; a similar object exists in test mode, ` +
            'but a live mode key was used to make this request.',
          param: 'id',
        },
        (client) => client.customers.retrieve(customer),
      ),
      keeps: [customer, 'a live mode key was used', 'resource_missing'],
    },
    {
      name: 'stripe: idempotency key is reused',
      env: stripeEnv,
      request: { ...charge, headers: { ...charge.headers, 'idempotency-key': idempotencyKey } },
      call: await stripe(
        mocks,
        400,
        {
          type: 'idempotency_error',
          message:
            'Keys for idempotent requests can only be used with the same parameters they were first used with. ' +
            `Try using a key other than '${idempotencyKey}' if you meant to execute a different request.`,
        },
        (client) => client.paymentIntents.create(charge.body, { idempotencyKey }),
      ),
      keeps: ['idempotency_error', idempotencyKey],
    },
    {
      name: 'stripe: proxy strips the API key',
      env: stripeEnv,
      call: await stripe(
        mocks,
        401,
        {
          ...invalid,
          message:
            'You did not provide an API key. You need to provide your API key in the Authorization header, ' +
            "using Bearer auth (e.g. 'Authorization: Bearer YOUR_SECRET_KEY').",
        },
        (client) => client.balance.retrieve(),
      ),
      keeps: ['You did not provide an API key', 'using Bearer auth'],
    },
    {
      name: 'stripe: wrong security code',
      env: stripeEnv,
      request: charge,
      call: await stripe(
        mocks,
        402,
        {
          type: 'card_error',
          code: 'incorrect_cvc',
          message: "Your card's security code is incorrect.",
          param: 'cvc',
          charge: 'ch_3MmlLrLkdIwHu7ix0snN0B15',
        },
        (client) => client.charges.create({ ...charge.body, customer }),
      ),
      keeps: ['security code is incorrect', 'incorrect_cvc', 'ch_3MmlLrLkdIwHu7ix0snN0B15'],
    },
    {
      name: 'twilio: auth token is refused',
      env: twilioEnv,
      call: await twilioCall(mocks, twilioError(401, 20003, 'Authentication Error - invalid username'), sms),
      keeps: ['Authentication Error - invalid username', '20003'],
    },
    {
      name: 'twilio: region is not enabled',
      env: twilioEnv,
      request: signedIn('/account/two-factor', { channel: 'sms' }),
      call: await twilioCall(
        mocks,
        twilioError(
          400,
          21408,
          "Permission to send an SMS has not been enabled for the region indicated by the 'To' number",
        ),
        sms,
      ),
      keeps: ['Permission to send an SMS has not been enabled', 'https://www.twilio.com/docs/errors/21408'],
    },
    {
      name: 'twilio: API key given as the account',
      call: await twilioCall(mocks, dropConnection, sms, { sid: join('SK', hex('key', 32)), token: hex('pair', 32) }),
      keeps: ['accountSid must start with AC', 'indicates an API Key'],
    },
    {
      name: 'octokit: token lacks a permission',
      env: githubEnv,
      call: await github(
        mocks,
        githubError(403, 'Resource not accessible by personal access token', undefined, {
          'x-accepted-github-permissions': 'secrets=read',
          'github-authentication-token-expiration': '2026-03-01 00:00:00 UTC',
        }),
        'GET /repos/{owner}/{repo}/actions/secrets/public-key',
        repo,
      ),
      keeps: ['Resource not accessible by personal access token', 'secrets=read', '/actions/secrets/public-key'],
    },
    {
      name: 'octokit: file has changed',
      env: githubEnv,
      call: await github(
        mocks,
        githubError(409, `docs/auth.md does not match ${sha}`),
        'PUT /repos/{owner}/{repo}/contents/docs/auth.md',
        { ...repo, sha, message: 'Describe the password reset flow', content: base64('# Signing in\n') },
      ),
      keeps: [`docs/auth.md does not match ${sha}`, 'Describe the password reset flow'],
    },
  ]
}
