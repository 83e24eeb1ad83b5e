import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import http from 'node:http'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { Child, node } from '../support/child.js'
import { request } from '../support/http.js'
import { filesOf } from '../support/manual.js'
import { scratch } from '../support/scratch.js'
import { freePort } from '../support/servers.js'

const cli = createRequire(import.meta.url).resolve('pm2/bin/pm2')

function server() {
  require('node:http')
    .createServer((_request, response) => setTimeout(() => response.end(String(process.pid)), 50))
    .listen(process.env.PORT, '127.0.0.1')
}

test('a rolling reload under load drops no request', async () => {
  const cwd = scratch({ ...filesOf('docs/production.md'), 'server.cjs': `(${String(server)})()` })
  const port = await freePort()
  // A daemon of its own, with no update check and no monitoring agent. Its sockets need a short path.
  const env = {
    PORT: port,
    PM2_HOME: mkdtempSync(join(tmpdir(), 'athenaeum-pm2-')),
    PM2_DISCRETE_MODE: 'true',
    PM2_DISABLE_VERSION_CHECK: 'true',
    PM2_NO_INTERACTION: 'true',
  }
  onTestFinished(() => rmSync(env.PM2_HOME, { recursive: true, force: true, maxRetries: 5 }))
  const pm2 = async (...args) =>
    expect(await new Child(node, [cli, ...args], { cwd, env }).done).toMatchObject({ code: 0 })
  // The daemon starts far from the program, as it does at boot.
  await new Child(node, [cli, 'ping'], { cwd: env.PM2_HOME, env }).done
  const daemon = Number(readFileSync(join(env.PM2_HOME, 'pm2.pid'), 'utf8'))
  // The daemon leads a process group, with its workers in it. An empty file would read as 0, which is our own group.
  expect(daemon).toBeGreaterThan(1)
  onTestFinished(() => void process.kill(-daemon, 'SIGKILL'))
  await pm2('start', 'ecosystem.config.cjs')

  const pidOf = (agent) =>
    request(port, '/', { agent }).then(
      ({ text }) => text,
      ({ code }) => code,
    )
  const servingPids = async () => {
    const pids = new Set()
    while (pids.size < 2) pids.add(await pidOf(false)).delete('ECONNREFUSED')
    return [...pids]
  }
  const before = await servingPids()

  const keepAlive = new http.Agent({ keepAlive: true })
  onTestFinished(() => keepAlive.destroy())
  const answers = []
  let isReloading = true
  const load = Array.from({ length: 20 }, async (_, client) => {
    while (isReloading || answers.length < 1000) answers.push(await pidOf(client % 2 === 0 && keepAlive))
  })
  await pm2('reload', 'ecosystem.config.cjs').finally(() => (isReloading = false))
  await Promise.all(load)

  const after = await servingPids()
  expect(new Set([...before, ...after]).size).toBe(4)
  expect(new Set(answers)).toEqual(new Set([...before, ...after]))
})
