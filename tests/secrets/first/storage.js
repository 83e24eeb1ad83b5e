import { GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3'
import { Client } from 'basic-ftp'
import { host } from './mocks.js'
import { alnum, appEnv, join, random64, signedIn } from './values.js'

const keyId = (prefix) => join(prefix, 'IA', alnum(prefix, 16).toUpperCase())
const s3Env = { ...appEnv, AWS_ACCESS_KEY_ID: keyId('AK'), AWS_SECRET_ACCESS_KEY: random64('aws', 30) }
const ftpEnv = { ...appEnv, FTP_USER: 'storefront', FTP_PASSWORD: alnum('ftp', 14) }
const object = { Bucket: 'storefront-uploads', Key: 'invoices/2025/1042.pdf' }
const ids = { RequestId: '4442587FB7D0A2F9', HostId: random64('host', 56) }

// `fields(request)` gives the elements of the error document.
async function s3(mocks, status, fields, { command = new GetObjectCommand(object), ...options } = {}) {
  const port = await mocks.http((request) => {
    const elements = Object.entries({ ...fields(request), ...ids }).map(([tag, text]) => `<${tag}>${text}</${tag}>`)
    return {
      status,
      headers: { 'content-type': 'application/xml', 'x-amz-request-id': ids.RequestId, 'x-amz-id-2': ids.HostId },
      body: `<?xml version="1.0" encoding="UTF-8"?>\n<Error>${elements.join('')}</Error>`,
    }
  })
  return () =>
    new S3Client({
      endpoint: `http://${host}:${port}`,
      region: 'eu-west-1',
      forcePathStyle: true,
      defaultsMode: 'standard',
      maxAttempts: 1,
      credentials: {
        accessKeyId: process.env.AWS_ACCESS_KEY_ID,
        secretAccessKey: process.env.AWS_SECRET_ACCESS_KEY,
        sessionToken: process.env.AWS_SESSION_TOKEN,
      },
      ...options,
    }).send(command)
}

async function ftp(mocks, replies, { login, then } = {}) {
  const port = await mocks.ftp(replies)
  return async () => {
    const client = new Client(2000)
    try {
      await client.access({ host, port, user: process.env.FTP_USER, password: process.env.FTP_PASSWORD, ...login })
      await then?.(client)
    } finally {
      client.close()
    }
  }
}

export async function storageWithSecret(mocks) {
  const sessionToken = (seed) => join('IQoJb3Jp', 'Z2luX2Vj', random64(seed, 240))
  const temporary = { ...s3Env, AWS_ACCESS_KEY_ID: keyId('AS'), AWS_SESSION_TOKEN: sessionToken('own') }
  const stored = { accessKeyId: keyId('AS'), secretAccessKey: random64('row', 30), sessionToken: sessionToken('row') }
  const swapped = { AWS_ACCESS_KEY_ID: alnum('swapped', 40), AWS_SECRET_ACCESS_KEY: keyId('AK') }
  const customerKey = alnum('sse', 32)
  const partnerPassword = join('Wharf', '!', '8830')
  const badToken =
    (Code, Message) =>
    ({ headers }) => ({ Code, Message, 'Token-0': headers['x-amz-security-token'] })
  const mismatch = ({ method, url, headers }) => {
    const signed = headers.authorization.match(/SignedHeaders=([^,]+)/)[1]
    const lines = signed.split(';').map((name) => `${name}:${headers[name]}`)
    return {
      Code: 'SignatureDoesNotMatch',
      Message:
        'The request signature we calculated does not match the signature you provided. ' +
        'Check your key and signing method.',
      AWSAccessKeyId: headers.authorization.match(/Credential=(\w+)/)[1],
      CanonicalRequest: [method, ...url.split('?'), ...lines, '', signed, headers['x-amz-content-sha256']].join('\n'),
    }
  }
  const encrypted = new PutObjectCommand({
    ...object,
    Body: 'invoice',
    SSECustomerAlgorithm: 'AES256',
    SSECustomerKey: customerKey,
  })
  return [
    {
      name: 's3: session token has expired',
      env: temporary,
      call: await s3(mocks, 400, badToken('ExpiredToken', 'The provided token has expired.')),
      secrets: [temporary.AWS_SESSION_TOKEN],
      keeps: ['ExpiredToken', 'The provided token has expired'],
    },
    {
      name: 's3: stored session token is invalid',
      call: await s3(mocks, 400, badToken('InvalidToken', 'The provided token is malformed or otherwise invalid.'), {
        credentials: stored,
      }),
      secrets: [stored.sessionToken],
      keeps: ['InvalidToken', 'malformed or otherwise invalid'],
    },
    {
      name: 's3: signature mismatch quotes the session token',
      env: temporary,
      call: await s3(mocks, 403, mismatch),
      secrets: [temporary.AWS_SESSION_TOKEN],
      keeps: ['SignatureDoesNotMatch', 'Check your key and signing method'],
    },
    {
      name: 's3: signature mismatch quotes the encryption key',
      env: { ...s3Env, S3_ENCRYPTION_KEY: customerKey },
      call: await s3(mocks, 403, mismatch, { command: encrypted }),
      secrets: [Buffer.from(customerKey).toString('base64')],
      keeps: ['SignatureDoesNotMatch', 'invoices/2025/1042.pdf'],
    },
    {
      name: 's3: key id and secret key are swapped',
      env: swapped,
      call: await s3(mocks, 403, ({ headers }) => ({
        Code: 'InvalidAccessKeyId',
        Message: 'The AWS Access Key Id you provided does not exist in our records.',
        AWSAccessKeyId: headers.authorization.match(/Credential=(\w+)/)[1],
      })),
      secrets: [swapped.AWS_ACCESS_KEY_ID],
      keeps: ['InvalidAccessKeyId', 'does not exist in our records'],
    },
    {
      name: 'basic-ftp: gateway quotes a stored password',
      call: await ftp(mocks, { PASS: undefined }, { login: { user: 'partner', password: partnerPassword } }),
      secrets: [partnerPassword],
      keeps: ['command not understood', '500'],
    },
  ]
}

export async function storageWithoutSecret(mocks) {
  // The error of a signed request holds its Authorization header, so these read a public bucket unsigned.
  const unsigned = { signer: { sign: async (request) => request } }
  return [
    {
      name: 's3: no such key',
      env: s3Env,
      request: signedIn(`/download?key=${object.Key}`),
      call: await s3(
        mocks,
        404,
        () => ({
          Code: 'NoSuchKey',
          Message: 'The specified key does not exist.',
          Key: object.Key,
        }),
        unsigned,
      ),
      keeps: ['The specified key does not exist', object.Key, ids.RequestId],
    },
    {
      name: 's3: object needs a signed request',
      env: s3Env,
      call: await s3(
        mocks,
        400,
        () => ({
          Code: 'InvalidArgument',
          Message:
            'Requests specifying Server Side Encryption with AWS KMS managed keys ' +
            'require AWS Signature Version 4.',
          ArgumentName: 'Authorization',
          ArgumentValue: 'null',
        }),
        unsigned,
      ),
      keeps: ['KMS managed keys require AWS Signature Version 4', 'Authorization'],
    },
    {
      name: 's3: no such bucket',
      env: s3Env,
      call: await s3(
        mocks,
        404,
        () => ({
          Code: 'NoSuchBucket',
          Message: 'The specified bucket does not exist',
          BucketName: object.Bucket,
        }),
        unsigned,
      ),
      keeps: ['NoSuchBucket', object.Bucket],
    },
    {
      name: 's3: bucket name is missing',
      env: s3Env,
      call: await s3(mocks, 400, () => ({}), { command: new GetObjectCommand({ Key: object.Key }) }),
      keeps: ['Bucket'],
    },
    {
      name: 'basic-ftp: wrong password',
      env: ftpEnv,
      call: await ftp(mocks, { PASS: '530 Login or password incorrect!' }),
      keeps: ['530 Login or password incorrect'],
    },
    {
      name: 'basic-ftp: server wants TLS',
      env: ftpEnv,
      call: await ftp(mocks, { USER: '530 You have to use FTP over TLS, send AUTH TLS before USER and PASS.' }),
      keeps: ['send AUTH TLS before USER and PASS'],
    },
    {
      name: 'basic-ftp: no such directory',
      env: ftpEnv,
      call: await ftp(
        mocks,
        { CWD: (line) => `550 ${line.slice(4)}: No such file or directory` },
        {
          // oxlint-disable-next-line unicorn/no-thenable -- no promise is meant
          then: (client) => client.cd('/home/storefront/keys/public'),
        },
      ),
      keeps: ['/home/storefront/keys/public: No such file or directory'],
    },
  ]
}
