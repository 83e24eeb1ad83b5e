// API clients: stripe, @slack/web-api and openai.
import { WebClient } from '@slack/web-api'
import OpenAI from 'openai'
import Stripe from 'stripe'
import { json } from './mocks.js'
import { appEnv, hex, join, keys, signedIn, text, uuid } from './values.js'

async function stripeSamples(mocks) {
  const env = { ...appEnv, STRIPE_SECRET_KEY: keys.stripe, STRIPE_WEBHOOK_SECRET: keys.stripeWebhook }
  async function refused(status, error, use) {
    const port = await mocks.http(json(status, { error }, { 'request-id': 'req_Zk4TnB8wq1LcXe' }))
    const options = { host: '127.0.0.1', port, protocol: 'http', maxNetworkRetries: 0, telemetry: false }
    return () => use(new Stripe(keys.stripe, options))
  }
  const id = join('pi_3', text('intent', 23))
  const clientSecret = join(id, '_sec', 'ret_', text('client secret', 25))
  const intent = { id, object: 'payment_intent', amount: 4900, currency: 'eur', client_secret: clientSecret }
  const payload = JSON.stringify({ type: 'payment_intent.created', data: { object: intent } }, null, 2)
  const signature = `t=1772442847,v1=${hex('signature', 64)}`
  const customer = join('cus_', text('customer', 14))
  const idempotencyKey = uuid('idempotency')
  return [
    {
      name: 'stripe: card declined',
      env,
      call: await refused(
        402,
        {
          type: 'card_error',
          code: 'card_declined',
          decline_code: 'insufficient_funds',
          message: 'Your card has insufficient funds.',
          payment_intent: intent,
        },
        (stripe) => stripe.paymentIntents.confirm(id),
      ),
      secrets: [clientSecret],
      keeps: ['card_declined', 'insufficient_funds', 'req_Zk4TnB8wq1LcXe'],
    },
    {
      name: 'stripe: webhook signature does not match',
      env,
      request: { headers: { 'stripe-signature': signature }, url: '/webhooks/stripe' },
      call: () => Stripe.webhooks.constructEvent(payload, signature, keys.stripeWebhook),
      secrets: [clientSecret],
      keeps: ['No signatures found matching the expected signature', 'payment_intent.created'],
    },
    {
      name: 'stripe: unknown customer',
      env,
      request: { headers: signedIn, url: `/billing?customer=${customer}` },
      call: await refused(
        404,
        {
          type: 'invalid_request_error',
          code: 'resource_missing',
          param: 'id',
          message: `No such customer: '${customer}'`,
        },
        (stripe) => stripe.customers.retrieve(customer),
      ),
      keeps: ['resource_missing', customer],
    },
    {
      name: 'stripe: card token used twice',
      env,
      call: await refused(
        400,
        {
          type: 'invalid_request_error',
          code: 'token_already_used',
          message: 'You cannot use a Stripe token more than once.',
          doc_url: 'https://stripe.com/docs/error-codes/token-already-used',
        },
        (stripe) => stripe.customers.createSource(customer, { source: join('tok_', text('card', 24)) }),
      ),
      keeps: ['token_already_used', 'cannot use a Stripe token more than once'],
    },
    {
      name: 'stripe: idempotency key reused',
      env,
      request: { headers: { ...signedIn, 'idempotency-key': idempotencyKey }, url: '/checkout' },
      call: await refused(
        400,
        {
          type: 'idempotency_error',
          message:
            'Keys for idempotent requests can only be used with the same parameters they were first used with. ' +
            `Try using a key other than '${idempotencyKey}' if you meant to execute a different request.`,
        },
        (stripe) => stripe.paymentIntents.create({ amount: 4900, currency: 'eur' }, { idempotencyKey }),
      ),
      keeps: ['idempotency_error', idempotencyKey],
    },
  ]
}

async function slackSamples(mocks) {
  const env = { ...appEnv, SLACK_BOT_TOKEN: keys.slack, SLACK_CHANNEL: 'C07H2LQ9XKD' }
  async function post(answer, token = keys.slack) {
    const slackApiUrl = `http://127.0.0.1:${await mocks.http(answer)}/api/`
    const options = { slackApiUrl, retryConfig: { retries: 0 }, rejectRateLimitedCalls: true, logLevel: 'error' }
    return () => new WebClient(token, options).chat.postMessage({ channel: env.SLACK_CHANNEL, text: 'Deployed' })
  }
  const invalid = json(200, { ok: false, error: 'invalid_auth' })
  const scopes = 'channels:read,users:read'
  return [
    {
      name: 'slack: stored token pasted with a second line',
      call: await post(invalid, `${keys.slack}\nCopy`),
      secrets: [keys.slack],
      keeps: ['invalid header value'],
    },
    {
      name: 'slack: token refused',
      env,
      call: await post(invalid),
      keeps: ['invalid_auth', 'slack_webapi_platform_error'],
    },
    {
      name: 'slack: scope missing',
      env,
      call: await post(
        json(
          200,
          { ok: false, error: 'missing_scope', needed: 'chat:write:bot', provided: scopes },
          {
            'x-oauth-scopes': scopes,
          },
        ),
      ),
      keeps: ['missing_scope', 'chat:write:bot', scopes],
    },
  ]
}

async function openaiSamples(mocks) {
  const env = { ...appEnv, OPENAI_API_KEY: keys.openai, OPENAI_MODEL: 'gpt-4o-mini', MAX_TOKENS: '4096' }
  const chat = { model: env.OPENAI_MODEL, messages: [{ role: 'user', content: 'Summarise the ticket' }] }
  async function ask(status, error, headers, apiKey = keys.openai) {
    const baseURL = `http://127.0.0.1:${await mocks.http(json(status, { error }, headers))}/v1`
    return () => new OpenAI({ apiKey, baseURL, maxRetries: 0 }).chat.completions.create(chat)
  }
  const gatewayKey = join('sk', '-', text('gateway', 22))
  const cookie = text('edge cookie', 64)
  const requestId = { 'x-request-id': join('req_', hex('openai request', 32)) }
  return [
    {
      name: 'openai: gateway quotes the key that a user brought',
      request: { headers: { ...signedIn, 'x-llm-key': gatewayKey }, url: '/summaries' },
      call: await ask(
        401,
        {
          message: `Authentication Error, Invalid proxy server token passed. Received API Key = ${gatewayKey}`,
          type: 'token_not_found_in_db',
          param: 'key',
          code: '401',
        },
        {},
        gatewayKey,
      ),
      secrets: [gatewayKey],
      keeps: ['Invalid proxy server token passed', 'token_not_found_in_db'],
    },
    {
      name: 'openai: quota exceeded behind a gateway that sets a session cookie',
      env,
      call: await ask(
        429,
        {
          message: 'You exceeded your current quota, please check your plan and billing details.',
          type: 'insufficient_quota',
          param: null,
          code: 'insufficient_quota',
        },
        { ...requestId, 'set-cookie': `gateway_session=${cookie}; Path=/; HttpOnly; Secure` },
      ),
      secrets: [cookie],
      keeps: ['insufficient_quota', requestId['x-request-id']],
    },
    {
      name: 'openai: too many tokens for the model',
      env,
      call: await ask(
        400,
        {
          message:
            "This model's maximum context length is 128000 tokens. However, you requested 131204 tokens " +
            '(127108 in the messages, 4096 in the completion).',
          type: 'invalid_request_error',
          param: 'messages',
          code: 'context_length_exceeded',
        },
        requestId,
      ),
      keeps: ['context_length_exceeded', 'requested 131204 tokens', '4096 in the completion'],
    },
    {
      name: 'openai: token rate limit',
      env,
      request: { headers: signedIn, url: '/summaries', body: { model: env.OPENAI_MODEL, max_tokens: 4096 } },
      call: await ask(
        429,
        {
          message:
            'Rate limit reached for gpt-4o-mini on tokens per min (TPM): Limit 200000, Used 198311, ' +
            'Requested 4096. Please try again in 722ms.',
          type: 'tokens',
          param: null,
          code: 'rate_limit_exceeded',
        },
        { ...requestId, 'x-ratelimit-remaining-tokens': '1689', 'x-ratelimit-reset-tokens': '722ms' },
      ),
      keeps: ['rate_limit_exceeded', 'gpt-4o-mini on tokens per min (TPM): Limit 200000'],
    },
  ]
}

export async function apiSamples(mocks) {
  return [...(await stripeSamples(mocks)), ...(await slackSamples(mocks)), ...(await openaiSamples(mocks))]
}
