// Starts real servers on 127.0.0.1, each in a temporary folder. The benchmarks use them too.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { freePort } from './ports.js'

const NOBODY = 65534
const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {}

const POSTGRESQL = '/usr/lib/postgresql'
const versions = existsSync(POSTGRESQL) ? readdirSync(POSTGRESQL) : []
/** Debian keeps servers off a user's `PATH`. */
const DEBIAN_FOLDERS = ['/usr/sbin', ...versions.map((version) => join(POSTGRESQL, version, 'bin'))]

export const findProgram = (name) =>
  [...(process.env.PATH ?? '').split(delimiter), ...DEBIAN_FOLDERS].map((folder) => join(folder, name)).find(existsSync)

/** The options for a process in a temporary folder of its own. */
function inNewFolder() {
  const cwd = mkdtempSync(join(tmpdir(), 'athenaeum-server-'))
  if (user.uid) chownSync(cwd, NOBODY, NOBODY)
  return { cwd, env: { LC_ALL: 'C' }, ...user }
}

/** `prepare(port, options)` returns the command line. Resolves `{ host, port, stop }` once the server has printed `ready`. */
async function launch(prepare, ready, stopSignal = 'SIGKILL') {
  const options = inNewFolder()
  const port = await freePort()
  const [command, ...args] = prepare(port, options)
  const server = spawn(command, args, options)
  let log = ''
  await new Promise((resolve, reject) => {
    for (const output of [server.stdout, server.stderr]) {
      output.on('data', (chunk) => (log += chunk).includes(ready) && resolve())
    }
    server.on('close', () => reject(new Error(log)))
  })
  const stop = async () => {
    if (server.kill(stopSignal)) await once(server, 'close')
    rmSync(options.cwd, { recursive: true, force: true })
  }
  return { host: '127.0.0.1', port, stop }
}

export const launchRedis = () =>
  launch(
    (port) => [findProgram('redis-server'), '--port', port, '--bind', '127.0.0.1', '--save', ''],
    'Ready to accept',
  )

/** The script on PATH would switch to the package's own user. */
const RABBITMQ = '/usr/lib/rabbitmq/bin/rabbitmq-server'

/** Erlang would start a port mapper that outlives it and listens on every address, so it is given one. */
export async function launchRabbitmq() {
  const mapper = await launch((port) => [findProgram('epmd'), '-d', '-address', '127.0.0.1', '-port', port], 'running')
  const distribution = await freePort()
  const server = await launch((port, { cwd, env }) => {
    Object.assign(env, {
      PATH: process.env.PATH,
      HOME: cwd,
      LC_ALL: 'C.UTF-8',
      ERL_EPMD_PORT: mapper.port,
      // The script then becomes the server, so that our signal reaches that.
      RUNNING_UNDER_SYSTEMD: 'true',
      RABBITMQ_NODENAME: `rabbit${port}@localhost`,
      RABBITMQ_NODE_IP_ADDRESS: '127.0.0.1',
      RABBITMQ_NODE_PORT: port,
      RABBITMQ_DIST_PORT: distribution,
      RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS: '-kernel inet_dist_use_interface {127,0,0,1} +sbwt none',
      RABBITMQ_MNESIA_BASE: cwd,
      RABBITMQ_LOG_BASE: cwd,
      RABBITMQ_LOGS: '-',
      RABBITMQ_ENABLED_PLUGINS_FILE: join(cwd, 'plugins'),
      RABBITMQ_CONFIG_FILE: join(cwd, 'none'),
    })
    return [RABBITMQ]
  }, 'Server startup complete').catch((error) => mapper.stop().then(() => Promise.reject(error)))
  return { ...server, stop: () => server.stop().then(mapper.stop) }
}

export const launchMariadb = () =>
  launch(
    (port, { cwd }) => [
      findProgram('mariadbd'),
      '--no-defaults',
      `--datadir=${cwd}`,
      `--socket=${cwd}/s`,
      `--port=${port}`,
      '--bind-address=127.0.0.1',
      '--skip-grant-tables',
      '--innodb-log-file-size=8M',
      '--innodb-flush-log-at-trx-commit=0',
    ],
    'ready for connections',
  )

/** Makes a temporary folder with an empty database. */
export function initPostgres() {
  const options = inNewFolder()
  execFileSync(findProgram('initdb'), ['-D', 'data', '-U', 'postgres', '-A', 'trust', '--no-sync'], options)
  return options.cwd
}

/** Starts a server on a copy of that folder's database. */
export const launchPostgres = (template) =>
  launch(
    (port, options) => {
      execFileSync(findProgram('cp'), ['-Rp', join(template, 'data'), '.'], options)
      return [findProgram('postgres'), '-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', '', '-F']
    },
    'ready to accept',
    'SIGINT',
  )
