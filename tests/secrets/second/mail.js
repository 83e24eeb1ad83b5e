// Mail clients: nodemailer, @sendgrid/mail and postmark.
import sendgrid from '@sendgrid/mail'
import nodemailer from 'nodemailer'
import postmark from 'postmark'
import { hangUp, json, xml } from './mocks.js'
import { address, appEnv, base64, browser, hex, join, keys, signedIn, text } from './values.js'

const message = { from: appEnv.MAIL_FROM, to: 'maria.okafor@example.com', subject: 'Your account', text: 'Hello' }

async function nodemailerSamples(mocks) {
  const env = { ...appEnv, SMTP_HOST: '127.0.0.1', SMTP_USER: 'mailer@larkspur.example', SMTP_PASS: keys.smtp }
  async function send(replies, extra) {
    const port = await mocks.smtp(replies)
    const auth = { user: env.SMTP_USER, pass: env.SMTP_PASS }
    const options = { host: env.SMTP_HOST, port, name: 'app.larkspur.example', ignoreTLS: true, auth }
    return () => nodemailer.createTransport(options).sendMail({ ...message, ...extra })
  }
  const urlPassword = join('Wint3r', '/', 'Fjord', '88')
  const urlEnv = { ...appEnv, SMTP_URL: address('smtp', 'mailer', urlPassword, '127.0.0.1:2525') }
  const signature = hex('download', 64)
  const files = await mocks.http(xml(403, '<Error><Code>AccessDenied</Code></Error>'))
  const href = `http://127.0.0.1:${files}/invoices/2041.pdf?X-Amz-Expires=900&X-Amz-Signature=${signature}`
  return [
    {
      name: 'nodemailer: relay quotes the login command',
      env,
      call: await send({ AUTH: (line) => `500 5.5.1 Command unrecognized: "${line}"` }),
      secrets: [base64(`\0${env.SMTP_USER}\0${env.SMTP_PASS}`)],
      keeps: ['EAUTH', 'Command unrecognized'],
    },
    {
      name: 'nodemailer: slash in the password of the transport address',
      env: urlEnv,
      call: () => nodemailer.createTransport(urlEnv.SMTP_URL),
      secrets: [urlPassword],
      keeps: ['ERR_INVALID_URL'],
    },
    {
      name: 'nodemailer: signed attachment link refused',
      env,
      call: await send({}, { attachments: [{ filename: 'invoice.pdf', href }] }),
      secrets: [signature],
      keeps: ['Invalid status code 403', 'invoices/2041.pdf'],
    },
    {
      name: 'nodemailer: login refused',
      env,
      call: await send({
        AUTH: () =>
          '535 5.7.8 Username and Password not accepted. For more information, go to ' +
          'https://support.google.com/mail/?p=BadCredentials d9443c01a7336-2a4f81c7e52sm91834 - gsmtp',
      }),
      keeps: ['Username and Password not accepted', 'AUTH PLAIN', 'p=BadCredentials'],
    },
    {
      name: 'nodemailer: unknown recipient of a reset mail',
      env,
      request: { headers: browser, url: '/forgot-password', body: { email: message.to } },
      call: await send({ RCPT: () => `550 5.1.1 <${message.to}>: Recipient address rejected: User unknown` }),
      keeps: ['EENVELOPE', 'Recipient address rejected: User unknown'],
    },
    {
      name: 'nodemailer: basic authentication switched off',
      env,
      call: await send({
        AUTH: () =>
          '535 5.7.139 Authentication unsuccessful, basic authentication is disabled. ' +
          '[AM0PR02CA0187.eurprd02.prod.outlook.com 2026-03-02T09:14:07.512Z 08DC7A41F2B96E35]',
      }),
      keeps: ['basic authentication is disabled', '08DC7A41F2B96E35'],
    },
  ]
}

async function sendgridSamples(mocks) {
  const env = { ...appEnv, SENDGRID_API_KEY: keys.sendgrid }
  async function send(answer, apiKey, extra) {
    const port = await mocks.http(answer)
    return () => {
      const service = new sendgrid.MailService()
      service.setApiKey(apiKey)
      service.client.setDefaultRequest({ baseUrl: `http://127.0.0.1:${port}/`, proxy: false, maxRedirects: 0 })
      return service.send({ ...message, ...extra })
    }
  }
  const refuse = (status, reason, field = null) => json(status, { errors: [{ message: reason, field, help: null }] })
  const unverified = 'The from address does not match a verified Sender Identity.'
  const tenantKey = ['SG', text('tenant id', 22), text('tenant', 43)].join('.')
  const token = hex('reset link', 48)
  return [
    {
      name: 'sendgrid: connection dropped',
      env,
      call: await send(hangUp, keys.sendgrid),
      secrets: [keys.sendgrid],
      keeps: ['socket hang up', 'ECONNRESET'],
    },
    {
      name: 'sendgrid: connection dropped with the stored key of a tenant',
      call: await send(hangUp, tenantKey),
      secrets: [tenantKey],
      keeps: ['socket hang up', 'ECONNRESET'],
    },
    {
      name: 'sendgrid: connection dropped while sending a reset link',
      env,
      request: { headers: browser, url: '/forgot-password', body: { email: message.to } },
      call: await send(hangUp, keys.sendgrid, { text: `Choose a password: ${appEnv.APP_URL}/reset?token=${token}` }),
      secrets: [keys.sendgrid, token],
      keeps: ['ECONNRESET'],
    },
    {
      name: 'sendgrid: key revoked',
      env,
      call: await send(refuse(401, 'The provided authorization grant is invalid, expired, or revoked'), keys.sendgrid),
      keeps: ['Unauthorized', 'authorization grant is invalid, expired, or revoked'],
    },
    {
      name: 'sendgrid: sender not verified',
      env,
      request: { headers: signedIn, url: '/invites', body: { email: message.to } },
      call: await send(refuse(403, unverified, 'from'), keys.sendgrid),
      keeps: ['Forbidden', 'does not match a verified Sender Identity'],
    },
  ]
}

async function postmarkSamples(mocks) {
  const env = { ...appEnv, POSTMARK_SERVER_TOKEN: keys.postmark }
  async function send(status, ErrorCode, Message, token = keys.postmark) {
    const requestHost = `127.0.0.1:${await mocks.http(json(status, { ErrorCode, Message }))}`
    return () =>
      new postmark.ServerClient(token, { useHttps: false, requestHost }).sendEmail({
        From: message.from,
        To: message.to,
        Subject: message.subject,
        TextBody: message.text,
      })
  }
  const unauthorized = 'Request does not contain a valid Server token.'
  const twoLines = `${keys.postmark}\nPOSTMARK_STREAM=outbound`
  return [
    {
      name: 'postmark: token variable swallowed the next line',
      env: { ...appEnv, POSTMARK_SERVER_TOKEN: twoLines },
      call: await send(401, 10, unauthorized, twoLines),
      secrets: [keys.postmark],
      keeps: ['invalid header value'],
    },
    {
      name: 'postmark: token refused',
      env,
      call: await send(401, 10, unauthorized),
      keeps: ['does not contain a valid Server token'],
    },
    {
      name: 'postmark: sender signature not confirmed',
      env,
      call: await send(422, 401, `Sender signature not confirmed for ${message.from}.`),
      keeps: ['Sender signature not confirmed', message.from],
    },
    {
      name: 'postmark: inactive recipient',
      env,
      call: await send(
        422,
        406,
        'You tried to send to recipient(s) that have been marked as inactive. ' +
          `Found inactive addresses: ${message.to}. Inactive recipients are ones that have generated a hard bounce, ` +
          'a spam complaint, or a manual suppression.',
      ),
      keeps: ['marked as inactive', 'hard bounce'],
    },
  ]
}

export async function mailSamples(mocks) {
  return [...(await nodemailerSamples(mocks)), ...(await sendgridSamples(mocks)), ...(await postmarkSamples(mocks))]
}
