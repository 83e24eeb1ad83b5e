import { exec, execFile, execFileSync, execSync } from 'node:child_process'
import { promisify } from 'node:util'
import Redis from 'ioredis'
import redis3 from 'redis3'
import { onTestFinished } from 'vitest'
import { PASSWORD } from './made-up.js'

// With nothing on the path no program is started, so each call fails alike on every machine.
const options = { env: { PATH: '/nowhere' }, stdio: 'pipe' }
const WAYS = [
  (line) => promisify(exec)(line, options),
  (line) => promisify(execFile)(line.split(' ')[0], line.split(' ').slice(1), options),
  (line) => execSync(line, options),
  (line) => execFileSync(line.split(' ')[0], line.split(' ').slice(1), options),
]

const WITH_PASSWORD = [
  `mysqldump -u root -p${PASSWORD} shop`,
  `mysql -h db -p${PASSWORD} shop`,
  `mysql --password=${PASSWORD} shop`,
  `mongodump --password ${PASSWORD} --db shop`,
  `curl -u shop:${PASSWORD} http://127.0.0.1/orders`,
  `curl --user shop:${PASSWORD} http://127.0.0.1/orders`,
  `docker login -u shop -p ${PASSWORD}`,
  `redis-cli -a ${PASSWORD} ping`,
  `sshpass -p ${PASSWORD} ssh backup`,
  `vercel deploy --token ${PASSWORD}`,
  `PGPASSWORD=${PASSWORD} pg_dump shop`,
  `openssl rsa -passin pass:${PASSWORD} -in key.pem`,
]
const WITHOUT = [
  'mkdir -p /var/backups/shop',
  'find /tmp -name dump -print',
  'ssh -p2222 backup uptime',
  'psql -p 5432 -U shop --no-password shop',
  'docker run -u 1000:1000 -p8080:80 shop',
  'docker login --password-stdin -u shop',
  'tar -pxzf backup.tgz',
  'mysqldump -u root -P3306 --protocol tcp shop',
  'gcc -pthread -pedantic main.c',
  'vault login --token-file /run/vault/agent',
  'git push -u origin main',
  'cp -pr secrets.example config',
]

export const commandSamples = () =>
  [...WITH_PASSWORD, ...WITHOUT].map((line, index) => ({
    name: `child_process: ${line.replace(PASSWORD, 'x')}`,
    secret: line.includes(PASSWORD) ? PASSWORD : undefined,
    keeps: [line.split(/[ =]/)[0]],
    call: () => WAYS[index % WAYS.length](line),
  }))

export function redisSamples(address) {
  const client = new Redis(address)
  const old = redis3.createClient(address)
  onTestFinished(() => [client.disconnect(), old.end(true)])
  const send = promisify(old.send_command).bind(old)
  const secret = (name, call) => ({ name, secret: PASSWORD, call })
  return [
    secret('redis 3: ACL SETUSER', () => send('acl', ['setuser', 'shop', `>${PASSWORD}`, 'nonsense'])),
    secret('redis 3: CONFIG SET', () => send('config', ['set', 'requirepass', PASSWORD, 'nonsense'])),
    secret('redis 3: MIGRATE', () =>
      send('migrate', [address.host, address.port, 'key', 'first', 1, 'auth', PASSWORD]),
    ),
    secret('ioredis: a bad URL', () => new Redis(`redis://:${PASSWORD}@${address.host}:port`)),
    secret('redis 3: HELLO', () => send('hello', ['2', 'auth', 'shop', PASSWORD])),
    secret('redis 3: AUTH with a user', () => send('auth', ['shop', PASSWORD])),
    { name: 'ioredis: a wrong type', call: () => client.set('logins', 'x').then(() => client.lpush('logins', 'a')) },
    { name: 'ioredis: AUTH with no arguments', call: () => client.call('AUTH') },
    { name: 'ioredis: a count of tokens', call: () => client.incrby('usage:tokens', 'many') },
    { name: 'redis 3: an unknown command', call: () => send('authenticate', []) },
    { name: 'redis 3: a bad expiry', call: () => send('expire', ['sessions', 'soon']) },
  ]
}
