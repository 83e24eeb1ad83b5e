// Storage clients: @aws-sdk/client-s3 and webdav.
import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3'
import { createClient } from 'webdav'
import { hangUp, xml } from './mocks.js'
import { appEnv, base64, bytes, keys, signedIn, text } from './values.js'

async function s3Samples(mocks) {
  const env = {
    ...appEnv,
    AWS_REGION: 'eu-west-1',
    AWS_ACCESS_KEY_ID: keys.awsId,
    AWS_SECRET_ACCESS_KEY: keys.awsSecret,
    AWS_SESSION_TOKEN: keys.awsSession,
    S3_BUCKET: 'larkspur-uploads',
  }
  const role = { accessKeyId: keys.awsId, secretAccessKey: keys.awsSecret, sessionToken: keys.awsSession }
  async function get(answer, credentials, input) {
    const endpoint = `http://127.0.0.1:${await mocks.http(answer)}`
    return () =>
      new S3Client({
        endpoint,
        region: env.AWS_REGION,
        credentials: { ...credentials },
        forcePathStyle: true,
        defaultsMode: 'standard',
        maxAttempts: 1,
      }).send(new GetObjectCommand({ Bucket: env.S3_BUCKET, Key: 'exports/2026/users.csv', ...input }))
  }
  function refuse(status, Code, Message, extra) {
    const fields = { Code, Message, ...extra, RequestId: '7QX3M9K2B5TDW4RA', HostId: base64(bytes('host', 56)) }
    const inner = Object.entries(fields)
      .map(([tag, value]) => `<${tag}>${value}</${tag}>`)
      .join('')
    return xml(status, `<Error>${inner}</Error>`, { 'x-amz-request-id': fields.RequestId, 'x-amz-id-2': fields.HostId })
  }
  const spacedHex = (value) =>
    Buffer.from(value)
      .toString('hex')
      .replace(/..(?!$)/g, '$& ')
  function mismatch(req, res) {
    const names = /SignedHeaders=([^,]+)/.exec(req.headers.authorization)[1]
    const lines = names.split(';').map((name) => `${name}:${req.headers[name]}`)
    const canonical = [
      req.method,
      ...req.url.split('?'),
      ...lines,
      '',
      names,
      req.headers['x-amz-content-sha256'],
    ].join('\n')
    refuse(
      403,
      'SignatureDoesNotMatch',
      'The request signature we calculated does not match the signature you ' +
        'provided. Check your key and signing method.',
      {
        AWSAccessKeyId: keys.awsId,
        CanonicalRequest: canonical,
        CanonicalRequestBytes: spacedHex(canonical),
      },
    )(req, res)
  }
  const stored = { ...role, sessionToken: base64(bytes('stored session', 210)) }
  const swapped = { accessKeyId: text('swapped', 40), secretAccessKey: keys.awsId }
  const missing = refuse(404, 'NoSuchKey', 'The specified key does not exist.')
  return [
    {
      name: 's3: signature does not match',
      env,
      call: await get(mismatch, role),
      secrets: [keys.awsSession, spacedHex(keys.awsSession)],
      keeps: ['SignatureDoesNotMatch', 'Check your key and signing method'],
    },
    {
      name: 's3: stored session of a tenant has expired',
      call: await get(
        refuse(400, 'ExpiredToken', 'The provided token has expired.', {
          'Token-0': stored.sessionToken,
        }),
        stored,
      ),
      secrets: [stored.sessionToken],
      keeps: ['ExpiredToken', 'The provided token has expired'],
    },
    {
      name: 's3: key id and secret swapped',
      env: { ...appEnv, AWS_ACCESS_KEY_ID: swapped.accessKeyId, AWS_SECRET_ACCESS_KEY: swapped.secretAccessKey },
      call: await get(
        refuse(403, 'InvalidAccessKeyId', 'The AWS Access Key Id you provided does not exist in our ' + 'records.', {
          AWSAccessKeyId: swapped.accessKeyId,
        }),
        swapped,
      ),
      secrets: [swapped.accessKeyId],
      keeps: ['InvalidAccessKeyId', 'does not exist in our records'],
    },
    {
      name: 's3: object key left out',
      env,
      request: { headers: signedIn, url: '/files' },
      call: await get(missing, role, { Key: undefined }),
      keeps: ['No value provided for input HTTP label: Key'],
    },
    {
      name: 's3: connection dropped',
      env,
      call: await get(hangUp, role),
      keeps: ['socket hang up', 'ECONNRESET'],
    },
    {
      name: 's3: secret missing from the credentials',
      env: { ...appEnv, AWS_ACCESS_KEY_ID: keys.awsId },
      call: await get(missing, { accessKeyId: keys.awsId }),
      keeps: ['Resolved credential object is not valid'],
    },
  ]
}

async function webdavSamples(mocks) {
  const password = text('webdav', 25).match(/.{5}/g).join('-')
  const env = { ...appEnv, WEBDAV_USERNAME: 'backup', WEBDAV_PASSWORD: password }
  async function read(answer, path) {
    const url = `http://127.0.0.1:${await mocks.http(answer)}/remote.php/dav/files/backup`
    return () => createClient(url, { username: env.WEBDAV_USERNAME, password }).getFileContents(path)
  }
  const refuse = (status, exception) =>
    xml(
      status,
      '<d:error xmlns:d="DAV:" xmlns:s="http://sabredav.org/ns">' +
        `<s:exception>Sabre\\DAV\\Exception\\${exception}</s:exception></d:error>`,
    )
  const link = text('share', 32)
  const port = await mocks.http(hangUp)
  const shareEnv = { ...appEnv, BACKUP_URL: `http://backup:${password}@127.0.0.1:${port}/dav` }
  const token = `access_token=${link}`
  return [
    {
      name: 'webdav: login inside the server address',
      env: shareEnv,
      call: () => createClient(shareEnv.BACKUP_URL).getFileContents('/nightly.sql.gz'),
      secrets: [password],
      keeps: ['nightly.sql.gz'],
    },
    {
      name: 'webdav: connection dropped on a stored link',
      call: () =>
        createClient(`http://127.0.0.1:${port}`).customRequest('/', {
          method: 'GET',
          url: `http://127.0.0.1:${port}/dav/report.xlsx?${token}`,
        }),
      secrets: [link],
      keeps: ['socket hang up', 'report.xlsx'],
    },
    {
      name: 'webdav: login refused',
      env,
      call: await read(refuse(401, 'NotAuthenticated'), '/nightly.sql.gz'),
      keeps: ['Invalid response: 401 Unauthorized'],
    },
    {
      name: 'webdav: connection dropped',
      env,
      request: { headers: signedIn, url: '/documents?key=security/password-policy.pdf' },
      call: await read(hangUp, '/security/password-policy.pdf'),
      keeps: ['ECONNRESET', 'security/password-policy.pdf'],
    },
  ]
}

export const storageSamples = async (mocks) => [...(await s3Samples(mocks)), ...(await webdavSamples(mocks))]
