import { once } from 'node:events'
import http from 'node:http'
import axios from 'axios'
import got from 'got'
import { onTestFinished } from 'vitest'
import { CREDENTIALS, PASSWORD } from './made-up.js'

/** What services answer. Each only looks as if it held a secret. */
const REASONS = [
  'Invalid token: expired',
  'Failed to refresh token: connect ECONNREFUSED',
  'Could not refresh token: invalid_grant',
  'Bearer token is missing',
  'Missing Bearer prefix',
  'Basic Authentication failed',
  "Access denied for user 'shop'@'10.0.0.7' (using password: YES)",
  'password authentication failed for user "shop"',
  'No answer from http://auth:8080/health',
  'Upstream token-service:3000 is unhealthy',
  'max_tokens: 4096 is more than this model allows',
  'Rate limit reached on tokens per min (TPM): Limit 30000, Used 29500',
  'Invalid password: must have at least 12 characters',
  'Weak password: too short',
  'Failed to hash password: data and salt arguments required',
  'Invalid signature: timestamp outside the tolerance zone',
  'Unable to load credentials: no provider answered',
  'Failed to fetch secret: permission denied',
  'Invalid API key: revoked',
  'Missing authorization: header not present',
  'Could not parse cookie: unexpected end of input',
  'Cannot get access token: 401 Unauthorized',
  'Auth failed: account locked',
  'Session id: not found',
  'Invalid card number: checksum failed',
  'jwt: signature is invalid',
  'CSRF token mismatch',
  'Please select a plan from the list',
  'Order 4000123412341235 was placed at 1767323045678',
  'No commit 9fceb02d0ae598e95dc970b74767f19372d61af8 in git@git.example:shop/web.git',
  'No package sk-learn-pipeline-for-the-nightly-job',
  'Trace 4bf92f35-77b3-4da6-a3ce-929d0e0e4736 was dropped',
  'The key pk_live_ is public; tokenizer: cl100k_base',
  'token_type=Bearer expires_in=3600',
]
const BODIES = [
  { usage: { prompt_tokens: 5321, completion_tokens: 12, prompt_tokens_details: { cached_tokens: 0 } } },
  { error: 'invalid_request', token_endpoint: 'http://auth:8080/oauth/token', token_type: 'Bearer' },
  { passwordPolicy: { minLength: 12 }, hasPassword: false, secretName: 'db' },
  { maxTokens: 4096, tokenCount: 9000, tokenizer: 'o200k' },
]
const HEADERS = [
  { 'x-ratelimit-remaining-tokens': '7123', 'x-ratelimit-reset-tokens': '6m0s' },
  { 'www-authenticate': 'Bearer realm="shop", error="invalid_token"' },
  { 'access-control-allow-credentials': 'true' },
]

/** As an SDK does: the answer's text is the message, and the client's error its cause. */
const CLIENTS = Object.entries({
  axios: (url) =>
    axios.get(url, { proxy: false }).catch((cause) => {
      throw new Error(cause.response.data, { cause })
    }),
  got: (url) =>
    got(url, { retry: { limit: 0 } }).catch((cause) => {
      throw new Error(cause.response.body, { cause })
    }),
  async fetch(url) {
    const response = await fetch(url)
    throw Object.assign(new Error(await response.text()), { response, headers: response.headers })
  },
})

export async function httpSamples() {
  const answers = []
  const server = http.createServer((request, response) => {
    const { text = 'No', headers } = answers[request.url.slice(1)] ?? {}
    response.writeHead(400, headers).end(text)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const host = `127.0.0.1:${server.address().port}`
  const answering = (answer) => `http://${host}/${answers.push(answer) - 1}`
  const said = (name, text, index, secret) => {
    const [client, call] = CLIENTS[index % CLIENTS.length]
    return { name: `${client}: ${name}`, secret, call: () => call(answering({ text })) }
  }
  const sent = (name, call) => ({ name, secret: PASSWORD, call })
  const post = (path, body, options) => axios.post(`http://${host}${path}`, body, { proxy: false, ...options })
  const received = (answer) => async () => {
    const response = await fetch(answering(answer))
    const body = await response.json()
    throw Object.assign(new Error('Refused'), { body, text: answer.text, headers: response.headers })
  }
  return [
    ...Object.entries(CREDENTIALS).map(([name, { text, secret }], index) =>
      said(name, `Cannot use ${text} here`, index, secret),
    ),
    ...REASONS.map((text, index) => said(text, text, index)),
    ...BODIES.map((body) => ({
      name: `fetch: ${Object.keys(body)[0]}`,
      call: received({ text: JSON.stringify(body) }),
    })),
    ...HEADERS.map((headers) => ({
      name: `fetch: ${Object.keys(headers)[0]}`,
      call: received({ text: '{}', headers }),
    })),
    sent('axios: a JSON body', () => post('/login', { user: 'ada', password: PASSWORD })),
    sent('axios: a form', () => post('/token', new URLSearchParams({ client_secret: PASSWORD }))),
    sent('axios: a header', () => post('/orders', {}, { headers: { 'X-Api-Key': PASSWORD } })),
    sent('axios: basic credentials', () => post('/orders', {}, { auth: { username: 'ada', password: PASSWORD } })),
    sent('axios: a webhook path', () => post(`/services/T0123ABCD/B0123ABCD/${PASSWORD}`, {})),
    { name: 'axios: a numeric cvv', secret: '"cvv":7391', call: () => post('/pay', { cvv: 7391 }) },
    sent('got: a query', () => got(`http://${host}/maps?key=${PASSWORD}`, { retry: { limit: 0 } })),
    sent('got: a bearer token', () =>
      got.post(`http://${host}/orders`, { headers: { authorization: `Bearer ${PASSWORD}` } }),
    ),
    sent('fetch: credentials in the URL', () => fetch(`http://ada:${PASSWORD}@${host}/`)),
    sent('fetch: a bad header', () =>
      fetch(`http://${host}/`, { headers: { authorization: `Bearer ${PASSWORD}\nx` } }),
    ),
  ]
}
