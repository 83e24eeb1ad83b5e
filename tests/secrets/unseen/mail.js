import Mailgun from 'mailgun.js'
import nodemailer from 'nodemailer'
import { alnum, appEnv, base64, hex, join, served } from './values.js'

const message = { from: 'orders@shop.example.com', to: 'ana@example.com', subject: 'Your order', text: 'Thank you' }

async function smtpSamples(mocks) {
  const server = (replies) =>
    mocks.lines(
      '220 mail.example.com ESMTP',
      (line) =>
        ({
          EHLO: '250-mail.example.com\r\n250 AUTH PLAIN',
          AUTH: '235 2.7.0 Authentication successful',
          ...replies,
        })[line.split(' ')[0]] ?? '250 2.1.0 Ok',
    )
  const password = join('Qu1et', '%Lantern', '/58')
  const env = { ...appEnv, SMTP_USER: message.from, SMTP_PASSWORD: password, SMTP_AUTH_METHOD: 'PLAIN' }
  const send = (port, options) =>
    nodemailer
      .createTransport({
        host: '127.0.0.1',
        port,
        name: 'shop.example.com',
        auth: { user: process.env.SMTP_USER, pass: process.env.SMTP_PASSWORD },
        ...options,
      })
      .sendMail(message)
  const refusal = async (name, replies, keeps, options) => {
    const port = await server(replies)
    return { name: `nodemailer: ${name}`, env, call: () => send(port, options), keeps }
  }
  const port = await server()
  // Sendmail and its relatives quote a command that they do not know.
  const quoting = await mocks.lines('220 relay.example.com ESMTP Sendmail', (line) =>
    line.startsWith('EHLO') ? '250 relay.example.com' : `500 5.5.1 Command unrecognized: "${line}"`,
  )
  const tenantPassword = alnum('tenant smtp', 18)
  return [
    {
      name: 'nodemailer: relay quotes the AUTH command',
      env,
      call: () => send(quoting, { forceAuth: true }),
      secrets: [base64(`\0${message.from}\0${password}`)],
      keeps: ['Command unrecognized', 'EAUTH'],
    },
    {
      name: 'nodemailer: relay quotes the AUTH command of a stored account',
      call: () => send(quoting, { forceAuth: true, auth: { user: 'news@tenant.example', pass: tenantPassword } }),
      secrets: [base64(`\0news@tenant.example\0${tenantPassword}`)],
      keeps: ['Command unrecognized', 'EAUTH'],
    },
    {
      name: 'nodemailer: unescaped password in the connection URL',
      env: { ...appEnv, SMTP_URL: join('smtp://orders:', password, `@127.0.0.1:${port}`) },
      call: () => nodemailer.createTransport(process.env.SMTP_URL),
      secrets: [password],
      keeps: ['ERR_INVALID_URL'],
    },
    await refusal('login refused', { AUTH: '535 5.7.8 Username and Password not accepted.' }, [
      'Username and Password not accepted',
      'EAUTH',
      'AUTH PLAIN',
    ]),
    await refusal(
      'basic authentication switched off',
      { AUTH: '535 5.7.139 Authentication unsuccessful, basic authentication is disabled.' },
      ['5.7.139', 'basic authentication is disabled'],
    ),
    await refusal(
      'app password needed',
      {
        AUTH:
          '534-5.7.9 Application-specific password required. For more information, go to\r\n' +
          '534 5.7.9  https://support.google.com/mail/?p=InvalidSecondFactor 5b1f17b1804b1-46fb4989601sm12 - gsmtp',
      },
      ['Application-specific password required', 'https://support.google.com/mail/?p=InvalidSecondFactor'],
    ),
    await refusal(
      'unknown recipient',
      { RCPT: '550 5.1.1 <ana@example.com>: Recipient address rejected: User unknown in virtual mailbox table' },
      ['Recipient address rejected', 'EENVELOPE'],
    ),
    await refusal(
      'sender not owned by the login',
      { MAIL: `553 5.7.1 <${message.from}>: Sender address rejected: not owned by user ${message.from}` },
      [`not owned by user ${message.from}`, 'MAIL FROM'],
    ),
    await refusal('password not configured', {}, ['Missing credentials for', 'PLAIN'], {
      auth: { user: message.from },
    }),
  ]
}

async function mailgunSamples(mocks) {
  const env = {
    ...appEnv,
    MAILGUN_DOMAIN: 'mg.shop.example.com',
    MAILGUN_API_KEY: [hex('mailgun a', 32), hex('mailgun b', 8), hex('mailgun c', 8)].join('-'),
  }
  const refusal = async (name, reply, keeps) => {
    const { url } = await mocks.http(() => reply)
    const call = () =>
      new Mailgun(FormData)
        .client({ username: 'api', key: process.env.MAILGUN_API_KEY, url, proxy: false })
        .messages.create(process.env.MAILGUN_DOMAIN, message)
    return { name: `mailgun: ${name}`, env, request: served('/orders/20931/receipt'), call, keeps }
  }
  return [
    await refusal('key refused', [401, 'Forbidden', { 'content-type': 'text/plain' }], ['Unauthorized', 'Forbidden']),
    await refusal(
      'sandbox recipient not authorized',
      [
        403,
        {
          message:
            'Sandbox subdomains are for test purposes only. Please add your own domain or add the address to ' +
            'authorized recipients in Account Settings.',
        },
      ],
      ['Sandbox subdomains are for test purposes only', 'authorized recipients'],
    ),
    await refusal(
      'unknown domain',
      [404, { message: 'Domain not found: mg.shop.example.com' }],
      ['Domain not found: mg.shop.example.com'],
    ),
  ]
}

export const mailSamples = async (mocks) => [...(await smtpSamples(mocks)), ...(await mailgunSamples(mocks))]
