import nodemailer from 'nodemailer'
import { host } from './mocks.js'
import { alnum, appEnv, base64, hex, join, signedIn } from './values.js'

const user = 'orders@shop.example'
const env = { ...appEnv, SMTP_USER: user, SMTP_PASS: alnum('smtp', 16) }
const unrecognised = (line) => `500 5.5.1 Command unrecognized: "${line}"`

async function send(mocks, replies, { auth, message, options } = {}) {
  const port = await mocks.smtp(replies)
  return () =>
    nodemailer
      .createTransport({
        host,
        port,
        name: 'shop.example',
        auth: auth ?? { user: process.env.SMTP_USER, pass: process.env.SMTP_PASS },
        ...options,
      })
      .sendMail({ from: user, to: 'dana@customer.example', subject: 'Your order', text: 'Thank you', ...message })
}

export async function mailWithSecret(mocks) {
  const tenant = { user: 'billing@tenant.example', pass: join('Ledger', '#', '4471') }
  const loginToken = alnum('magic', 24)
  const signature = hex('presigned', 64)
  const files = await mocks.http(() => ({ status: 403, body: 'Request has expired' }))
  const path = `http://${host}:${files}/invoices/1042.pdf?X-Amz-Expires=900&X-Amz-Signature=${signature}`
  return [
    {
      name: 'nodemailer: relay quotes the AUTH command',
      env,
      call: await send(mocks, { AUTH: unrecognised }),
      secrets: [base64(`\0${user}\0${env.SMTP_PASS}`)],
      keeps: ['Command unrecognized', 'EAUTH'],
    },
    {
      name: 'nodemailer: relay quotes the stored login of a tenant',
      call: await send(mocks, { AUTH: unrecognised }, { auth: tenant }),
      secrets: [base64(`\0${tenant.user}\0${tenant.pass}`)],
      keeps: ['Invalid login', '500 5.5.1'],
    },
    {
      name: 'nodemailer: filter quotes a sign-in link',
      env,
      call: await send(
        mocks,
        { BODY: (body) => `554 5.7.1 Message contains a blocked URL: ${body.match(/https:\S+/)[0]}` },
        { message: { text: `https://shop.example/login?token=${loginToken}` } },
      ),
      secrets: [loginToken],
      keeps: ['Message contains a blocked URL', 'EMESSAGE'],
    },
    {
      name: 'nodemailer: signed attachment URL has expired',
      env,
      call: await send(mocks, {}, { message: { attachments: [{ filename: 'invoice.pdf', path }] } }),
      secrets: [signature],
      keeps: ['Invalid status code 403', '/invoices/1042.pdf'],
    },
  ]
}

export async function mailWithoutSecret(mocks) {
  const help = 'https://support.google.com/mail/?p=BadCredentials'
  return [
    {
      name: 'nodemailer: wrong password',
      env,
      call: await send(mocks, {
        AUTH: `535-5.7.8 Username and Password not accepted. For more information, go to\r\n535 5.7.8  ${help} - gsmtp`,
      }),
      keeps: ['Username and Password not accepted', help, 'AUTH PLAIN'],
    },
    {
      name: 'nodemailer: basic authentication is switched off',
      env,
      call: await send(mocks, { AUTH: '535 5.7.139 Authentication unsuccessful, basic authentication is disabled.' }),
      keeps: ['basic authentication is disabled', '5.7.139'],
    },
    {
      name: 'nodemailer: password is not set',
      env: appEnv,
      call: await send(mocks, {}, { auth: { user } }),
      keeps: ['Missing credentials for', 'PLAIN'],
    },
    {
      name: 'nodemailer: unknown recipient of a reset mail',
      env,
      request: { url: '/account/forgot-password', body: { email: 'dana@customer.example' } },
      call: await send(mocks, { RCPT: '550 5.1.1 Recipient address rejected: User unknown in virtual mailbox table' }),
      keeps: ['User unknown in virtual mailbox table', 'EENVELOPE'],
    },
    {
      name: 'nodemailer: sender is not verified',
      env,
      request: signedIn('/orders/1042/receipt'),
      call: await send(mocks, {
        BODY:
          '554 Message rejected: Email address is not verified. ' +
          `The following identities failed the check in region EU-WEST-1: ${user}`,
      }),
      keeps: ['Email address is not verified', 'EU-WEST-1'],
    },
    {
      name: 'nodemailer: TLS is not available',
      env,
      call: await send(
        mocks,
        { STARTTLS: '454 4.7.0 TLS not available due to local problem' },
        { options: { requireTLS: true } },
      ),
      keeps: ['TLS not available due to local problem', 'ETLS'],
    },
  ]
}
