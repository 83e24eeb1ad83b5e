import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3'
import { Client } from 'basic-ftp'
import { alnum, appEnv, hex, join, served } from './values.js'

async function s3Samples(mocks) {
  const sessionToken = join('IQoJb3Jp', 'Z2luX2Vj', alnum('sts', 70), '/', alnum('sts 2', 70), '+', alnum('sts 3', 40))
  const role = {
    accessKeyId: join('AS', 'IA', alnum('aws id', 16).toUpperCase()),
    secretAccessKey: alnum('aws secret', 40),
    sessionToken,
  }
  const Key = 'invoices/2026/INV-20931.pdf'
  const env = {
    ...appEnv,
    S3_BUCKET: 'shop-uploads',
    S3_KEY_PREFIX: 'invoices/2026',
    AWS_REGION: 'eu-west-1',
    AWS_ACCESS_KEY_ID: role.accessKeyId,
    AWS_SECRET_ACCESS_KEY: role.secretAccessKey,
    AWS_SESSION_TOKEN: sessionToken,
  }
  const fromEnv = () => ({
    accessKeyId: process.env.AWS_ACCESS_KEY_ID,
    secretAccessKey: process.env.AWS_SECRET_ACCESS_KEY,
    sessionToken: process.env.AWS_SESSION_TOKEN,
  })
  const getter = async (status, fields, credentials = fromEnv, { input, options } = {}) => {
    const { url } = await mocks.http((request) => {
      const all = { ...fields(request), RequestId: hex('request', 16).toUpperCase(), HostId: `${alnum('host', 75)}=` }
      const xml = Object.entries(all)
        .map(([tag, value]) => `<${tag}>${value}</${tag}>`)
        .join('')
      return [
        status,
        `<?xml version="1.0" encoding="UTF-8"?>\n<Error>${xml}</Error>`,
        {
          'content-type': 'application/xml',
          'x-amz-request-id': all.RequestId,
          'x-amz-id-2': all.HostId,
        },
      ]
    })
    return () => {
      const client = new S3Client({
        endpoint: url,
        region: 'eu-west-1',
        credentials: credentials(),
        defaultsMode: 'standard',
        forcePathStyle: true,
        maxAttempts: 1,
        ...options,
      })
      const command = new GetObjectCommand({ Bucket: 'shop-uploads', Key, ...input })
      return client.send(command).finally(() => client.destroy())
    }
  }
  const missing = () => ({ Code: 'NoSuchKey', Message: 'The specified key does not exist.', Key })
  const expired = ({ headers }) => ({
    Code: 'ExpiredToken',
    Message: 'The provided token has expired.',
    'Token-0': headers['x-amz-security-token'],
  })
  const mismatch = ({ url, headers }) => ({
    Code: 'SignatureDoesNotMatch',
    Message:
      'The request signature we calculated does not match the signature you provided. ' +
      'Check your key and signing method.',
    AWSAccessKeyId: role.accessKeyId,
    CanonicalRequest: [
      'GET',
      ...url.split('?'),
      ...['host', 'x-amz-content-sha256', 'x-amz-security-token'].map((name) => `${name}:${headers[name]}`),
      '',
      'host;x-amz-content-sha256;x-amz-security-token',
      headers['x-amz-content-sha256'],
    ].join('\n'),
  })
  return [
    {
      name: 's3: session token expired',
      env,
      call: await getter(400, expired),
      secrets: [sessionToken],
      keeps: ['The provided token has expired', 'ExpiredToken'],
    },
    {
      name: 's3: stored session token of a tenant expired',
      call: await getter(400, expired, () => ({ ...role })),
      secrets: [sessionToken],
      keeps: ['The provided token has expired', 'ExpiredToken'],
    },
    {
      name: 's3: signature mismatch with stored credentials',
      call: await getter(403, mismatch, () => ({ ...role })),
      secrets: [sessionToken],
      keeps: ['SignatureDoesNotMatch', 'Check your key and signing method'],
    },
    {
      name: 's3: object missing',
      env,
      request: served('/invoices/INV-20931'),
      call: await getter(404, missing),
      // The raw response that the error carries leads back to the signed request.
      secrets: [sessionToken],
      keeps: ['The specified key does not exist', Key],
    },
    {
      name: 's3: object missing from a public bucket',
      env,
      request: served('/invoices/INV-20931'),
      call: await getter(404, missing, fromEnv, { options: { signer: { sign: async (request) => request } } }),
      keeps: ['The specified key does not exist', Key],
    },
    {
      name: 's3: secret key not configured',
      env: { ...env, AWS_SECRET_ACCESS_KEY: '' },
      call: await getter(403, mismatch, () => ({ ...fromEnv(), secretAccessKey: undefined })),
      keeps: ['Resolved credential object is not valid'],
    },
    {
      name: 's3: object key left out',
      env,
      call: await getter(400, () => ({ Code: 'InvalidRequest' }), fromEnv, { input: { Key: undefined } }),
      keeps: ['No value provided for input HTTP label: Key'],
    },
  ]
}

async function ftpSamples(mocks) {
  const password = join('Birch', '_', alnum('ftp', 9))
  const env = { ...appEnv, FTP_USER: 'warehouse', FTP_PASSWORD: password, FTP_KEY_DIR: '/exports/keys' }
  const session = async (replies) => {
    const port = await mocks.lines(
      '220 ProFTPD Server ready.',
      (line) =>
        ({
          USER: '331 Password required for warehouse',
          PASS: '230 User warehouse logged in',
          FEAT: '211 End',
          ...replies,
        })[line.split(' ')[0]] ?? '200 Command okay',
    )
    return async () => {
      const client = new Client(2000)
      try {
        await client.access({ host: '127.0.0.1', port, user: 'warehouse', password: process.env.FTP_PASSWORD })
        await client.cd('/exports/keys')
      } finally {
        client.close()
      }
    }
  }
  return [
    {
      name: 'basic-ftp: password ends in a newline',
      env: { ...env, FTP_PASSWORD: `${password}\n` },
      call: await session(),
      keeps: ['Contains control characters'],
    },
    {
      name: 'basic-ftp: login refused',
      env,
      call: await session({ PASS: '530 Login incorrect.' }),
      keeps: ['530 Login incorrect'],
    },
    {
      name: 'basic-ftp: directory missing',
      env,
      call: await session({ CWD: '550 /exports/keys: No such file or directory' }),
      keeps: ['/exports/keys: No such file or directory'],
    },
  ]
}

export const storageSamples = async (mocks) => [...(await s3Samples(mocks)), ...(await ftpSamples(mocks))]
